import type { Values } from "@groupmatch/dsl/internal";
import type { FamilySearch, Stop } from "./family-search.ts";
import type { Member } from "./member.ts";
import { simplerValues } from "./values-to-try.ts";

export interface ValueShrinking {
  /** How far the margin may rise. */
  readonly tolerance: number;
  /** For each member that is tried. */
  readonly work: number;
  /** A further condition on the smaller member. */
  allows?(member: Member): boolean;
}

const MOST_PASSES = 4;
/** So many values are tried at once. It is fixed, so that the work is the same on any executor. */
const BATCH = 4;

/** The member with small, round values whose margin is higher by the tolerance at most. */
export async function shrinkValues(
  search: FamilySearch,
  start: Member,
  { tolerance, work, allows = () => true }: ValueShrinking,
  stop: Stop,
): Promise<Member> {
  const { family } = start;
  const ceiling = start.margin + tolerance + 1e-12;
  // An exact ratio is only given up for another.
  const exactWork = start.exact === null ? 2 * work : 4 * start.work;
  const isAsBad = (member: Member) =>
    member.margin <= ceiling &&
    (member.claim === null) === (start.claim === null) &&
    (member.exact !== null || start.exact === null) &&
    allows(member);
  const refused = new Set<string>();

  async function firstAsBad(candidates: readonly Values[]): Promise<Member | undefined> {
    const fresh = candidates.filter((values) => !refused.has(JSON.stringify(values)));
    for (let from = 0; from < fresh.length; from += BATCH) {
      const batch = fresh.slice(from, from + BATCH);
      const looks = { work: start.exact === null ? work : 0, exactWork };
      const found = (await search.lookAfresh(start, batch, looks, stop)).find(isAsBad);
      if (found) return found;
      for (const values of batch) refused.add(JSON.stringify(values));
    }
    return undefined;
  }

  let smallest = start;
  for (
    let pass = 0, before: Member | undefined;
    pass < MOST_PASSES && before !== smallest;
    pass++
  ) {
    before = smallest;
    for (const index of Object.keys(start.values).keys()) {
      const parameter = family.family.rangedAt(smallest.values)[index];
      const candidates = simplerValues(parameter, search.plan.numbers)
        .map((value) => family.settle({ ...smallest.values, [parameter.name]: value }))
        .filter((values) => values !== undefined);
      smallest = (await firstAsBad(candidates)) ?? smallest;
    }
  }
  return smallest;
}
