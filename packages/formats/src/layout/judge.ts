import { InputError, type Place } from "@groupmatch/core";
import type { Reading } from "../options.ts";

/** These are the strengths of a clue, from the weakest up. No number of weaker clues outweighs a stronger one. */
const STRENGTHS = ["possible", "likely", "named", "certain"] as const;

export type Clue = readonly [strength: (typeof STRENGTHS)[number], holds: boolean, says: string];

/** A candidate is one way to read something, with all clues that may speak for it, in any order. */
export interface Candidate<Value> {
  readonly value: Value;
  /** These words complete "read the table as". */
  readonly called: string;
  /** This tells the user how to choose the candidate, which is by an option wherever there is one. */
  readonly chosenBy: string;
  readonly clues: readonly Clue[];
}

export interface Question {
  readonly code: string;
  /** This names what is being judged, such as "the table". */
  readonly subject: string;
  readonly place: Place;
}

/**
 * Every guess about a table's layout is made here. The candidate with the strongest clue wins, and its
 * evidence goes into the account. If another has a clue as strong, the file is refused.
 */
export function judge<Value>(
  { code, subject, place }: Question,
  candidates: readonly Candidate<Value>[],
  { account }: Reading,
): Value {
  const backedAt = (strength: Clue[0]) =>
    candidates.flatMap((candidate) => {
      const clues = candidate.clues.filter(([own, holds]) => holds && own === strength);
      const evidence = clues.map(([, , says]) => says).join("; ");
      return clues.length > 0 ? [{ ...candidate, evidence }] : [];
    });
  const best =
    STRENGTHS.map(backedAt).findLast((backed) => backed.length > 0) ??
    candidates.map((candidate) => ({ ...candidate, evidence: "nothing rules it out" }));
  if (best.length === 1) {
    account.evidence.push(`read ${subject} as ${best[0].called}: ${best[0].evidence}`);
    return best[0].value;
  }
  const choices = best.map(({ called }) => called).join(" or ");
  const evidence = best.map(({ called, evidence }) => `For ${called}: ${evidence}`).join(". ");
  throw new InputError({
    code,
    message: `${subject} is ambiguous: it can be ${choices}. ${evidence}`,
    remedy: `say which: ${best.map(({ chosenBy }) => chosenBy).join(" or ")}`,
    place,
  });
}
