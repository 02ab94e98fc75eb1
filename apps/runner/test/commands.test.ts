import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, until, workspace } from "./command.ts";

const { run, json, write, path, start, launch, spawned } = workspace();
const office = example("office.gm");
const gmFiles = readdirSync(example(""), { recursive: true })
  .filter((name) => /^(records.|paced.)?[\w-]+\.gm$/.test(name))
  .map(example);

test("with no arguments it shows groups breaking one guarantee and not the other", async () => {
  const { status, out } = await spawned.run([]);
  expect(status).toBe(0);
  expect(out).toMatch(/sample-and-price +0\.4064 +0\.1008 +below/);
  expect(out).toMatch(/binomial +0\.5634 +0\.5634 +above/);
  expect(out).toContain("Try next");
});

test("every example is tidy, and keeps its claims", { tags: "long" }, async () => {
  expect(gmFiles.length).toBeGreaterThan(20);
  expect(await run(["fmt", "--check", ...gmFiles])).toMatchObject({ status: 0 });
  const { holds, claims } = await json("test", ...gmFiles);
  expect(holds).toBe(true);
  expect(new Set(claims.map((claim) => claim.file)).size).toBe(gmFiles.length);
});

test("the example script uses the packages as libraries", async () => {
  const script = launch(process.execPath, [example("library.js")]);
  expect({ status: await script.ended, out: script.out }).toEqual({
    status: 0,
    out: expect.stringMatching(/^OPT: 22\n.*worst grouping: 0\.2727/s),
  });
});

test("codegen prints a module with the file's names and parameters", async () => {
  const { out } = await run(["codegen", example("ties.gm"), "--set", "n=2"]);
  expect(out).toContain('export type Left = "rider[1]" | "rider[2]";');
  expect(out).toContain('export const parameters = { "n": 2 } as const;');
});

test("the JSON of solve, run and eval", async () => {
  expect(await json("solve", office)).toEqual({
    opt: 18,
    matching: [
      { left: "ann", right: "desk", weight: 5 },
      { left: "dee", right: "window", weight: 6 },
      { left: "eve", right: "corner office", weight: 7 },
    ],
  });
  expect(
    await json("run", office, "--policy", "kesselheim", "--order", "tuesday,monday,cy"),
  ).toMatchObject({
    opt: 18,
    weight: 5,
    seed: 1,
    steps: [
      { group: "tuesday", skipped: true, accepted: [], blocked: [] },
      { group: "monday", skipped: false, accepted: [{ left: "ann", right: "desk", weight: 5 }] },
      { group: "cy", accepted: [] },
    ],
  });
  const ratio = expect.closeTo(1 - 1 / Math.E, 14);
  expect(await json("eval", example("ties.gm"), "--policy", "binomial")).toEqual({
    opt: 1,
    groups: 6,
    seed: 1,
    results: [
      {
        policy: "binomial",
        method: "exact",
        ratio,
        low: ratio,
        high: ratio,
        trials: 0,
        guarantee: expect.closeTo(0.36976, 5),
      },
    ],
  });
});

test("--order takes names with commas, and a JSON list", async () => {
  const file = write("commas.gm", 'for i in 1..2 { left v[1, i] }\nleft "a,b"');
  const groups = async (order) =>
    (await json("run", file, "--order", order)).steps.map((step) => step.group);
  expect(await groups('["a,b","v[1,2]","v[1,1]"]')).toEqual(["a,b", "v[1,2]", "v[1,1]"]);
  const hubs = [
    "run",
    example("hubs.gm"),
    "--set",
    "teams=false",
    "--set",
    "hubs=1",
    "--set",
    "spokes=2",
  ];
  expect((await json(...hubs, "--order", "v[1, 2], v[1,1]")).steps[0].group).toBe("v[1,2]");
});

test.each([
  ["eval", example("random.gm"), "--trials", 300],
  ["eval", example("ads.gm"), "--exact", "--policy", "binomial", "--policy", "greedy"],
  ["audit", example("random.gm"), "--trials", 100],
  ["hunt", example("random.gm"), "--policy", "sample-and-price", "--budget", 300],
])("%s gives the same answer on any number of workers", async (...args) => {
  expect(await json(...args, "--workers", 3)).toEqual(await json(...args, "--workers", 1));
});

describe.each(["", "right a\nleft x", "right a\nleft x { a: 1 }"])("the instance %j", (text) => {
  test.each([["solve"], ["run"], ["eval"], ["hunt"], ["audit"], ["sweep", "--over", "p=0,1"]])(
    "goes through %s",
    async (...args) => {
      const report = args[0] === "solve" ? [] : ["--report", "page.html"];
      const { status, out, err } = await run(
        [args[0], "-", "--format", "gm", ...args.slice(1), ...report],
        text,
      );
      expect(status).toBe(0);
      expect(err.replace("wrote page.html\n", "")).toBe("");
      expect(out).not.toMatch(/NaN|undefined/);
    },
  );
});

