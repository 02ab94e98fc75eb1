import type { Diagnostic } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import type { Look, LookOptions } from "@groupmatch/evaluate/internal";
import type { Attack } from "../attacks/attack.ts";
import type { Shape } from "./shape.ts";

/** One look at one member of a family, which the job builds itself. */
export interface MemberJob extends LookOptions {
  readonly attack: Attack;
  readonly values: Values;
  /** For `withSeats`. */
  readonly seats: number;
  /** A member that is larger, by `sizeOf`, is only measured. */
  readonly mostSize?: number;
}

export interface Looked {
  readonly kind: "looked";
  readonly shape: Shape;
  readonly look: Look;
  /** The work of building the member. */
  readonly buildWork: number;
  readonly guarantee: number | null;
  readonly twinGuarantee: number | null;
  /** The branches of the policy's code that the look reached. */
  readonly reached: readonly number[];
}

export type MemberResult =
  | Looked
  | { readonly kind: "too-large"; readonly shape: Shape; readonly buildWork: number }
  /** The family has no member at these values, or the policy's guard cannot take it. */
  | { readonly kind: "unusable"; readonly fault: Diagnostic | null };
