import type { Policy } from "../policy.ts";
import type { Step } from "../referee/step.ts";
import type { LiveGroup, LiveSetting } from "./check-live-input.ts";
import { LiveGame } from "./live-game.ts";

/** Plays a policy on groups as they come. It decides as `play` does on the same order and seed. */
export class Referee {
  readonly #game: LiveGame;

  constructor(policy: Policy | string, setting: LiveSetting, { seed = 1 }: { seed?: number } = {}) {
    this.#game = new LiveGame(policy, setting, seed);
  }

  /**
   * Decides on a group. Bad input throws an `InputError` and changes nothing. After a
   * `PolicyError` the policy's state is unknown, so every later call throws it again.
   */
  arrive(arrival: LiveGroup): Step {
    return this.#game.arrive(arrival);
  }
}
