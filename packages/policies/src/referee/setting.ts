import type { MatchingKind, Random } from "@groupmatch/core";
import { capacityOf } from "@groupmatch/core/internal";
import type { Clock, SeenGreedyMatching, Setting } from "../policy.ts";
import type { IndexedGraph } from "./indexed-graph.ts";
import { UnknownGroupCount, Violation } from "./violation.ts";

type NewMatching = (kind: MatchingKind) => SeenGreedyMatching;

/** What a policy is told at the start of a run. */
export class RunSetting implements Setting {
  readonly right: readonly string[];
  readonly capacityOf: (right: string) => number;
  readonly random: Random;
  readonly matching: NewMatching;
  /** The number of groups or the clock, never both. */
  readonly #told: Clock | number | undefined;

  constructor(
    indexed: IndexedGraph,
    random: Random,
    matching: NewMatching,
    told: Clock | number | undefined,
  ) {
    this.right = indexed.rightNames;
    this.capacityOf = (right) => capacityOf(indexed.graph, indexed.knownRight(right));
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
