// A claim is broken only by an exact score, or by a test of trials that is valid however often it
// is looked at. The chances that the tests call a true claim broken add up to less than 0.001.
import type { Score } from "@groupmatch/evaluate";
import { fallsBelow } from "@groupmatch/evaluate/internal";
import type { Member } from "../family/member.ts";

/** For the members of the search together, however many they are. */
const SEARCH_RISK = 5e-4;
/** About so many members share the first half of that. */
const USUAL_MEMBERS = 1000;
/** For each of the at most five tests of a witness. */
export const WITNESS_RISK = 1e-4;

/** These add up to `SEARCH_RISK`, since each is the difference of two terms of a falling series. */
export const riskOf = ({ number }: Member): number =>
  (SEARCH_RISK * USUAL_MEMBERS) / ((USUAL_MEMBERS + number) * (USUAL_MEMBERS + number + 1));

export const breaks = (score: Score, claim: number | null, risk: number): boolean =>
  claim !== null && fallsBelow(score, claim, risk);

export const brokenMembers = (members: readonly Member[]): Member[] =>
  members.filter((it) => it.margin < 0 && breaks(it.score, it.claim, riskOf(it)));

/** A sample lies at most so many standard errors above the truth, nine times in ten. */
const NINE_IN_TEN = 1.2816;

/** The least shortfall that trials like these would have shown nine times in ten; null if none. */
export function visibleShortfall(score: Score, claim: number | null, risk: number): number | null {
  if (claim === null) return null;
  if (score.method === "exact") return 0;
  const luck = NINE_IN_TEN * (score.standardError ?? 0);
  const isSeen = (shortfall: number) =>
    fallsBelow({ ...score, ratio: claim - shortfall + luck }, claim, risk);
  if (!isSeen(claim)) return null;
  let [unseen, seen] = [0, claim];
  while (seen - unseen > 1e-3 * seen) {
    const middle = (seen + unseen) / 2;
    if (isSeen(middle)) seen = middle;
    else unseen = middle;
  }
  return seen;
}
