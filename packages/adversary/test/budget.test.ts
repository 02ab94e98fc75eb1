import { describe, expect, test } from "vitest";
import { Budget } from "../src/budget.ts";
import { allotWork } from "../src/family/allot-work.ts";
import { SizeLimit } from "../src/family/size-limit.ts";
import { STRESS_STAGES } from "../src/stages.ts";

describe("a stage", () => {
  function budgetOf(seconds, signal) {
    const clock = { seconds: 0 };
    return { clock, budget: new Budget(seconds, signal, () => 1e3 * clock.seconds) };
  }

  test("ends at its share of the time, or sooner if it began early", () => {
    const { clock, budget } = budgetOf(100);
    const rule = { endsAt: 0.5, longest: 0.25 };
    expect(budget.begin(rule).secondsLeft).toBe(25);
    clock.seconds = 40;
    const stage = budget.begin(rule);
    expect(stage).toMatchObject({ secondsLeft: 10, isOver: false });
    clock.seconds = 51;
    expect(stage).toMatchObject({ secondsLeft: 0, isOver: true });
  });

  test("with no time, ends only by its own work or by the signal", () => {
    const interruption = new AbortController();
    const { clock, budget } = budgetOf(Infinity, interruption.signal);
    budget.work = 100;
    const stage = budget.begin({ endsAt: 0.5, work: (before) => before / 2 });
    clock.seconds = 1e6;
    budget.work = 149;
    expect(stage).toMatchObject({ isOver: false, timeLimits: {} });
    budget.work = 150;
    expect(stage.isOver).toBe(true);
    interruption.abort();
    expect(budget.begin({}).isOver).toBe(true);
  });

  test("of a stress test leaves no run, and no hang after it, more than a quarter past the time", () => {
    const { budget } = budgetOf(100);
    for (const rule of Object.values(STRESS_STAGES)) {
      const { inAll, fault } = budget.begin(rule).timeLimits;
      expect(inAll + fault).toBeLessThan(125);
    }
  });
});

describe("further work", () => {
  const member = (name, margin, more = {}) => {
    const { error = 0.01 } = more;
    const costs = { work: 1e6, buildWork: 1e4, trialWork: 1e3 };
    const cautiousMargin = margin + 2.5 * error;
    return { name, claim: 0.3, exact: null, margin, error, cautiousMargin, ...costs, ...more };
  };
  function workOn(members, work = 1e9) {
    const totals = Object.fromEntries(members.map(({ name }) => [name, 0]));
    for (const { member, cost } of allotWork(members, work)) totals[member.name] += cost;
    return totals;
  }

  test("is used up, and passed by one look at most", () => {
    const allotments = allotWork([member("a", 0), member("b", 0.01)], 1e9);
    const total = allotments.reduce((sum, { cost }) => sum + cost, 0);
    expect(total).toBeGreaterThanOrEqual(1e9);
    expect(total - allotments.at(-1).cost).toBeLessThan(1e9);
  });

  test("rises by about e² for each standard error that a member lies lower", () => {
    const { low, high } = workOn([member("low", -0.01), member("high", 0)], 1e10);
    expect(Math.log(low / high)).toBeCloseTo(2, 0);
  });

  test("goes first to the member that has had less", () => {
    const members = [member("tried", 0, { work: 1e8 }), member("new", 0)];
    expect(workOn(members, 1e7).tried).toBe(0);
  });

  test.each([
    ["is exact", { exact: 0.3 }],
    ["was cut off", { isEnded: true }],
    ["has no claim", { claim: null }],
    ["lies far above the others", { margin: 0.2 }],
  ])("never goes to a member that %s", (_, more) => {
    const totals = workOn([member("open", 0), member("other", 0, more)]);
    expect(totals.other).toBe(0);
    expect(totals.open).toBeGreaterThan(0);
  });

  test("is small for a member that plays as a safe twin", () => {
    const { plain, safe } = workOn([member("plain", 0), member("safe", 0, { seemsSafe: true })]);
    expect(safe).toBeLessThan(plain / 100);
  });
});

test("a size limit grows with quick trials, and falls with slow ones and with one that is cut off", () => {
  const shape = (size) => ({ leftVertices: size - 1, rightVertices: 1, capacity: 1, groups: 1 });
  const limit = new SizeLimit({ shape: shape(20), trialWork: 1000 });
  expect(limit.sizeFor(8000)).toBeCloseTo(40);
  limit.learnFrom({ shape: shape(40), trialWork: 125 });
  expect(limit.sizeFor(8000)).toBeCloseTo(160);
  limit.learnFrom({ shape: shape(150), trialWork: 27_000 });
  expect(limit.sizeFor(8000)).toBeCloseTo(100);
  limit.lowerBelow(shape(90));
  expect(limit.sizeFor(1e12)).toBe(45);
});
