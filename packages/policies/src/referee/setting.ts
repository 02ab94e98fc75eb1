import type { MatchingKind, Random } from "@groupmatch/core";
import type { Clock, SeenGreedyMatching, Setting } from "../policy.ts";
import { UnknownGroupCount, Violation } from "./violation.ts";

type NewMatching = (kind: MatchingKind) => SeenGreedyMatching;

/** What a policy is told at the start of a run. */
export class RunSetting implements Setting {
  readonly right: readonly string[];
  readonly random: Random;
  readonly matching: NewMatching;
  /** The number of groups or the clock, never both. */
  readonly #told: Clock | number | undefined;

  constructor(
    right: readonly string[],
    random: Random,
    matching: NewMatching,
    told: Clock | number | undefined,
  ) {
    this.right = right;
    this.random = random;
    this.matching = matching;
    this.#told = told;
  }

  get groups(): number {
    if (typeof this.#told === "number") return this.#told;
    if (this.#told === undefined) throw new UnknownGroupCount("needs the number of groups");
    throw new Violation("runs on a clock, so it is not told the number of groups");
  }

  get clock(): Clock {
    if (typeof this.#told === "object") return this.#told;
    throw new Violation("asked for the clock without declaring `onClock: true`");
  }
}
