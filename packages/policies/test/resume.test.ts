import { readFileSync } from "node:fs";
import { InputError } from "@groupmatch/core";
import {
  definePolicy,
  getPolicy,
  guard,
  JournalError,
  knownPolicies,
  onClock,
  parsePolicy,
  Referee,
} from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";

const weight = fc.integer({ min: 1, max: 9 });
const arrivals = fc
  .array(fc.record({ a: weight, b: weight }), { minLength: 3, maxLength: 9 })
  .map((all) => all.map((edges, i) => ({ group: `g${i}`, left: { [`v${i}`]: edges } })));
const settingOf = (groups) => ({ right: ["a", "b"], capacity: { b: 2 }, groups: groups.length });

function recorded(policy, setting, seed = 1) {
  const lines = [];
  const record = (line) => lines.push(line);
  return { lines, record, referee: new Referee(policy, setting, { seed, record }) };
}

test.each(["binomial", "ranking", "paced", "lookahead", "greedy+guard=0.3"])(
  "%s resumes at any group to the steps and the journal of an unbroken run",
  (policy) => {
    fc.assert(
      fc.property(arrivals, fc.nat(), fc.nat(99), (groups, stop, seed) => {
        const whole = recorded(policy, settingOf(groups), seed);
        const steps = groups.map((group) => whole.referee.arrive(group));
        const kept = whole.lines.slice(0, 1 + (stop % (groups.length + 1)));
        const lines = [...kept];
        const resumed = Referee.resume(kept, { record: (line) => lines.push(line) });
        expect(resumed.arrived).toBe(kept.length - 1);
        // Every group is sent again, as by a client that has lost its answers.
        expect(groups.map((group) => resumed.arrive(group))).toEqual(steps);
        expect(lines).toEqual(whole.lines);
        expect(resumed.seatsLeft("b")).toBe(whole.referee.seatsLeft("b"));
      }),
      { numRuns: 40 },
    );
  },
);

test("an advisor that fails once, and not on the restart, never gives the only seat away twice", () => {
  const groups = Array.from({ length: 8 }, (_, i) => ({
    group: `g${i}`,
    left: { [`v${i}`]: { seat: i + 1 } },
  }));
  let failsAt = "";
  const advisor = definePolicy({
    name: "flaky",
    start: () => (arrival) => {
      if (arrival.group === failsAt) throw new Error("down");
      return { accepted: arrival.heaviestMatching(arrival.isFree) };
    },
  });
  const policy = guard(advisor, { guarantee: 0.2 });
  let runsWithASeatGiven = 0;
  for (let seed = 0; seed < 200; seed++) {
    failsAt = `g${seed % 5}`;
    const { lines, record, referee } = recorded(policy, { right: ["seat"], groups: 8 }, seed);
    const before = groups.slice(0, 5).map((group) => referee.arrive(group));
    expect(referee.advisor.kind).toBe("failed");
    failsAt = "";
    const resumed = Referee.resume([...lines], { policy, record });
    expect(resumed.advisor.kind).toBe("failed");
    const steps = [...before, ...groups.slice(5).map((group) => resumed.arrive(group))];
    const given = steps.flatMap(({ accepted }) => accepted).length;
    expect(given).toBeLessThanOrEqual(1);
    runsWithASeatGiven += given;
  }
  expect(runsWithASeatGiven).toBeGreaterThan(100);
});

const early = { group: "early", left: { ann: { a: 3 } } };
const late = { group: "late", left: { bob: { b: 3 } } };
const setting = settingOf([early, late]);

test("seats are counted down, and an unknown right vertex is refused", () => {
  const referee = new Referee("greedy", setting);
  referee.arrive(late);
  expect({ a: referee.seatsLeft("a"), b: referee.seatsLeft("b") }).toEqual({ a: 1, b: 1 });
  expect(() => referee.seatsLeft("c")).toThrow(InputError);
});

test("a group that comes again with other content is refused, and nothing is recorded", () => {
  const { lines, referee } = recorded("greedy", setting);
  referee.arrive(early);
  expect(() => referee.arrive({ ...early, left: { ann: { a: 4 } } })).toThrow(/other content/);
  expect(lines).toHaveLength(2);
});

test("a step that could not be recorded is never given out", () => {
  let isFull = false;
  const record = () => {
    if (isFull) throw new Error("the disk is full");
  };
  const referee = new Referee("greedy", setting, { record });
  isFull = true;
  expect(() => referee.arrive(early)).toThrow("the disk is full");
  isFull = false;
  expect(() => referee.arrive(early)).toThrow("the disk is full");
});

