import { readFileSync } from "node:fs";
import { compile } from "@groupmatch/dsl";
import { play } from "@groupmatch/policies";
import { expect, test } from "vitest";
import { liveGroups } from "../../../packages/policies/test/live-groups.ts";
import { COMMAND, example, until, workspace } from "./command.ts";

const { run, write, path, start, launch, spawned } = workspace();
const { instance } = compile(readFileSync(example("random.gm"), "utf8"));
const { steps } = play(instance, "binomial", { seed: 5 });
const groups = liveGroups(instance);
const toLines = (values) =>
  values.map((value) => `${typeof value === "string" ? value : JSON.stringify(value)}\n`).join("");
const fromLines = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const setting = { right: instance.rightNames, groups: steps.length };
const arrivals = steps.map(({ group }) => ({ group, left: groups.get(group) }));
const input = toLines([setting, ...arrivals]);

test("a vertex fills up, and its journal has version 2", async () => {
  const group = (i) => JSON.stringify({ group: `g${i}`, left: { [`x${i}`]: { a: 2, b: 1 } } });
  const lines = [
    '{"right": ["a", "b"], "capacity": {"b": 1}, "groups": 4}',
    ...[1, 2, 3, 4].map(group),
  ];
  const args = ["stream", "--policy", "greedy", "--capacity", 2, "--journal", "seats.journal"];
  await run(args, toLines(lines.slice(0, 2)));
  const { out } = await run(args, toLines(lines));
  const rights = out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).accepted[0]?.right);
  expect(rights).toEqual(["a", "a", "b", undefined]);
  expect(readFileSync(path("seats.journal"), "utf8")).toContain('"version":2');
});

test("each decision comes before the next line is sent, and is that of run", async () => {
  const running = start("stream", "--seed", 5);
  running.child.stdin.write(toLines([setting]));
  for (const [i, arrival] of arrivals.entries()) {
    running.child.stdin.write(toLines([arrival]));
    await until(() => fromLines(running.out).length > i);
  }
  running.child.stdin.end();
  expect([await running.ended, fromLines(running.out)]).toEqual([0, steps]);
});

test("a bad line gets an error line and changes nothing", async () => {
  const bad = [
    "{oops",
    "7",
    { group: "new", left: { x: { nowhere: 1 } } },
    '{"group": "new", "left": {"x": {}, "x": {}}}',
    arrivals[0],
  ];
  const lines = [
    `\ufeff${JSON.stringify(setting)}\r`,
    arrivals[0],
    "",
    ...bad,
    ...arrivals.slice(1),
    { group: "extra", left: { y: {} } },
  ];
  const { status, out } = await run(["stream", "--seed", 5], toLines(lines));
  const answers = fromLines(out);
  expect([status, answers.filter((answer) => !answer.error)]).toEqual([0, steps]);
  expect(
    answers.filter((answer) => answer.error).map(({ line, code }) => `${line} ${code}`),
  ).toEqual([
    "4 bad-json",
    "5 bad-arrival",
    "6 unknown-name",
    "7 duplicate",
    "8 duplicate",
    "38 too-many-groups",
  ]);
});

const withWeight = (weight, group = "g") =>
  `{"group":"${group}","left":{"${group}":{"a":${weight}}}}`;
const answersTo = async (lines) =>
  fromLines(
    (
      await run(
        ["stream", "--policy", write("mirror.js", MIRROR)],
        toLines([{ right: ["a", "b"], groups: 99 }, ...lines]),
      )
    ).out,
  );
const MIRROR = `export default { name: "mirror", start: () => (a) => ({ accepted: [], blocked: a.edges }) };`;

test("a weight is read in every form that JSON has", async () => {
  const forms = [
    ["7", 7],
    ["0.1", 0.1],
    ["1E3", 1000],
    [" 25e-1\t", 2.5],
    ["999999999999999", 1e15 - 1],
    ["9007199254740993", 2 ** 53],
    ["12345678901234567891", 1.2345678901234567e19],
    ["5e-324", Number.MIN_VALUE],
  ];
  const answers = await answersTo(forms.map(([text], i) => withWeight(text, `g${i}`)));
  expect(answers.map(({ blocked }) => blocked[0].weight)).toEqual(forms.map(([, value]) => value));
});