test.each([
  [["solve", example("ofice.gm")], /no such file.*did you mean "office.gm"/s],
  [["solve", "."], /is a folder/],
  [["solve", office, "--set", "n=1"], /no parameter "n"/],
  [["solve", office, "--left-column", "x"], /does not apply/],
  [["eval", office, "--policy", "binomal"], /did you mean "binomial"/],
  [["eval", office, "--policy", "none.ts"], /no such file/],
  [["eval", office, "--trials", "0"], /whole number/],
  [["eval", office, "--exact", "--trials", "5"], /cannot be used with/],
  [["eval", example("random.gm"), "--exact"], /30 groups are too many.*--trials/s],
  [["eval", office, "--arrivals", "biased { mondy: 2 }"], /--arrivals:1:.*"monday"/s],
  [["run", office, "--order", "monday,cy"], /lacks the group "tuesday"/],
  [["hunt", office, "--groups", "9"], /--groups from 1 to 5/],
  [["hunt"], /--left N/],
  [["sweep", office, "--over", "q=1"], /there are: p/],
  [["sweep", office, "--over", "p=1..0"], /rising range/],
  [["sweep", office, "--over", "p=0", "--over", "p=1"], /once/],
  [["sweep", example("ties.gm"), "--over", "n=2", "--set", "n=3"], /both set and swept/],
  [
    ["check", write("two.gm", 'expect ratio("gredy") > 0\nexpect ratio("binomail") > 0')],
    /"gredy".*did you mean.*"binomail"/s,
  ],
  [["convert", office, "out.xlsx"], /--to/],
  [["convert", office, office], /overwritten/],
  [["evl"], /did you mean eval/i],
])("%j exits 2 with its cause and remedy", async (args, words) => {
  const { status, out, err } = await run(args);
  expect({ status, out }).toEqual({ status: 2, out: "" });
  expect(err).toMatch(words);
  expect(err).not.toMatch(/^\s+at /m);
});

test("no name can steer the terminal", async () => {
  const file = write("escape.csv", 'left,right,weight\n"\u001b[2Jx\ny",a,1');
  for (const command of ["solve", "run", "hunt"]) {
    expect((await run([command, file])).out).toContain("\\u001b[2Jx\\u000ay");
  }
});

test("check lists the faults of every file, and test exits 1 on a false claim", async () => {
  const files = [
    write("a.gm", "left x { b: 1 }"),
    write("b.gm", 'expect ratio("gredy") > 0'),
    office,
  ];
  const { status, out } = await run(["check", ...files, "--json"]);
  expect(status).toBe(2);
  expect(JSON.parse(out).diagnostics.map(({ place }) => place.file)).toEqual(["a.gm", "b.gm"]);
  const failed = await run([
    "test",
    write("c.gm", 'right a\nleft x { a: 1 }\nexpect ratio("binomial") > 0.9'),
  ]);
  expect({ status: failed.status, out: failed.out }).toEqual({
    status: 1,
    out: expect.stringMatching(/FAIL c.gm:3.*0\.632/s),
  });
});

test("fmt --check changes nothing, and fmt tidies in place", async () => {
  const file = write("untidy.gm", "right  a # seat\r\nleft x{a:1}");
  expect((await run(["fmt", "--check", file])).status).toBe(1);
  expect((await run(["fmt", file])).status).toBe(0);
  expect(readFileSync(path(file), "utf8")).toBe("right a  # seat\nleft x { a: 1 }\n");
});

test("convert keeps the instance through every format, and says what it leaves out", async () => {
  const rides = example("rides.gm");
  const before = await json("eval", rides, "--policy", "continuous");
  for (const ending of ["gm", "csv", "json", "graphml", "gexf"]) {
    const { notes } = await json("convert", rides, `rides.${ending}`);
    if (ending === "csv") expect(notes.join()).toContain("arrival model");
    else expect(notes.join(), ending).not.toContain("arrival model");
    expect(await json("eval", `rides.${ending}`, "--policy", "continuous")).toEqual(before);
  }
});

test("a .gm file reads as UTF-16, and finds its past times beside it", async () => {
  write("past.txt", "10\n30\n");
  const file = write(
    "wide.gm",
    Buffer.from('\ufeffleft Zoë\r\narrivals clock(60, empirical("past.txt"))', "utf16le"),
  );
  const [{ group, time }] = (await json("run", file, "--policy", "continuous")).steps;
  expect(group).toBe("Zoë");
  expect(time).toBeGreaterThanOrEqual(10);
  expect(time).toBeLessThanOrEqual(30);
});

