import type { Values } from "@groupmatch/dsl";
import type { Stage } from "../budget.ts";
import { seedFor } from "../score-within.ts";
import type { FamilySearch } from "./family-search.ts";
import type { Member } from "./member.ts";
import { simplerValues } from "./values-to-try.ts";

/** Says whether a simpler member will do. `reference` is the member that shrinking began with, on the same draws. */
export type WillDo = (member: Member, reference: Member) => boolean;

const MOST_PASSES = 4;
/** So many values are tried at once. It is fixed, so that the work is the same on any executor. */
const BATCH = 4;
/** A sampled member is scored with this share of the stage's work, or of its remaining time if that is less. */
const LOOK_SHARE = 0.01;

/**
 * Accepts a member whose margin rises by the tolerance at most. Like the reference it must have a claim or lack one,
 * and it must be exact if the reference is.
 */
export const keepsMargin =
  (tolerance: number): WillDo =>
  (member, reference) => {
    const rise = member.margin - reference.margin;
    const isSurelyLow = rise + 2 * Math.hypot(member.error, reference.error) <= tolerance;
    return (
      (isSurelyLow || Math.abs(rise) <= tolerance + 1e-12) &&
      (member.claim === null) === (reference.claim === null) &&
      (member.exact !== null || reference.exact === null)
    );
  };

/** Makes the values small and round, one parameter at a time, and the number of groups first. */
export async function shrinkValues(
  search: FamilySearch,
  start: Member,
  willDo: WillDo,
  stage: Stage,
): Promise<Values> {
  const { family } = start;
  const isExact = start.exact !== null;
  // On shared draws, a value that does not matter changes a sampled margin hardly at all.
  const looks = {
    seed: seedFor(search.plan.seed, "shrink"),
    work: isExact ? 0 : LOOK_SHARE * Math.min(stage.work, stage.secondsLeft * 1e9),
    exactWork: isExact ? 4 * start.work : 0,
  };
  const [reference = start] = isExact
    ? []
    : await search.lookAfresh(start, [start.values], looks, stage);

  const refused = new Set<string>();
  async function firstThatWillDo(candidates: readonly Values[]): Promise<Values | undefined> {
    const fresh = candidates.filter((values) => !refused.has(JSON.stringify(values)));
    for (let from = 0; from < fresh.length && !stage.isOver; from += BATCH) {
      const batch = fresh.slice(from, from + BATCH);
      const members = await search.lookAfresh(start, batch, looks, stage);
      const found = members.find((member) => member && willDo(member, reference));
      if (found) return found.values;
      for (const values of batch) refused.add(JSON.stringify(values));
    }
    return undefined;
  }

  const names = Object.keys(family.defaults);
  const order = [...names.keys()].sort(
    (a, b) => Number(names[b] === "groups") - Number(names[a] === "groups"),
  );
  let smallest = start.values;
  for (let pass = 0, before = {}; pass < MOST_PASSES && before !== smallest; pass++) {
    before = smallest;
    for (const index of order) {
      const parameter = family.family.rangedAt(smallest)[index];
      const candidates = simplerValues(parameter, search.numbers)
        .map((value) => family.settle({ ...smallest, [parameter.name]: value }))
        .filter((values) => values !== undefined);
      smallest = (await firstThatWillDo(candidates)) ?? smallest;
    }
  }
  return smallest;
}
