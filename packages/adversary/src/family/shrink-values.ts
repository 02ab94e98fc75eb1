import type { Values } from "@groupmatch/dsl";
import { seedFor } from "../score-within.ts";
import type { FamilySearch } from "./family-search.ts";
import type { Member } from "./member.ts";
import type { Stop } from "./rounds.ts";
import { simplerValues } from "./values-to-try.ts";

export interface ValueShrinking {
  /** How far the margin may rise. */
  readonly tolerance: number;
  /** A further condition on the smaller member. */
  allows?(member: Member): boolean;
}

const MOST_PASSES = 4;
/** So many values are tried at once. It is fixed, so that the work is the same on any executor. */
const BATCH = 4;
/** Shrinking gets half as much work as the search had, and this much at least. */
const LEAST_WORK = 1e9;
/** A sampled member is scored with this share of that. */
const LOOK_SHARE = 0.01;

/** The values, made small and round, of a member whose margin is higher by the tolerance at most. */
export async function shrinkValues(
  search: FamilySearch,
  start: Member,
  { tolerance, allows = () => true }: ValueShrinking,
  stop: Stop,
): Promise<Values> {
  const { family } = start;
  const work = Math.max(LEAST_WORK, search.work / 2);
  const workAtEnd = search.work + work;
  const isSpent = () => search.work >= workAtEnd || stop.isLate?.();
  const isExact = start.exact !== null;
  // On shared draws, a value that does not matter changes a sampled margin hardly at all.
  const looks = {
    seed: seedFor(search.plan.seed, "shrink"),
    work: isExact ? 0 : LOOK_SHARE * work,
    exactWork: isExact ? 4 * start.work : 0,
  };
  const [reference = start] = isExact
    ? []
    : await search.lookAfresh(start, [start.values], looks, stop);

  function isAsBad(member: Member): boolean {
    const rise = member.margin - reference.margin;
    const isSurelyLow = rise + 2 * Math.hypot(member.error, reference.error) <= tolerance;
    return (
      (isSurelyLow || Math.abs(rise) <= tolerance + 1e-12) &&
      (member.claim === null) === (start.claim === null) &&
      (member.exact !== null || !isExact) &&
      allows(member)
    );
  }

  const refused = new Set<string>();
  async function firstAsBad(candidates: readonly Values[]): Promise<Values | undefined> {
    const fresh = candidates.filter((values) => !refused.has(JSON.stringify(values)));
    for (let from = 0; from < fresh.length && !isSpent(); from += BATCH) {
      const batch = fresh.slice(from, from + BATCH);
      const found = (await search.lookAfresh(start, batch, looks, stop)).find(isAsBad);
      if (found) return found.values;
      for (const values of batch) refused.add(JSON.stringify(values));
    }
    return undefined;
  }

  let smallest = start.values;
  for (let pass = 0, before = {}; pass < MOST_PASSES && before !== smallest; pass++) {
    before = smallest;
    for (let index = 0; index < family.dimensions; index++) {
      const parameter = family.family.rangedAt(smallest)[index];
      const candidates = simplerValues(parameter, search.numbers)
        .map((value) => family.settle({ ...smallest, [parameter.name]: value }))
        .filter((values) => values !== undefined);
      smallest = (await firstAsBad(candidates)) ?? smallest;
    }
  }
  return smallest;
}