test("a line that is not JSON, or that gives a name twice, is never half read", async () => {
  const bad = [
    ...["-1", "01", "1.", ".5", "1e", "+1", "1e999", '"1"', "null", "", "1,"].map((w) =>
      withWeight(w),
    ),
    ...['1,"a":2', '1,"\\u0061":2', '1,"c":2', '1,"a\tb":2', '1,"\\x":2'].map((w) => withWeight(w)),
    `${withWeight(1)}}`,
    withWeight(1).slice(0, -1),
    '{"group":"g","left":{"x":{},"y":{},"x":{}}}',
    '{"group":"g","group":"h","left":{"x":{}}}',
    '{"group":"g","time":1,"time":2,"left":{"x":{}}}',
    '{"group":"g","left":{"x":{}},"left":{"y":{}}}',
    '{"group":"g","left":{}}',
    '{"group":7,"left":{"x":{}}}',
    '{"left":{"x":{}}}',
  ];
  const answers = await answersTo([...bad, withWeight(3)]);
  expect(answers.map((answer) => answer.line)).toEqual([...bad.map((_, i) => i + 2), undefined]);
  expect(answers.at(-1).blocked).toEqual([{ left: "g", right: "a", weight: 3 }]);
});

test("a journal answers a repeat from the disk, before and after a restart", async () => {
  const changed = { ...arrivals[1], left: { other: {} } };
  const lines = toLines([setting, ...arrivals.slice(0, 3), arrivals[2], arrivals[0], changed]);
  for (let round = 0; round < 2; round++) {
    const { out } = await run(["stream", "--journal", "repeats.jsonl", "--seed", 5], lines);
    const refusal = expect.objectContaining({ error: expect.stringContaining("other content") });
    expect(fromLines(out)).toEqual([...steps.slice(0, 3), steps[2], steps[0], refusal]);
  }
});

test("it decides the same without WebAssembly", async () => {
  const without = "--import=data:text/javascript,delete globalThis.WebAssembly";
  const running = launch(process.execPath, [without, COMMAND, "stream", "--seed", "5"]);
  running.child.stdin.end(input);
  expect([await running.ended, fromLines(running.out)]).toEqual([0, steps]);
});

test("after kill -9 at any moment, a restart gives the decisions of an unbroken run", async () => {
  for (const answered of [0, 1, 9, 10, 17, 28]) {
    const running = start("stream", "--journal", "killed.jsonl", "--seed", 5);
    running.child.stdout.on(
      "data",
      () => fromLines(running.out).length >= answered && running.child.kill("SIGKILL"),
    );
    running.child.stdin.write(input);
    expect(await running.ended).toBe("SIGKILL");
    const printed = fromLines(running.out);
    const stored = fromLines(readFileSync(path("killed.jsonl"), "utf8"))
      .slice(1)
      .map((entry) => entry.step);
    expect([printed, stored.slice(0, printed.length)]).toEqual(
      Array(2).fill(steps.slice(0, printed.length)),
    );
  }
  expect(fromLines((await run(["stream", "--journal", "killed.jsonl"], input)).out)).toEqual(steps);
});

test("a journal that is torn anywhere is mended", async () => {
  await run(["stream", "--journal", "whole.jsonl", "--seed", 5], input);
  const whole = readFileSync(path("whole.jsonl"), "utf8");
  const firstLine = whole.indexOf("\n");
  for (const length of [0, 5, 40, firstLine, firstLine + 1, whole.length >> 1, whole.length - 1]) {
    const { out } = await run(
      ["stream", "--journal", write("torn.jsonl", whole.slice(0, length)), "--seed", 5],
      input,
    );
    expect([fromLines(out), readFileSync(path("torn.jsonl"), "utf8")]).toEqual([steps, whole]);
  }
});

test("a journal that does not fit is refused, and left as it is", async () => {
  await run(["stream", "--journal", "fit.jsonl", "--seed", 5], input);
  const whole = readFileSync(path("fit.jsonl"), "utf8");
  for (const [text, flags, lines, words] of [
    [whole, ["--seed", 6], input, /has the seed 5/],
    [whole, ["--policy", "greedy"], input, /of the policy "binomial"/],
    [whole, [], toLines([{ ...setting, groups: 31 }]), /other right vertices, capacities, groups/],
    [whole.replace('"version":1', '"version":99'), [], input, /update groupmatch/],
    [whole.replace('"skipped":true', '"skipped":false'), [], input, /:2\b.*changed/s],
    [whole.replace('{"arrival"', "{"), [], input, /damaged/],
    ["my notes, with no line end", [], input, /not a journal/],
  ]) {
    const { status, err } = await run(
      ["stream", "--journal", write("unfit.jsonl", text), ...flags],
      lines,
    );
    expect([status, err, readFileSync(path("unfit.jsonl"), "utf8")]).toEqual([
      2,
      expect.stringMatching(words),
      text,
    ]);
  }
});

test("a second process on the same journal stops the first", async () => {
  const first = start("stream", "--journal", "shared.jsonl");
  first.child.stdin.write(toLines([setting, arrivals[0]]));
  await until(() => first.out.length > 0);
  await spawned.run(["stream", "--journal", "shared.jsonl"], toLines([arrivals[1]]));
  first.child.stdin.end(toLines([arrivals[2]]));
  expect([await first.ended, first.err]).toEqual([2, expect.stringContaining("another process")]);
});
