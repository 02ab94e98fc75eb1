import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, workspace } from "./command.ts";

const { run, json, write, path, spawned } = workspace();
const read = (name) => readFileSync(path(name), "utf8");
const table = write("two.csv", "left,right,weight\na,r,1\nb,r,4\n");
const uniform = write(
  "uniform.gm",
  "param n: int = 4\nseed 9\nright r\nfor i in 1..n { left l[i] { r: uniform(0, 1) } }",
);
const lines = write(
  "lines.gm",
  "right r\nleft low { r: 1 }\nleft high { r: 9 }\ndemand 2 { low: 0.5 }\ndemand 1 { high: 0.25 }\nexpect opt == 2.8125",
);
const greedy = ["--policy", "greedy"];

test("--demand draws copies of a table's groups", async () => {
  const { opt, groups, results } = await json("eval", table, "--demand", 3, ...greedy);
  // OPT is 1 only if all three arrivals are copies of the light group, and greedy takes the first arrival.
  expect({ opt, groups }).toEqual({ opt: 4 - 3 / 8, groups: 3 });
  expect(results[0].ratio).toBeCloseTo(2.5 / opt, 12);
  expect(results[0].meanRatio).toBeCloseTo(1 / 2 + 1 / 8 + 3 / 8 / 4, 12);
});

test("one draw says so, and many give the mean on any number of threads", async () => {
  expect((await run(["eval", uniform, ...greedy])).err).toContain("--draws");
  const args = ["eval", uniform, ...greedy, "--draws", 2000, "--trials", 2000];
  const local = await json(...args, "--workers", 1);
  expect(local.opt).toBeCloseTo(0.8, 1);
  expect(local.results[0].low).toBeLessThan(0.625);
  expect(local.results[0].high).toBeGreaterThan(0.625);
  expect(await json(...args, "--workers", 2)).toEqual(local);
  expect((await json(...args, "--seed", 2)).opt).not.toBe(local.opt);
  expect((await run(["eval", table, ...greedy, "--draws", 5])).err).toContain("changes nothing");
});

test("claims, formats and modules take a demand, or say that they cannot", async () => {
  expect((await run(["test", lines])).out).toContain("1 of 1");
  await run(["convert", lines, "copy.gm"]);
  expect(await json("eval", "copy.gm", ...greedy)).toEqual(await json("eval", lines, ...greedy));
  expect((await run(["convert", lines, "copy.json"])).err).toContain("cannot hold a demand");
  expect((await run(["codegen", lines])).out).toContain('{ count: 1, chances: { "high": 0.25 } }');
  expect((await run(["stress", "--attack", lines])).err).toContain("--vary params");
});

test("a run takes one outcome and says so, and a stream of that outcome decides alike", async () => {
  const args = [lines, "--seed", 4];
  const played = await run(["run", ...args, ...greedy, "--json"]);
  expect(played.err).toContain("one outcome");
  const input = (await run(["convert", lines, "-", "--to", "stream", "--seed", 4])).out;
  const streamed = await run(["stream", ...greedy, "--journal", "demand.journal"], input);
  expect(streamed.out.trim().split("\n").map(JSON.parse)).toEqual(JSON.parse(played.out).steps);
  expect(read("demand.journal")).toMatch(/"version":4.*"demand".*"line":1/s);
  expect((await run(["stream", "--journal", "demand.journal"], input)).out).toBe(streamed.out);

  expect((await json("run", lines, ...greedy, "--order", "#2,high#3,low#1")).weight).toBe(9);
  expect((await run(["run", lines, "--order", "high#1,#2,#3"])).err).toContain(
    'cannot bring a group "high#1"',
  );
});

test("a program is told the demand, and each group's line", async () => {
  const program = write(
    "waiting.py",
    `import json, sys
for text in sys.stdin:
    told = json.loads(text)
    if "run" in told:
        lines = told["run"]["demand"]["lines"]
        continue
    wanted = "high" in lines[told["line"]]["chances"]
    print(json.dumps({"accepted": [{"left": x, "right": r} for x in told["left"] for r in told["free"] if wanted]}), flush=True)
`,
  );
  const { results } = await spawned.json(
    "eval",
    lines,
    "--policy",
    `./${program}`,
    "--trials",
    400,
  );
  expect(results[0].low).toBeLessThan(0.8);
  expect(results[0].high).toBeGreaterThan(0.8);
  expect(results[0].high - results[0].low).toBeLessThan(0.15);
});

test("a hunt over parameters scores the whole demand", async () => {
  const family = write(
    "family.gm",
    "param w: int = 2 in 1..9\nright r\nleft low { r: 1 }\nleft high { r: w }\ndemand 2",
  );
  const [worst] = (await json("hunt", family, "--vary", "params", ...greedy, "--budget", 30))
    .results;
  expect(worst.parameters).toEqual({ w: 9 });
  expect(worst.ratio).toBeCloseTo(5 / 7, 12);
});

