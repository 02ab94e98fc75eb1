import {
  type AllowedMatching,
  type Clock,
  capacityOf,
  type KnownDemand,
  type Random,
  type SeenGreedyMatching,
  type Setting,
} from "@groupmatch/core";
import type { IndexedGraph } from "./indexed-graph.ts";
import type { SeenKind } from "./matcher-pool.ts";
import type { Told } from "./told.ts";
import { UnknownGroupCount, Violation } from "./violation.ts";

type NewMatching = (kind: SeenKind) => SeenGreedyMatching & AllowedMatching;

/** This is what a policy is told at the start of a run. */
export class RunSetting implements Setting {
  readonly right: readonly string[];
  readonly capacityOf: (right: string) => number;
  readonly random: Random;
  readonly onClock: boolean;
  readonly matching: NewMatching;
  readonly #told: Told;

  constructor(indexed: IndexedGraph, random: Random, matching: NewMatching, told: Told) {
    this.right = indexed.rightNames;
    this.capacityOf = (right) => capacityOf(indexed.graph, indexed.knownRight(right));
    this.random = random;
    this.matching = matching;
    this.onClock = "clock" in told;
    this.#told = told;
  }

  get groups(): number {
    if ("groups" in this.#told) return this.#told.groups;
    throw new UnknownGroupCount();
  }

  get demand(): KnownDemand | undefined {
    return this.#told.demand?.known();
  }

  get clock(): Clock {
    if ("clock" in this.#told) return this.#told.clock;
    throw new Violation("asked for the clock without declaring `onClock: true`");
  }
}
