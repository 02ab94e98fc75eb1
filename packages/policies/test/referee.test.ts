import { defineInstance, InputError } from "@groupmatch/core";
import { definePolicy, getPolicy, PolicyError, play, Referee } from "@groupmatch/policies";
import { describe, expect, test } from "vitest";

const office = defineInstance({
  right: ["desk", "sofa", "stool"],
  groups: {
    mon: { ann: { desk: 5, sofa: 3, stool: 0 } },
    tue: { bob: { desk: 4 }, cy: { desk: 6 } },
  },
});
const order = ["mon", "tue"];
const scripted = (decide, more = {}) =>
  definePolicy({ name: "mine", start: () => decide, ...more });
const accept = (...pairs) => ({ accepted: pairs.map(([left, right]) => ({ left, right })) });

describe("the referee", () => {
  test.each([
    ["a taken vertex", (a) => accept([a.left[0], "desk"]), /took "desk", which is already taken/],
    ["a missing edge", (a) => (a.step === 1 ? "skip" : accept(["bob", "sofa"])), /does not exist/],
    ["an unknown right vertex", () => accept(["ann", "bed"]), /does not exist/],
    ["an edge of weight zero", () => accept(["ann", "stool"]), /weighs 0/],
    ["another group's vertex", () => accept(["bob", "desk"]), /not a vertex of the arriving/],
    ["a vertex matched twice", () => accept(["ann", "desk"], ["ann", "sofa"]), /"ann" twice/],
    ["no decision", () => undefined, /returned neither/],
    ["a look at the future", (a) => a.edgesOf("bob"), /not a vertex of the group "mon"/],
    ["a look at the time", (a) => a.time, /onClock/],
  ])("refuses %s, and names the policy and the replay", (_, decide, cause) => {
    const run = () => play(office, scripted(decide), { order, seed: 7 });
    expect(run).toThrow(PolicyError);
    expect(run).toThrow(cause);
    expect(run).toThrow(/policy "mine".*seed: 7, order: \["mon", "tue"\]/s);
  });

  test("never tells a policy on the clock how many groups there are", () => {
    const nosy = definePolicy({ name: "nosy", onClock: true, start: (s) => s.groups });
    expect(() => play(office, nosy)).toThrow(/not told the number of groups/);
  });

  test("shows a policy nothing of later groups", () => {
    const shown = [];
    const start = (setting) => (arrival) => {
      shown.push(JSON.stringify([setting, setting.matching("greedy"), arrival, arrival.edges]));
      return "skip";
    };
    play(office, definePolicy({ name: "spy", start }), { order });
    expect(shown[0]).toContain("ann");
    expect(shown[0]).not.toMatch(/bob|tue/);
  });

  test("gives a right vertex to the heavier of one group's two proposals", () => {
    const policy = scripted((a) => (a.step === 1 ? "skip" : a.propose(a.edges)));
    expect(play(office, policy, { order }).steps[1]).toEqual({
      group: "tue",
      skipped: false,
      accepted: [{ left: "cy", right: "desk", weight: 6 }],
      blocked: [{ left: "bob", right: "desk", weight: 4 }],
    });
  });
});

describe("live use", () => {
  const first = { group: "g", time: 4, left: { x: { a: 1 } } };
  const second = { group: "h", time: 5, left: { y: { a: 2 }, z: { b: 1 } } };
  const started = () => {
    const referee = new Referee("continuous", { right: ["a", "b"], horizon: 10, groups: 2 });
    referee.arrive(first);
    return referee;
  };

  test.each([
    [null, /`group`/],
    [{ ...second, left: [] }, /`left`/],
    [{ ...second, left: {} }, /no vertices/],
    [{ ...second, group: "g" }, /declared twice/],
    [{ ...second, left: { y: { a: 9 }, z: { c: 1 } } }, /no right vertex "c"/],
    [{ ...second, left: { w: { b: 9 }, x: { a: 1 } } }, /"x" is declared twice/],
    [{ ...second, left: { y: { a: -1 } } }, /negative/],
    [{ ...second, left: { y: { a: "2" } } }, /must be a number/],
    [{ ...second, time: 3 }, /backwards/],
    [{ ...second, time: 11 }, /past the horizon/],
    [{ ...second, time: undefined }, /no `time`/],
  ])("refuses %j and stays as it was", (bad, cause) => {
    const referee = started();
    expect(() => referee.arrive(bad)).toThrow(cause);
    expect(referee.arrive(second)).toEqual(started().arrive(second));
  });

  test("refuses more groups than were announced", () => {
    const referee = started();
    referee.arrive(second);
    expect(() => referee.arrive({ group: "i", time: 6, left: { w: {} } })).toThrow(/all 2/);
  });

  test("says what a policy needs to be told", () => {
    expect(() => new Referee("binomial", { right: [], horizon: 1 })).toThrow(/give `groups`/);
    expect(() => new Referee("continuous", { right: [], groups: 1 })).toThrow(/give a `horizon`/);
  });
});

test.each([
  ["binomail", /did you mean "binomial"/],
  ["binomial:q=1", /no parameter "q"/],
  ["binomial:p=1.5", /from 0 to 1/],
  ["binomial:p=", /not key=number/],
  ["binomial:p=0.1,p=0.2", /twice/],
  ["kesselheim:skip=0.5", /whole number/],
  ["greedy:__proto__=1", /no parameters/],
])("the policy %s is refused", (spec, cause) => {
  expect(() => getPolicy(spec)).toThrow(InputError);
  expect(() => getPolicy(spec)).toThrow(cause);
});

test.each([
  [{ guarantee: 0.5 }, /not a function/],
  [{ guarantee: () => 7 }, /guarantees 7/],
  [{ guarantee: (facts) => facts.no.such }, /`guarantee` of the policy "mine" threw TypeError/],
  [{ parameters: { w: 3 } }, /no kind/],
  [{ parameters: { w: { kind: "chance", default: 3 } } }, /from 0 to 1/],
  [{ name: "a:b" }, /colon/],
])("a definition with %j is refused", (fields, cause) => {
  expect(() => scripted(() => "skip", fields).guarantee({ uniformOrder: true })).toThrow(cause);
});

test("a misspelt field of the setting is refused", () => {
  expect(() => new Referee("continuous", { right: [], horizon: 1, distrbution: {} })).toThrow(
    /did you mean "distribution"/,
  );
});