test("sweep goes over a policy's parameter or the file's", async () => {
  const { rows, best } = await json(
    "sweep",
    example("ads.gm"),
    "--over",
    "p=0..1:0.1",
    "--guarantee",
    0.36,
  );
  expect(rows.map((row) => row.value)).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
  expect(best).toEqual(
    rows.filter((row) => row.guarantee >= 0.36).sort((a, b) => b.ratio - a.ratio)[0],
  );
  const { out } = await run([
    "sweep",
    example("hubs.gm"),
    "--policy",
    "sample-and-price",
    "--over",
    "spokes=1..3",
    "--set",
    "eps=1",
    "--csv",
  ]);
  expect(
    out
      .trim()
      .split("\n")
      .map((line) => line.split(",").slice(0, 4).join().slice(0, 31)),
  ).toEqual([
    "spokes,policy,method,ratio",
    "1,sample-and-price,exact,0.5",
    "2,sample-and-price,exact,0.3333",
    "3,sample-and-price,exact,0.25",
  ]);
});

describe("a user's policy", () => {
  const mine = write("mine.ts", readFileSync(example("policies/threshold.ts")));

  test("runs from any folder, on threads, in every command", { tags: "long" }, async () => {
    const spec = `./${mine}:share=0.4`;
    const secretary = [example("secretary.gm"), "--set", "n=5"];
    const { results } = await json(
      "eval",
      ...secretary,
      "--policy",
      spec,
      "--policy",
      "kesselheim:skip=2",
      "--workers",
      2,
    );
    expect(results[0]).toMatchObject({
      policy: "threshold:share=0.4",
      ratio: expect.closeTo(results[1].ratio, 12),
    });
    expect(
      (await json("sweep", office, "--policy", mine, "--over", "share=0,1")).rows[1].ratio,
    ).toBe(0);
    expect((await json("run", office, "--policy", mine)).policy).toBe("threshold");
    await json(
      "hunt",
      "--left",
      3,
      "--right",
      2,
      "--policy",
      spec,
      "--budget",
      300,
      "--out",
      "mine.gm",
    );
    expect((await json("test", "mine.gm", "--policy", mine)).holds).toBe(true);
  });

  test("that throws is named, and its replay fails the same way", async () => {
    const step =
      'if (isUnlucky && arrival.step === 3) throw new Error("oops"); console.log("noise"); return "skip";';
    const file = write(
      "flaky.js",
      `export default { name: "flaky", start({ random }) { const isUnlucky = random.chance(0.3); return (arrival) => { ${step} }; } };`,
    );
    const failed = await run(["eval", office, "--policy", file, "--trials", 50]);
    expect({ status: failed.status, out: failed.out }).toEqual({ status: 2, out: "" });
    const [cause] = /the policy "flaky" threw Error: oops.*/.exec(failed.err);
    const replay = /and (--seed \d+ --order \S+)/.exec(failed.err)[1].split(" ");
    expect((await run(["run", office, "--policy", file, ...replay])).err).toContain(cause);
  });

  test("that breaks ties by arrival fails the audit, which names the fault", async () => {
    const { status, out } = await run([
      "audit",
      example("ties.gm"),
      "--policy",
      example("policies/first-come.ts"),
    ]);
    expect({ status, out }).toEqual({
      status: 1,
      out: expect.stringMatching(/Lemma 2.*FAILS.*depend on arrival order/s),
    });
  });

  test("that leaves a timer or a failed promise behind still ends cleanly", {
    tags: "long",
  }, async () => {
    const policy = (name, code) =>
      write(name, `${code}\nexport default { name: "x", start: () => () => "skip" };`);
    expect(
      (
        await spawned.run([
          "eval",
          office,
          "--policy",
          policy("timer.js", "setInterval(() => {}, 10);"),
        ])
      ).status,
    ).toBe(0);
    const { status, err } = await spawned.run([
      "eval",
      office,
      "--policy",
      policy("late.js", 'Promise.reject(new Error("late"));'),
    ]);
    expect({ status, err }).toEqual({
      status: 2,
      err: expect.stringMatching(/^error\[policy\]: Error: late.*late\.js/),
    });
  });

  test("that scores below its own guarantee exits 1", async () => {
    const file = write(
      "boast.js",
      'export default { name: "boast", guarantee: () => 0.5, start: () => () => "skip" };',
    );
    expect(await run(["eval", office, "--policy", file])).toMatchObject({
      status: 1,
      err: expect.stringContaining("below its guarantee"),
    });
  });

  test.each([["run"], ["audit"], ["hunt"], ["eval", "--trials", 5, "--workers", 2]])(
    "that never returns can be interrupted in %j",
    async (command, ...flags) => {
      const file = write(
        "stuck.js",
        'import { writeSync } from "node:fs";\nexport default { name: "stuck", start() { writeSync(2, "stuck"); for (;;); } };',
      );
      const running = start(command, office, "--policy", file, ...flags);
      await until(() => running.err.includes("stuck"));
      running.child.kill("SIGINT");
      expect([130, "SIGINT"]).toContain(await running.ended);
    },
  );
});
