import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, installed, until, workspace } from "./command.ts";

const { run, json, write, path, start, spawned } = workspace();
const office = example("office.gm");

/** Writes an executable in which `reply(message)` gives each answer, and returns its path. */
function program(name, reply, opening = "") {
  write(
    name,
    `#!${process.execPath}
    ${opening}
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const message = JSON.parse(line);
      if (!message.run) console.log((${reply})(message));
    });`,
  );
  chmodSync(path(name), 0o755);
  return `./${name}`;
}

const FIRST_FREE = `({ left, free }) => {
  const [name] = Object.keys(left).sort();
  const right = Object.keys(left[name]).find((each) => free.includes(each));
  return JSON.stringify({ accepted: right === undefined ? [] : [{ left: name, right }] });
}`;

function expectFault({ status, err }, ...words) {
  expect(status, err).toBe(2);
  for (const word of words) expect(err).toMatch(word);
  return err;
}

describe("a policy file", () => {
  test("that throws shows its line, in TypeScript and in a file that it imports", async () => {
    write(
      "helper.ts",
      "type Big = number;\n\nexport function check(n: Big) {\n  if (n > 1) throw new Error('no');\n}\n",
    );
    const file = write(
      "thrower.ts",
      `import { check } from "./helper.ts";
      export default { name: "thrower", start: () => (a) => (check(a.step), "skip" as const) };`,
    );
    const err = expectFault(
      await run(["eval", office, "--policy", file]),
      /helper\.ts:4:/,
      /step 2/,
    );
    const saved = /saved as (\S+)/.exec(err)[1];
    const [, command] = /^# Replay: groupmatch (.*)/.exec(readFileSync(saved, "utf8"));
    expectFault(await run(command.split(" ")), /helper\.ts:4:/, /step 2/);
  });

  test.each([
    ["a loop", "start: () => (a) => { for (;;); }", /step 1/],
    [
      "recursion",
      "start() { const f = (n) => (n ? f(n - 1) + f(n - 1) : 0); return () => f(99); }",
      /step 1/,
    ],
    [
      "a loop that it catches",
      'start: () => () => { try { do {} while (true); } catch {} return "skip"; }',
      /step 1/,
    ],
    ["its start", "start() { while (true) {} }", /at its start/],
  ])("is stopped in %s", async (_, body, when) => {
    const file = write("endless.js", `export default {\n  name: "endless", ${body} };`);
    const args = ["eval", office, "--policy", file, "--step-limit", 0.2];
    expectFault(
      await spawned.run(args),
      /"endless" did not decide/,
      /endless\.js:2/,
      /--step-limit/,
      when,
    );
  });

  test("is stopped on a thread too, with the attack saved", async () => {
    const file = write(
      "slow.js",
      'export default { name: "slow", start: (setting) => (a) => { while (a.left.length === 1 && setting.groups === 1); return "skip"; } };',
    );
    const args = ["stress", "--policy", file, "--budget", 9, "--step-limit", 0.5, "--workers", 2];
    expectFault(await spawned.run(args), /"slow" did not decide/, /slow\.js:1/, /saved as/);
  });

  test.each([
    ["a rejection", 'Promise.reject(new Error("late"))'],
    ["an error in a callback", 'queueMicrotask(() => { throw new Error("late"); })'],
  ])("is blamed for %s on a thread", async (_, slip) => {
    const file = write(
      "late.js",
      `import { isMainThread } from "node:worker_threads";
      export default { name: "late", start: () => () => { if (!isMainThread) ${slip}; return "skip"; } };`,
    );
    const args = ["eval", office, "--policy", file, "--trials", 20, "--workers", 2];
    expectFault(
      await spawned.run(args),
      /error\[policy\]: Error: late was thrown outside .*late\.js/,
    );
  });

  test("may be an instance of a class with private fields", async () => {
    const file = write(
      "classy.js",
      `export default new (class { #none = 0; name = "classy";
        start() { return () => (this.#none ? 1 : "skip"); }
        guarantee() { return this.#none; } })();`,
    );
    expect((await json("eval", office, "--policy", file)).results[0]).toMatchObject({
      ratio: 0,
      guarantee: 0,
    });
  });

  test("keeps its meaning with a call in each loop and function", async () => {
    const file = write(
      "shapes.js",
      `class Base { constructor(n) { this.n = n; } get twice() { return 2 * this.n; } }
      class More extends Base { constructor() { super(1); } *each() { for (const k in { a: 1 }) yield k; } }
      const pair = (x = (() => 1)()) => ({ x });
      export default { name: "shapes", start: () => (arrival) => {
        let n = new More().twice + pair().x + [...new More().each()].length;
        outer: for (let i = 0; i < 3; i++) for (;;) if (n++) continue outer;
        return n === 7 ? { accepted: arrival.heaviestMatching(arrival.isFree) } : "skip";
      } };`,
    );
    const { results } = await json("eval", office, "--policy", "greedy", "--policy", file);
    expect(results[1].ratio).toBe(results[0].ratio);
  });
});

