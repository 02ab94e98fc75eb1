// These are the requests that the page sends to a Web Worker, and the replies that it gets.
import type { HuntOptions, HuntProgress } from "@groupmatch/adversary";
import type { Diagnostic, PackedInstance } from "@groupmatch/core";
import type { RangedParameter } from "@groupmatch/dsl";
import type { LosingRun, Score, SweepRow } from "@groupmatch/evaluate";
import type { Run } from "@groupmatch/policies";
import type { SideFiles } from "./side-files.ts";

export interface RunChoice {
  /** The policy is given by a built-in policy's name, or by the code of the user's own. */
  readonly policy: string | { readonly code: string };
  /** The guard keeps this guarantee. With 0, there is no guard. */
  readonly guard: number;
  readonly seed: number;
}

/** This is the text in the editor, with the files that it may name. */
export interface Written {
  readonly text: string;
  readonly files: SideFiles;
}

/** This says whether an `expect` line holds, and what was found for it. */
export interface Verdict {
  readonly line: number;
  readonly holds: boolean;
  readonly found: string;
}

export type Request =
  | ({ readonly kind: "analyse" } & Written & RunChoice)
  | ({ readonly kind: "hunt" } & Written &
      RunChoice &
      Pick<HuntOptions, "vary" | "groups" | "time">)
  | ({ readonly kind: "stress" } & RunChoice & Pick<HuntOptions, "time">)
  | { readonly kind: "stop" };

export type Reply =
  | { readonly kind: "faults"; readonly diagnostics: readonly Diagnostic[] }
  | {
      readonly kind: "instance";
      readonly instance: PackedInstance;
      readonly ranged: readonly RangedParameter[];
      readonly warnings: readonly Diagnostic[];
      readonly opt: number;
      readonly run: Run;
    }
  | { readonly kind: "policy-faults"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: "verdicts"; readonly text: string; readonly verdicts: readonly Verdict[] }
  | { readonly kind: "notes"; readonly notes: readonly string[] }
  | { readonly kind: "score"; readonly score: Score }
  | { readonly kind: "own-score"; readonly score: Score }
  | { readonly kind: "frontier"; readonly rows: SweepRow[]; readonly others: Score[] }
  | { readonly kind: "progress"; readonly done: number; readonly best?: HuntProgress }
  | {
      readonly kind: "witness";
      readonly text: string;
      readonly summary: string;
      readonly losingRun?: LosingRun;
    }
  | { readonly kind: "done" };
