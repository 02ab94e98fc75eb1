import type { Diagnostic } from "@groupmatch/core";

/** This reports the values inside a family's ranges at which its text has an error. A search passes over them. */
export interface FamilyFaults {
  /** This is the name of the family. */
  readonly attack: string;
  /** So many choices of values gave an error. */
  readonly count: number;
  /** These are the first values that gave an error. */
  readonly parameters: Readonly<Record<string, number>>;
  /** This is the error at those values. */
  readonly first: Diagnostic;
}
