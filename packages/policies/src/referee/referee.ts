import type { Policy } from "../policy.ts";
import type { LiveGroup, LiveSetting } from "./live-input.ts";
import { LiveReferee } from "./live-referee.ts";
import type { Step } from "./step.ts";

/** Plays a policy on groups as they come. It decides as `play` does on the same order and seed. */
export class Referee {
  readonly #live: LiveReferee;

  constructor(policy: Policy | string, setting: LiveSetting, { seed = 1 }: { seed?: number } = {}) {
    this.#live = new LiveReferee(policy, setting, seed);
  }

  /**
   * Decides on a group. Bad input throws an `InputError` and changes nothing. After a
   * `PolicyError` the policy's state is unknown, so every later call throws it again. A guard
   * overrides an advisor that fails, and the step then has a `fault`.
   */
  arrive(arrival: LiveGroup): Step {
    return this.#live.arrive(arrival);
  }
}
