import type { Diagnostic } from "@groupmatch/core";

/** Values inside a family's ranges at which its text has an error. A search passes over them. */
export interface FamilyFaults {
  readonly attack: string;
  readonly count: number;
  /** The first such values, and their error. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly first: Diagnostic;
}