test("compare marks the best and the ties, and prints users' names as text", async () => {
  const odd = write("[a]_%&.gm", read(lines));
  const args = [
    "compare",
    odd,
    table,
    ...greedy,
    "--policy",
    "ranking",
    "--policy",
    "sample-greedy",
    "--trials",
    300,
  ];
  const { rows } = await json(...args);
  expect(rows.map(({ instance }) => instance)).toEqual([odd, table]);
  expect([...rows[0].best, ...rows[0].tied].sort()).toEqual(["greedy", "ranking"]);
  expect((await run([...args, "--latex"])).out).toContain("  {[a]\\_\\%\\&.gm} & \\");
  const csv = (await run([...args, "--csv"])).out.trim().split("\n");
  expect(csv).toHaveLength(7);
  expect(csv[0]).toMatch(/^instance,policy,method,ratio,.*,meanRatio/);
});

test("with no file, a user's policy stands first among the built-in ones on each benchmark", async () => {
  const { rows } = await json(
    "compare",
    "--policy",
    example("policies/threshold.ts"),
    "--trials",
    4,
  );
  expect(rows).toHaveLength(8);
  for (const { results } of rows) {
    expect(results.map(({ policy }) => policy)).toEqual(
      expect.arrayContaining(["greedy", "binomial"]),
    );
    expect(results[0]).toMatchObject({ policy: "threshold", draws: 4 });
  }
});

test("one chart names every policy, on a log axis where the values double", async () => {
  const chartOver = async (values) => {
    const over = ["--over", `n=${values}`, "--draws", 5, "--report", "chart.svg"];
    await run(["sweep", uniform, ...greedy, "--policy", "binomial", ...over]);
    return read("chart.svg");
  };
  const gaps = (svg) => {
    const xs = [...svg.matchAll(/<circle[^>]* cx="([\d.]+)"/g)]
      .slice(0, 3)
      .map(([, x]) => Number(x));
    return (xs[2] - xs[1]) / (xs[1] - xs[0]);
  };
  const svg = await chartOver("1,4,16");
  expect(svg).toMatch(/^<svg.*>greedy<.*>binomial<.*<\/svg>$/s);
  expect(gaps(svg)).toBeCloseTo(1);
  expect(gaps(await chartOver("1,2,4"))).toBeCloseTo(2);
});

test("a sweep goes over the window of a log, in seconds", async () => {
  const log = write(
    "log.csv",
    "rider,car,fare,time\na,red,5,2026-01-01 10:00:10\nb,red,20,2026-01-01 10:00:40",
  );
  const args = ["sweep", log, "--order", "time", ...greedy, "--over"];
  const { rows } = await json(...args, "window=10s..20s:10s,1m");
  expect(rows.map(({ value, ratio }) => ({ value, ratio }))).toEqual([
    { value: 10, ratio: 0.25 },
    { value: 20, ratio: 0.25 },
    { value: 60, ratio: 1 },
  ]);
  expect((await run([...args, "window=10,1m"])).err).toContain("only some lengths");
  expect((await run([...args, "window=1m", "--window", "5s"])).err).toContain("both set and swept");
});

test("a sampled E[OPT] fails a claim only if its whole interval does", async () => {
  const claims = "expect opt == 2 * (1 - 0.98 ^ 30) + 0.98 ^ 30 - 0.93 ^ 30\nexpect opt > 1.5";
  const file = write(
    "large.gm",
    `right a\nleft x { a: 1 }\nleft y { a: 2 }\ndemand 30 { x: 0.05, y: 0.02 }\n${claims}`,
  );
  const { out } = await run(["test", file, "--trials", 2000]);
  expect(out).toMatch(/^ok .*\nFAIL .*\n +opt is about 1\.3\d* \(1\.\d+ to 1\.\d+\)/);
});

test("a demand in which nothing can be won is exact for every policy", async () => {
  const { opt, results } = await json("eval", table, "--demand", 0, "--policy", "ranking");
  expect({ opt, ...results[0] }).toMatchObject({ opt: 0, method: "exact", ratio: 1 });
});

test("a sweep goes over the number of arrivals", async () => {
  const { rows } = await json("sweep", table, "--over", "demand=1,2", ...greedy);
  expect(rows.map(({ opt }) => opt)).toEqual([2.5, 3.25]);
});

test("the replay of a fault keeps the lines of a demand in order", async () => {
  const code =
    'export default { name: "io", start: (s) => () => { if (s.demand.inOrder) throw new Error("in order"); return "skip"; } };';
  const { err } = await spawned.run([
    "eval",
    lines,
    "--order",
    "file",
    "--policy",
    write("io.js", code),
  ]);
  const [, saved] = /saved as (\S+)/.exec(err);
  const [, order] = /--order '(.*)'/.exec(readFileSync(saved, "utf8"));
  expect((await spawned.run(["run", saved, "--policy", "io.js", "--order", order])).err).toContain(
    "threw Error: in order",
  );
});
