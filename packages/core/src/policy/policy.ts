// These types lie in `core` because `policies`, which plays a policy, and `jobs`, which carries one to
// wherever it is played, both name them, and neither needs the other.
import type { Decide } from "./arrival.ts";
import type { Burst, Facts, PolicyDefinition, Structure } from "./definition.ts";
import type { Setting } from "./setting.ts";

/**
 * A guard keeps either a `guarantee` or a `curve`.
 *
 * - `guarantee` is the ratio to keep. Its `start` lies from 0 to 1, and is 0.25 by default: the later
 *   releases start, the sooner they can end.
 * - `curve` is a_1, …, a_q, the chance that a seat is still held after each step.
 */
export type GuardOptions =
  | { readonly guarantee: number; readonly start?: number; readonly curve?: undefined }
  | {
      readonly curve: readonly number[];
      readonly guarantee?: undefined;
      readonly start?: undefined;
    };

/**
 * This says how a policy is played, whatever its rule. It is plain data, so an executor can send it
 * to another thread beside the policy's name and settings.
 */
export interface Playing {
  /** The referee runs this guard around the policy. `guard` of `@groupmatch/policies` sets it. */
  readonly guard?: GuardOptions;
  /** The policy and its guard are told the clock, even where q is known. `onClock` sets it. */
  readonly onClock?: boolean;
  /** The policy is scored at the best `p` for each instance. A hunt's option `best` sets it. */
  readonly atBestP?: boolean;
}

/** This is a policy with its parameters set, ready to play. */
export interface Policy {
  /** The name shows the parameters that were set, and any guard: `binomial:p=0.25+guard=0.3`. */
  readonly name: string;
  /** This is the policy as its author wrote it. */
  readonly definition: PolicyDefinition;
  /** These are the parameters that were set. */
  readonly settings: Readonly<Record<string, number>>;
  /** This says how it is played. Without it, there is no guard, and the policy is told what it asks for. */
  readonly playing?: Playing;
  /** This is the structure that it declares, if that holds for the way it is played. */
  readonly structure: Structure | undefined;
  /** Only a guarded policy has this. `advisor` is the policy inside, whose definition and settings it shares. */
  readonly guard?: GuardOptions & { readonly advisor: Policy };
  /**
   * Gives the same policy with more parameters set.
   *
   * @throws `InputError` if it has no such parameter, or the value is not of its kind.
   */
  with(settings: Readonly<Record<string, number>>): Policy;
  /** Begins one run. A referee calls this, and so may a policy that plays another inside itself. */
  start(setting: Setting): Decide;
  /** Gives the ratio that is proven for such instances, or null if none is. */
  guarantee(facts: Facts): number | null;
  /** Gives the right vertex that costs the guarantee most, if the proof can name one. */
  limitedBy?(facts: Facts): Burst | undefined;
}

/** This is a policy under a guard. Only a referee can play it, since the guard holds the referee's seats. */
export interface GuardedPolicy extends Policy {
  /** These are the guard's options, with the policy inside it as `advisor`. */
  readonly guard: NonNullable<Policy["guard"]>;
  /** Sets parameters of the advisor, and keeps the guard. */
  with(settings: Readonly<Record<string, number>>): GuardedPolicy;
  /** No setting has the type `never`, so one policy cannot start a guarded one inside itself. */
  start(setting: never): never;
}
