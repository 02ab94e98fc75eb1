import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, installed, workspace } from "./command.ts";

const { run, json, write, path, spawned } = workspace();
const PYTHON = installed(["python3"], "Python");
const LINES = [
  { right: ["a", "b", "c", "d"], groups: 4 },
  ...[1, 2, 3, 4].map((i) => ({ group: `g${i}`, left: { [`x${i}`]: { a: 4, b: 3, c: 2, d: 1 } } })),
].map((line) => `${JSON.stringify(line)}\n`);
const stepsOf = ({ out }) =>
  out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe.each([
  [
    "a file",
    true,
    "moody.js",
    `export default { name: "moody", start: () => (arrival) => {
    if (arrival.step === 2) throw new Error("no");
    while (arrival.step === 3);
    return { accepted: arrival.heaviestMatching(arrival.isFree) };
  } };`,
  ],
  [
    "a program",
    PYTHON,
    "moody.py",
    `import json, sys, time
for line in sys.stdin:
    group = json.loads(line)
    if "run" in group:
        right = group["run"]["right"]
        continue
    assert group["step"] != 2 and right
    time.sleep(60 * (group["step"] == 3))
    print(json.dumps({"accepted": [{"left": min(group["left"]), "right": min(group["free"])}]}), flush=True)
`,
  ],
])("a live advisor that is %s", (_, isInstalled, name, code) => {
  test.skipIf(!isInstalled)(
    "is overridden when it throws or stalls, and its journal resumes",
    { tags: "long" },
    async () => {
      const args = [
        "stream",
        "--policy",
        write(name, code),
        "--guard-curve",
        "0,0,0,0",
        "--step-limit",
        2,
        "--journal",
        `${name}.journal`,
      ];
      const first = await spawned.run(args, LINES.join(""));
      expect(
        stepsOf(first).map(({ accepted, overridden, stalled }) => ({
          right: accepted[0].right,
          overridden,
          stalled,
        })),
      ).toEqual([
        { right: "a", overridden: false, stalled: undefined },
        { right: "b", overridden: true, stalled: false },
        { right: "c", overridden: true, stalled: true },
        { right: "d", overridden: false, stalled: undefined },
      ]);
      expect(first.status, first.err).toBe(0);
      expect(first.err.match(/overridden/g)).toHaveLength(2);
      expect(stepsOf(await spawned.run(args, LINES.join("")))).toEqual(stepsOf(first));
    },
  );
});

test("a journal keeps its guard, and refuses another", async () => {
  const args = ["stream", "--journal", "kept.journal"];
  const guarded = ["--policy", "greedy", "--guard", 0.4];
  await run([...args, ...guarded], LINES.slice(0, 3).join(""));
  expect((await run(args, LINES.join(""))).out).toBe(
    (await run(["stream", ...guarded], LINES.join(""))).out,
  );
  expect((await run([...args, "--guard", 0.3], "")).err).toMatch(/greedy\+guard=0.4/);
});

test("threads score a guarded forecast with a history as the command's own does", async () => {
  const ads = example("ads.gm");
  const args = ["eval", ads, "--policy", "forecast", "--guard", 0.3, "--trials", 200];
  const one = await json(...args, "--history", ads, "--workers", 1);
  const two = await json(...args, "--history", ads, "--workers", 2);
  expect(two).toEqual(one);
  expect(await json(...args)).not.toEqual(one);
});

test("a hunt's witness states its guard, and stays above the guarantee", async () => {
  const { results } = await json(
    "hunt",
    "--left",
    4,
    "--right",
    2,
    "--policy",
    "greedy",
    "--guard-curve",
    "0.6,0.3,0",
    "--budget",
    300,
    "--out",
    "worst.gm",
  );
  expect(results[0].ratio).toBeGreaterThanOrEqual(results[0].guarantee * (1 - 1e-9));
  expect(results[0].witness).toContain('ratio("greedy+guard-curve=0.6,0.3,0")');
  expect((await run(["test", "worst.gm"])).status).toBe(0);
});

test("the frontier is drawn, and ends with a command that works", async () => {
  const { out } = await run([
    "sweep",
    example("office.gm"),
    "--policy",
    "greedy",
    "--over",
    "guard=0.35,0.45",
    "--report",
    "frontier.html",
  ]);
  const [, ...args] = out.trim().split("\n").at(-1).trim().split(" ");
  expect(args.slice(0, 5)).toEqual(["stream", "--policy", "greedy", "--guard", "0.45"]);
  expect(stepsOf(await run(args, LINES.join("")))).toHaveLength(4);
  expect(readFileSync(path("frontier.html"), "utf8")).toMatch(/guarded greedy.*kesselheim/s);
});
