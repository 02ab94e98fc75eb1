import type { MatchingKind, Random } from "@groupmatch/core";
import { capacityOf } from "@groupmatch/core/internal";
import type { Clock, SeenGreedyMatching, Setting } from "../policy.ts";
import type { IndexedGraph } from "./indexed-graph.ts";
import type { Told } from "./told.ts";
import { UnknownGroupCount, Violation } from "./violation.ts";

type NewMatching = (kind: MatchingKind) => SeenGreedyMatching;

/** What a policy is told at the start of a run. */
export class RunSetting implements Setting {
  readonly right: readonly string[];
  readonly capacityOf: (right: string) => number;
  readonly random: Random;
  readonly matching: NewMatching;
  readonly #told: Told;

  constructor(indexed: IndexedGraph, random: Random, matching: NewMatching, told: Told) {
    this.right = indexed.rightNames;
    this.capacityOf = (right) => capacityOf(indexed.graph, indexed.knownRight(right));
    this.random = random;
    this.matching = matching;
    this.#told = told;
  }

  get groups(): number {
    if ("clock" in this.#told)
      throw new Violation("runs on a clock, so it is not told the number of groups");
    if (this.#told.groups === undefined) throw new UnknownGroupCount();
    return this.#told.groups;
  }

  get clock(): Clock {
    if ("clock" in this.#told) return this.#told.clock;
    throw new Violation("asked for the clock without declaring `onClock: true`");
  }
}
