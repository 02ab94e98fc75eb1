import { readFileSync } from "node:fs";
import { compile } from "@groupmatch/dsl";
import { definePolicy, getPolicy, guard, JournalError, play } from "@groupmatch/policies";
import { describe, expect, test } from "vitest";
import { liveGroups } from "../../../packages/policies/test/live-groups.ts";
import { JournalFile } from "../src/stream/journal-file.ts";
import { LiveRun } from "../src/stream/live-run.ts";
import { example, workspace } from "./command.ts";

const { path } = workspace();
const greedy = getPolicy("greedy");
const SETTING = { right: ["a", "b"], groups: 4 };
const bid = (i) => ({ group: `g${i}`, left: { [`x${i}`]: { a: 2, b: 1 } } });
const rightOf = (step) => step.accepted[0]?.right;
const read = (name) => readFileSync(path(name), "utf8");

/** Starts or resumes a run, and returns a function that gives it one value as a line. */
async function open({ policy, journal, ...flags } = {}) {
  const file = journal && new JournalFile(path(journal));
  const run = new LiveRun(policy, flags, file);
  return (value) => {
    const step = run.take(JSON.stringify(value));
    file?.commit();
    return step;
  };
}

test("it starts at its first good setting, and a blank line or a setting gets no step", () => {
  const run = new LiveRun(greedy, {}, undefined);
  expect(run.take(" \r")).toBeUndefined();
  expect(() => run.take("{oops")).toThrow(/not JSON/);
  expect(() => run.take("null")).toThrow(/right/);
  expect(run.hasStarted).toBe(false);
  expect(run.take(JSON.stringify(SETTING))).toBeUndefined();
  expect(run.hasStarted).toBe(true);
});

test("its decisions are those of play, even if it restarts before each group", async () => {
  const { instance } = compile(readFileSync(example("random.gm"), "utf8"));
  const { steps } = play(instance, "binomial", { seed: 5 });
  const groups = liveGroups(instance);
  const first = await open({ journal: "restarts", seed: 5 });
  first({ right: instance.rightNames, groups: steps.length });
  for (const step of steps) {
    const take = await open({ journal: "restarts" });
    expect(take({ group: step.group, left: groups.get(step.group) })).toEqual(step);
  }
});

test.each([
  ["binomial", SETTING, {}],
  ["continuous", { right: ["a"], horizon: 9 }, {}],
  ["binomial+guard=0.3", SETTING, { guard: 0.3 }],
])("with no policy it plays %s for %j", async (policy, setting, flags) => {
  (await open({ journal: policy, ...flags }))(setting);
  expect(JSON.parse(read(policy))).toMatchObject({ policy, seed: 1, setting });
});

test("--capacity goes to each right vertex that has none of its own", async () => {
  const take = await open({ policy: greedy, capacity: 2 });
  take({ ...SETTING, capacity: { b: 1 } });
  expect([1, 2, 3, 4].map(bid).map(take).map(rightOf)).toEqual(["a", "a", "b", undefined]);
});

test("without a journal, a repeated group is refused and changes nothing", async () => {
  const take = await open({ policy: greedy });
  [SETTING, bid(1)].forEach(take);
  expect(() => take(bid(1))).toThrow(/duplicate/);
  expect(rightOf(take(bid(2)))).toBe("b");
});

describe("with a journal", () => {
  async function begin(journal, policy = greedy) {
    return [SETTING, bid(1)].map(await open({ policy, journal }))[1];
  }

  test("a repeat gets its first answer in any order of keys, and is not stored twice", async () => {
    const step = await begin("repeats");
    const before = read("repeats");
    const take = await open({ journal: "repeats" });
    expect(take({ groups: 4, right: ["b", "a"] })).toBeUndefined();
    expect(take({ left: { x1: { b: 1, a: 2 } }, group: "g1" })).toEqual(step);
    expect(() => take({ ...bid(2), group: "g1" })).toThrow(/other content/);
    expect(read("repeats")).toBe(before);
  });

  test("another seed, policy or setting is refused", async () => {
    const journal = "unfit";
    await begin(journal);
    await expect(open({ journal, seed: 2 })).rejects.toThrow(/has the seed 1/);
    await expect(open({ journal, policy: getPolicy("binomial") })).rejects.toThrow(/"greedy"/);
    const take = await open({ journal });
    expect(() => take({ ...SETTING, groups: 5 })).toThrow(JournalError);
  });

  test("a user's policy must be given again, and must repeat its decisions", async () => {
    const journal = "own";
    await begin(journal, definePolicy({ ...greedy.definition, name: "mine" }));
    await expect(open({ journal })).rejects.toThrow(/of the policy "mine"/);
    const policy = definePolicy({ name: "mine", start: () => () => "skip" });
    await expect(open({ journal, policy })).rejects.toThrow(/does not repeat.*own:2/s);
  });

  test("a guarded advisor that failed need not fail again", async () => {
    const guarded = (decide) =>
      guard(definePolicy({ name: "moody", start: () => decide }), { curve: [0, 0, 0, 0] });
    const failing = guarded(() => {
      throw new Error("no");
    });
    const step = await begin("failed", failing);
    expect(step).toMatchObject({ overridden: true, fault: expect.stringContaining("Error: no") });
    const take = await open({ journal: "failed", policy: guarded(() => "skip") });
    expect(take(bid(1))).toEqual(step);
  });
});
