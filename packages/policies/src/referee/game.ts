import type { MatchingKind, Random } from "@groupmatch/core";
import { findEdge, NONE, quote } from "@groupmatch/core/internal";
import type { Clock, Decide, Pair, Policy, Setting } from "../policy.ts";
import { ArrivalMatching } from "./arrival-matching.ts";
import type { Board } from "./board.ts";
import { GroupArrival, includesSorted } from "./group-arrival.ts";

/** What became of one group. The lists hold edges. */
export interface Outcome {
  readonly skipped: boolean;
  readonly accepted: readonly number[];
  readonly blocked: readonly number[];
}

/** The policy threw or broke a rule. The message goes on from "the policy X …". */
export class Foul extends Error {}

/** The policy asked for the number of groups, and this game does not know it. */
export class UnknownGroupCount extends Foul {}

const SKIPPED: Outcome = { skipped: true, accepted: [], blocked: [] };

/** One run of a policy. Only legal decisions reach the board. */
export class Game {
  private readonly board: Board;
  private readonly onClock: boolean;
  private readonly decide: Decide;
  private step = 0;

  constructor(board: Board, policy: Policy, random: Random, clock: Clock, groups?: number) {
    this.board = board;
    this.onClock = policy.definition.onClock === true;
    const setting = new GameSetting(board, random, this.onClock ? clock : groups);
    try {
      this.decide = policy.start(setting);
    } catch (error) {
      throw asFoul(error, "at its start");
    }
    if (typeof this.decide !== "function") {
      throw new Foul("did not return a function from `start`");
    }
  }

  /** `members` must be ascending, and in name order. */
  arrive(group: string, members: Int32Array, time: number | undefined): Outcome {
    const { board, decide } = this;
    const shownTime = this.onClock ? time : undefined;
    const step = ++this.step;
    try {
      const decision = decide(new GroupArrival(board, group, members, step, shownTime));
      if (decision === "skip") return SKIPPED;
      if (!Array.isArray(decision?.accepted) || !Array.isArray(decision.blocked ?? [])) {
        throw new Foul('returned neither "skip" nor { accepted: [...] }');
      }
      const accepted = this.edgesOf(decision.accepted, members);
      const blocked = this.edgesOf(decision.blocked ?? [], members);
      this.take(accepted);
      return { skipped: false, accepted, blocked };
    } catch (error) {
      throw asFoul(error, `at step ${step}, the group ${quote(group)}`);
    }
  }

  private edgesOf(pairs: readonly Pair[], members: Int32Array): number[] {
    const { board } = this;
    const { graph } = board;
    const edges: number[] = [];
    for (const pair of pairs) {
      const { left, right } = pair ?? {};
      const leftId = board.leftOf(left);
      if (!includesSorted(members, leftId)) {
        throw new Foul(`chose ${quote(String(left))}, which is not a vertex of the arriving group`);
      }
      const edge = findEdge(graph, leftId, board.rightOf(right));
      if (edge === NONE || graph.edgeWeight[edge] === 0) {
        const fault = edge === NONE ? "does not exist" : "weighs 0 and is never matched";
        const ends = `from ${quote(left)} to ${quote(String(right))}`;
        throw new Foul(`chose an edge ${ends} that ${fault}`);
      }
      edges.push(edge);
    }
    return edges.sort((a, b) => a - b);
  }

  private take(edges: readonly number[]): void {
    const { takenBy, graph } = this.board;
    let previousLeft = NONE;
    for (const edge of edges) {
      const left = graph.edgeLeft[edge];
      const right = graph.edgeRight[edge];
      if (left === previousLeft) throw new Foul(`matched ${quote(graph.leftNames[left])} twice`);
      if (takenBy[right] !== NONE) {
        throw new Foul(`took ${quote(graph.rightNames[right])}, which is already taken`);
      }
      takenBy[right] = edge;
      previousLeft = left;
    }
  }
}

function asFoul(error: unknown, when: string): Foul {
  const foul = error instanceof Foul ? error : new Foul(`threw ${describeThrown(error)}`);
  foul.message += ` (${when})`;
  return foul;
}

const describeThrown = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : quote(String(error));

class GameSetting implements Setting {
  readonly right: readonly string[];
  readonly random: Random;
  readonly matching: (kind: MatchingKind) => ArrivalMatching;
  /** The number of groups or the clock, never both. */
  readonly #told: Clock | number | undefined;

  constructor(board: Board, random: Random, told: Clock | number | undefined) {
    this.right = board.rightNames;
    this.random = random;
    this.matching = (kind) => new ArrivalMatching(board, kind);
    this.#told = told;
  }

  get groups(): number {
    if (typeof this.#told === "number") return this.#told;
    if (this.#told === undefined) throw new UnknownGroupCount("needs the number of groups");
    throw new Foul("runs on a clock, so it is not told the number of groups");
  }

  get clock(): Clock {
    if (typeof this.#told === "object") return this.#told;
    throw new Foul("asked for the clock without declaring `onClock: true`");
  }
}
