import type { Diagnostic } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import type { Look, LookOptions } from "@groupmatch/evaluate/internal";
import type { Attack } from "../attacks/attack.ts";
import type { TimeLimits } from "../on-instance.ts";
import { GUESSED_WORK } from "../work.ts";
import type { Shape } from "./shape.ts";

/** This job takes one look at one member of a family, and builds that member itself. */
export interface MemberJob extends LookOptions {
  readonly attack: Attack;
  readonly values: Values;
  /** `withSeats` gives each right vertex of the member so many seats. */
  readonly seats: number;
  /** A member whose `sizeOf` is above this is built and measured, but not scored. */
  readonly mostSize?: number;
  /** A look that goes past these limits is cut off. Without them, a slow decision is a fault. */
  readonly timeLimits?: TimeLimits;
}

export interface Looked {
  readonly kind: "looked";
  readonly shape: Shape;
  readonly look: Look;
  /** Building the member took this much work. */
  readonly buildWork: number;
  readonly guarantee: number | null;
  readonly twinGuarantee: number | null;
  /** The look reached these branches of the policy's code. */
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
