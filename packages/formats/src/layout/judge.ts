import { InputError, type Place } from "@groupmatch/core";
import type { Reading } from "../options.ts";

/** How far a clue goes, from the weakest up. No number of weaker clues outweighs a stronger one. */
const STRENGTHS = ["possible", "likely", "named", "certain"] as const;

export type Clue = readonly [strength: (typeof STRENGTHS)[number], holds: boolean, says: string];

/** One way to read something, and all that may speak for it. The order of the clues does not matter. */
export interface Candidate<Value> {
  readonly value: Value;
  /** It completes "read the table as". */
  readonly called: string;
  /** How the user chooses it, which is an option wherever there is one. */
  readonly chosenBy: string;
  readonly clues: readonly Clue[];
}

export interface Question {
  readonly code: string;
  /** Such as "the table". */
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
