import type { Diagnostic } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import type { Look, LookOptions } from "@groupmatch/evaluate/internal";
import type { Attack } from "../attacks/attack.ts";
import type { TimeLimits } from "../on-instance.ts";
import { GUESSED_WORK } from "../work.ts";
import type { Shape } from "./shape.ts";

/** One look at one member of a family, which the job builds itself. */
export interface MemberJob extends LookOptions {
  readonly attack: Attack;
  readonly values: Values;
  /** For `withSeats`. */
  readonly seats: number;
  /** A member that is larger, by `sizeOf`, is only measured. */
  readonly mostSize?: number;
  /** With these, a look that takes too long is cut off. Without them, a slow decision is a fault. */
  readonly timeLimits?: TimeLimits;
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
  /** The member was only measured, or its look was cut off. Either took this much work. */
  | { readonly kind: "too-large" | "too-slow"; readonly shape: Shape; readonly work: number }
  /** The family has no member at these values, or the policy's guard cannot take it. */
  | { readonly kind: "unusable"; readonly fault: Diagnostic | null };

export function workOf(result: MemberResult): number {
  if (result.kind === "unusable") return GUESSED_WORK.job;
  return result.kind === "looked" ? result.buildWork + result.look.work : result.work;
}
