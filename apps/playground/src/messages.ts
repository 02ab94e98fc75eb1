// What the page asks of a Web Worker, and what it hears back.
import type { HuntOptions, HuntProgress } from "@groupmatch/adversary";
import type { Diagnostic, PackedInstance } from "@groupmatch/core";
import type { RangedParameter } from "@groupmatch/dsl/internal";
import type { Score, SweepRow } from "@groupmatch/evaluate";
import type { Run } from "@groupmatch/policies";

export interface RunChoice {
  /** A built-in policy's name, or the text of the user's own. */
  readonly policy: string | { readonly code: string };
  /** The guarantee to keep; 0 for no guard. */
  readonly guard: number;
  readonly seed: number;
}

export type Request =
  | ({ readonly kind: "analyse"; readonly text: string } & RunChoice)
  | ({ readonly kind: "hunt"; readonly text: string } & RunChoice &
      Pick<HuntOptions, "vary" | "groups" | "time">)
  | ({ readonly kind: "stress" } & RunChoice & Pick<HuntOptions, "time">)
  | { readonly kind: "stop" };

export type Reply =
  | { readonly kind: "faults"; readonly diagnostics: readonly Diagnostic[] }
  | {
      readonly kind: "instance";
      readonly instance: PackedInstance;
      readonly ranged: readonly RangedParameter[];
      readonly opt: number;
      readonly run: Run;
    }
  | { readonly kind: "policy-faults"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: "score"; readonly score: Score }
  | { readonly kind: "own-score"; readonly score: Score }
  | { readonly kind: "frontier"; readonly rows: SweepRow[]; readonly others: Score[] }
  | { readonly kind: "progress"; readonly done: number; readonly best?: HuntProgress }
  | { readonly kind: "witness"; readonly text: string; readonly summary: string }
  | { readonly kind: "done" };
