import { sum } from "@groupmatch/core/internal";
import { type Branch, codeOf } from "@groupmatch/policies/internal";
import type { FamilySearch } from "../family/family-search.ts";
import { type Member, worstOf } from "../family/member.ts";
import { partsOf, type Shape } from "../family/shape.ts";
import type { StressPlan } from "./plan-stress.ts";
import type { AttackRow, Coverage } from "./result.ts";
import { riskOf, visibleShortfall } from "./verdict.ts";

/** Gives a row for each attack that has a member, lowest ratio first. */
export function rowsOf(members: readonly Member[]): AttackRow[] {
  const names = new Set(members.map(({ family }) => family.attack.name));
  const rows = [...names].map((attack) => {
    const own = members.filter(({ family }) => family.attack.name === attack);
    const closest = worstOf(own);
    const { family, values, shape, claim, score } = closest;
    return {
      attack,
      parameters: family.changesIn(values),
      groups: shape.groups,
      ...score,
      claim,
      candidates: own.length,
      shortfall: visibleShortfall(score, claim, riskOf(closest)),
    };
  });
  return rows.sort((a, b) => a.ratio - b.ratio);
}

export function coverageOf({ policy, twin }: StressPlan, search: FamilySearch): Coverage {
  const { members } = search;
  const sampled = members.filter(({ exact }) => exact === null);
  const closest = worstOf(sampled.length > 0 ? sampled : members);
  const groupCounts = new Set(members.map(({ shape }) => shape.groups));
  let everyGroupCountUpTo = 0;
  while (groupCounts.has(everyGroupCountUpTo + 1)) everyGroupCountUpTo++;
  const isUndecided = (member: Member) =>
    member.claim !== null && !member.seemsSafe && member.score.low < member.claim;
  const [smallestTooSlow] = search.tooSlow.toSorted((a, b) => partsOf(a) - partsOf(b));
  const { branches } = codeOf(policy);
  return {
    candidates: members.length,
    exact: members.length - sampled.length,
    trials: sum(sampled.map(({ tally }) => tally.count)),
    ranges: rangesOf(members.map(({ shape }) => shape)),
    everyGroupCountUpTo,
    shortfall: visibleShortfall(closest.score, closest.claim, riskOf(closest)),
    undecided: sampled.filter(isUndecided).length,
    twin: twin
      ? { policy: twin.name, departures: members.filter((it) => it.departs).length }
      : null,
    unrun: branches ? unrunLines(branches, search.reached) : null,
    tooLarge: search.waiting.length,
    ...(smallestTooSlow && {
      tooSlow: { count: search.tooSlow.length, smallest: smallestTooSlow },
    }),
    faults: search.families.flatMap(({ faults }) => faults ?? []),
  };
}

function rangesOf(shapes: readonly Shape[]): Coverage["ranges"] {
  const entries = (Object.keys(shapes[0]) as (keyof Shape)[]).map((measure) => {
    const values = shapes.map((shape) => shape[measure]);
    const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    return [measure, { low, high }];
  });
  return Object.fromEntries(entries);
}

/** Gives the first branch that was never reached on each line of the policy's code that has one. */
function unrunLines(branches: readonly Branch[], reached: ReadonlySet<number>): Branch[] {
  const lines = new Map<string, Branch>();
  for (const [index, branch] of branches.entries()) {
    const key = `${branch.file}:${branch.line}`;
    if (!reached.has(index) && !lines.has(key)) lines.set(key, branch);
  }
  return [...lines.values()];
}