test.each([
  [() => [], {}, /empty/],
  [([first, second]) => [first, second.slice(0, -3)], {}, /damaged.*journal:2/s],
  [([first, second]) => [first, second.replace('"a":3', '"a":4')], {}, /does not repeat/],
  [(lines) => lines, { policy: "binomial" }, /is of the policy "greedy"/],
  [(lines) => lines.slice(1), {}, /not a journal/],
])("a journal that cannot be trusted is refused (%#)", (change, options, cause) => {
  const { lines, referee } = recorded("greedy", setting);
  referee.arrive(early);
  const resume = () => Referee.resume(change(lines), options);
  expect(resume).toThrow(JournalError);
  expect(resume).toThrow(cause);
});

test("a policy of another revision does not go on with a journal", () => {
  const ofRevision = (revision) =>
    definePolicy({ name: "mine", revision, start: () => () => "skip" });
  const { lines } = recorded(ofRevision("1"), setting);
  expect(Referee.resume(lines, { policy: ofRevision("1") }).arrived).toBe(0);
  expect(() => Referee.resume(lines, { policy: ofRevision("2") })).toThrow(JournalError);
  expect(() => Referee.resume(lines)).toThrow(/options\.policy/);
});

test("a journal that the first release wrote is resumed", () => {
  const file = new URL("../../../apps/runner/test/stored/v1.journal", import.meta.url);
  const lines = readFileSync(file, "utf8").trimEnd().split("\n");
  const { arrival, step } = JSON.parse(lines.at(-1));
  expect(Referee.resume(lines).arrive(arrival)).toEqual(step);
});

test.each(knownPolicies.map(({ name }) => name).filter((name) => name !== "best-online"))(
  "%s declares `needsCount` just if it cannot be played on a clock",
  (name) => {
    const play = () => {
      const referee = new Referee(onClock(name), { right: ["a", "b"], horizon: 1 });
      referee.arrive({ ...early, time: 0.2 });
      referee.arrive({ ...late, time: 0.9 });
    };
    if (getPolicy(name).definition.needsCount) expect(play).toThrow(/number of groups/);
    else expect(play).not.toThrow();
  },
);

test("a policy's name is taken apart into its settings and its guard", () => {
  expect(parsePolicy(guard("binomial:p=0.3", { guarantee: 0.2 }).name)).toEqual({
    name: "binomial",
    settings: { p: 0.3 },
    playing: { guard: { guarantee: 0.2 } },
  });
});

test("a record that is not done when it returns is refused", () => {
  expect(() => new Referee("greedy", setting, { record: async () => {} })).toThrow(/not async/);
  expect(() => new Referee("greedy", setting, { record: () => Promise.resolve() })).toThrow(
    /promise/,
  );
});

test("a guard holds every seat at the start", () => {
  const referee = new Referee("greedy+guard=0.3", setting);
  expect({ left: referee.seatsLeft("b"), held: referee.seatsHeld("b") }).toEqual({
    left: 0,
    held: 2,
  });
});

const demand = {
  kinds: { k: { x: { a: 3 } } },
  lines: [
    { count: 1, chances: { k: 0.5 } },
    { count: 1, chances: { k: 1 } },
  ],
};

test("a live policy is told the demand and each line, also when it is resumed", () => {
  const seen = [];
  const policy = definePolicy({
    name: "reader",
    start: (told) => (arrival) => {
      seen.push(told.demand.lines[arrival.line].chances.k);
      return "skip";
    },
  });
  const { lines, referee } = recorded(policy, { ...setting, demand });
  expect(() => referee.arrive(early)).toThrow(/no `line`/);
  referee.arrive({ ...early, line: 1 });
  const resumed = Referee.resume(lines, { policy });
  expect(() => resumed.arrive({ ...late, line: 1 })).toThrow(/no further group of the line 1/);
  resumed.arrive({ ...late, line: 0 });
  expect(seen).toEqual([1, 1, 0.5]);
});

test.each([
  [null, /needs `kinds`/],
  [{ ...demand, lines: [{ count: 2 }] }, /with their `chances`/],
  [{ ...demand, lines: [{ count: 3, chances: {} }] }, /3 arrivals, and `groups` is 2/],
  [{ ...demand, kinds: { k: { x: { c: 1 } } } }, /"c".*the kind "k"/s],
  [{ ...demand, kinds: { j: { x: {} } } }, /no group "k"/],
])("a bad live demand is refused (%#)", (bad, cause) => {
  expect(() => new Referee("greedy", { ...setting, demand: bad })).toThrow(cause);
});