describe("a program", () => {
  const { run, json } = spawned;

  test("scores as the same rule in JavaScript does, on any number of workers", {
    tags: "long",
  }, async () => {
    const twin = write(
      "twin.js",
      `export default { name: "twin", start: () => (a) =>
        ({ accepted: a.edgesOf(a.left[0]).filter((edge) => a.isFree(edge.right)).slice(0, 1) }) };`,
    );
    const args = [
      "eval",
      example("random.gm"),
      "--trials",
      40,
      "--policy",
      twin,
      "--policy",
      program("first", FIRST_FREE),
    ];
    const one = await json(...args, "--workers", 1);
    expect(one.results[1].ratio).toBeGreaterThan(0.1);
    expect(one.results[1].versusFirst).toEqual({ difference: 0, low: 0, high: 0 });
    expect(await json(...args, "--workers", 2)).toEqual(one);
  });

  test("takes a group, and gives a reply, that is larger than a pipe holds", async () => {
    const text = "right r[1..9000]\ngroup g { for i in 1..9000 { left l[i] { r[i]: 1 } } }";
    const all = `({ left }) => JSON.stringify({ accepted: Object.entries(left).map(([name, row]) =>
      ({ left: name, right: Object.keys(row)[0] })) })`;
    expect(
      (await json("run", write("wide.gm", text), "--policy", program("all", all))).weight,
    ).toBe(9000);
  });

  test("decides live, and its journal is replayed", async () => {
    const args = ["stream", "--policy", program("live", FIRST_FREE), "--journal", "live.jsonl"];
    const line = (group) => `{"group":"${group}","left":{"${group}":{"a":2,"b":1}}}\n`;
    await run(args, `{"right":["a","b"],"groups":2}\n${line("x")}`);
    expect(JSON.parse((await run(args, line("y"))).out).accepted).toEqual([
      { left: "y", right: "b", weight: 1 },
    ]);
  });

  test.each([
    [
      "dies",
      '() => { console.error("out of cheese"); process.exit(3); }',
      /status 3.*ends: out of cheese/,
    ],
    ["is not JSON", '() => "hello"', /replied `hello`, which is not JSON \(at step 1/],
    ["has no list", '() => "[]"', /replied `\[\]`, which has no list/],
    [
      "is not legal",
      `() => '{"accepted":[{"left":"zed"}]}'`,
      /step 1.*in the reply {"accepted":\[{"left":"zed"}\]}/,
    ],
    ["is mute", '() => ""', /no reply within 2 s.*flush/s],
  ])("is reported if it %s", async (_, reply, words) => {
    const args = ["eval", office, "--policy", program("faulty", reply), "--step-limit", 2];
    expectFault(await run(args), words);
  });

  test.each([
    ["ends its first line in CR LF", "#!/bin/sh\r\n", /#! line names no program.*CR LF/],
    ["has a path through a file there", `#!${process.execPath}/sh\n`, /#! line names no program/],
    ["signals its group", '#!/bin/sh\ntrap "" TERM\nkill 0\nsleep 5\n', /was ended by SIGTERM/],
  ])("is told so if it %s", async (_, text, words) => {
    chmodSync(path(write("script.sh", text)), 0o755);
    expectFault(await run(["run", office, "--policy", "./script.sh"]), words);
  });

  test("that cannot be executed is told how to become so", async () => {
    expectFault(await run(["eval", office, "--policy", `./${write("plain.sh", "")}`]), /chmod/);
  });

  test.each(["SIGINT", "SIGKILL"])(
    "ends with the command on %s, with its own child",
    async (signal) => {
      const opening = `process.on("SIGINT", () => {});
      const child = require("node:child_process").spawn(process.execPath, ["-e", "setInterval(() => {}, 99)"]);
      require("node:fs").writeFileSync("${signal}.part", process.pid + " " + child.pid);
      require("node:fs").renameSync("${signal}.part", "${signal}.pids");`;
      const running = start(
        "eval",
        office,
        "--policy",
        program(signal, "() => { for (;;); }", opening),
        "--step-limit",
        100,
      );
      await until(() => existsSync(path(`${signal}.pids`)));
      const pids = readFileSync(path(`${signal}.pids`), "utf8").split(" ");
      expect(pids.map(isRunning)).toEqual([true, true]);
      running.child.kill(signal);
      await until(() => !pids.some(isRunning));
    },
  );

  test.skipIf(!installed(["python3"], "Python"))(
    "in Python is broken by a stress test, which replays",
    { tags: "long" },
    async () => {
      const policy = ["--policy", example("policies/secretary.py")];
      const { status, out } = await run([
        "stress",
        ...policy,
        "--at-least",
        0.25,
        "--time",
        20,
        "--out",
        "w.gm",
        "--json",
      ]);
      expect(status).toBe(1);
      expect(JSON.parse(out).results[0].holds).toBe(false);
      expect(
        (await json("eval", "w.gm", ...policy, "--trials", 2000)).results[0].ratio,
      ).toBeLessThan(0.25);
    },
  );
});

describe("a stress test", () => {
  const hangsIf = (condition) =>
    `(message) => { while (${condition}); return (${FIRST_FREE})(message); }`;
  const stress = (policy) => [
    ...["stress", "--policy", policy, "--at-least", 0, "--budget", 1],
    ...["--step-limit", 1, "--workers", 1, "--json"],
  ];

  test("goes on without a large attack on which a program is too slow", {
    tags: "long",
  }, async () => {
    const { status, out, err } = await run(stress(program("slow", hangsIf("message.step > 55"))));
    expect({ status, err }).toEqual({ status: 0, err: expect.not.stringMatching(/flush|error/i) });
    const [{ holds, coverage }] = JSON.parse(out).results;
    expect(holds).toBe(true);
    expect(coverage.tooSlow.smallest.groups).toBeGreaterThan(55);
    expect(coverage.candidates).toBeGreaterThan(20);
  });

  test("calls a hang on a tiny instance a fault", { tags: "long" }, async () => {
    const attack = write("tiny.gm", "right r\nleft trap { r: 1 }");
    const policy = program("hangs", hangsIf("message.left.trap"));
    expectFault(await run([...stress(policy), "--attack", attack]), /gave no reply/, /saved as/);
  });

  test("tells a program that keeps its state to reset it at the run line", async () => {
    const forgetful = `(message) => ++count > 7 ? '"skip"' : (${FIRST_FREE})(message)`;
    const policy = program("forgetful", forgetful, "let count = 0;");
    expectFault(await run(["eval", office, "--policy", policy]), /reset all .* at each "run" line/);
  });

  test("saves the simplest witness, which check accepts without the policy", {
    tags: "long",
  }, async () => {
    const file = write(
      "eager.js",
      'export default { name: "eager", start: () => (it) => ({ accepted: it.heaviestMatching(it.isFree) }) };',
    );
    const args = ["--policy", file, "--at-least", 0.25, "--budget", 5, "--out", "simple.gm"];
    const { out } = await run(["stress", ...args]);
    expect(out).toMatch(
      /At step 1, when .* arrives:\n {2}eager takes .*\n {2}kesselheim, for comparison, only watches/,
    );
    const checked = await run(["check", "simple.gm"]);
    expect(checked).toMatchObject({ status: 0, out: expect.stringContaining("in 5 groups") });
    expect(checked.err).toMatch(/note: simple.gm:\d+: there is no policy "eager"/);
    expect((await run(["test", "simple.gm"])).status).toBe(2);
    expect((await run(["test", "simple.gm", "--policy", file])).status).toBe(0);
  });
});

/** A process that has ended and not been waited for counts as gone. */
function isRunning(pid) {
  return /^[^Z]/.test(
    spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim(),
  );
}

test("a stress test and the worst order are the same on any number of workers", {
  tags: "long",
}, async () => {
  for (const args of [
    ["stress", "--policy", "auction", "--budget", 40],
    ["hunt", example("random.gm"), "--policy", "greedy", "--vary", "order", "--budget", 3000],
  ]) {
    expect(await json(...args, "--workers", 2)).toEqual(await json(...args, "--workers", 1));
  }
});

test("no JSON Lines text holds a character at which some readers end a line", async () => {
  const [name, breaks] = ["a\u2028b\u2029c\u0085d", /[\u0085\u2028\u2029]/];
  const input = [
    { right: [name], groups: 1 },
    { group: name, left: { [name]: { [name]: 1 } } },
  ];
  const text = input.map((line) => JSON.stringify(line)).join("\n");
  const copying = `process.stdin.on("data", (bytes) => require("node:fs").appendFileSync("heard", bytes));`;
  const args = [
    "stream",
    "--policy",
    program("breaks", FIRST_FREE, copying),
    "--journal",
    "breaks.journal",
  ];
  const { out } = await spawned.run(args, text);
  expect(JSON.parse(out).accepted).toEqual([{ left: name, right: name, weight: 1 }]);
  expect((await spawned.run(args, text)).out).toBe(out);
  write("breaks.csv", `left,right,weight\n${name},r,1\n`);
  const converted = await run(["convert", "breaks.csv", "-", "--to", "stream"]);
  const files = ["heard", "breaks.journal"].map((file) => readFileSync(path(file), "utf8"));
  for (const written of [out, converted.out, ...files]) {
    expect(written).toContain("a\\u2028b\\u2029c\\u0085d");
    expect(written).not.toMatch(breaks);
  }
});

test("a syntax error that only Node finds has its line", async () => {
  const text =
    '\n\nconst a = import.meta.url;\nexport default { name: "slip", start: () => () => "skip" };';
  expectFault(
    await run(["run", office, "--policy", write("slip.js", text)]),
    "slip.js:3:",
    "runs as CommonJS",
  );
});

test("a path that the hash cannot cover is noted where the hash counts", async () => {
  const text = 'export default { name: "late", start: () => (it) => require(it.group) };';
  const args = ["stream", "--policy", write("late.js", text)];
  expect((await run(args)).err).not.toContain("computes a path");
  expect((await run([...args, "--journal", "late.journal"])).err).toContain(
    "late.js computes a path",
  );
});
