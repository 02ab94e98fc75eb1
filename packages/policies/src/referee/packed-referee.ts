import { type PackedInstance, quote, type Random } from "@groupmatch/core";
import { capacityOf, findEdge, membersOf, NONE, type PackedGraph } from "@groupmatch/core/internal";
import type { Clock, Decide, Decision, Pair, Policy } from "../policy.ts";
import { GroupArrival, includesSorted } from "./arrival.ts";
import type { Draws } from "./draws.ts";
import { IndexedGraph } from "./indexed-graph.ts";
import { MatcherPool } from "./matcher-pool.ts";
import { policyErrorOf } from "./policy-error.ts";
import { RunMatching } from "./run-matching.ts";
import { RunSetting } from "./setting.ts";
import type { Outcome } from "./step.ts";
import { TakenSeats } from "./taken-seats.ts";
import { Violation, violationAt } from "./violation.ts";

/** The groups of a graph. A hunt tries many for one graph. */
export type NamedGroups = Pick<PackedInstance, "groups" | "groupNames">;

const SKIPPED: Outcome = { skipped: true, accepted: [], blocked: [] };

/**
 * The referee: it shows a policy each group, and lets only legal decisions stand. Scoring, `play`
 * and the live `Referee` all go through here. It serves one graph, and one run at a time.
 */
export class PackedReferee {
  readonly indexed: IndexedGraph;
  readonly clock: Clock;
  private readonly matchers: MatcherPool;
  private readonly taken: TakenSeats;
  private decide: Decide = () => "skip";
  private onClock = false;
  private step = 0;

  constructor(graph: PackedGraph, clock: Clock) {
    this.indexed = new IndexedGraph(graph);
    this.clock = clock;
    this.matchers = new MatcherPool(graph);
    this.taken = new TakenSeats(graph);
  }

  /** One whole run, which throws a `PolicyError`. The graph's edges may change afterwards. */
  play(policy: Policy, { groups, groupNames }: NamedGroups, order: Int32Array, draws: Draws) {
    try {
      this.start(policy, draws.random, order.length);
      const outcomes: Outcome[] = [];
      for (const group of order) {
        const time = draws.times?.[outcomes.length];
        outcomes.push(this.arrive(groupNames[group], membersOf(groups, group), time));
      }
      return outcomes;
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      const names = Array.from(order, (group) => groupNames[group]);
      const { seed } = draws;
      throw policyErrorOf(error, { policy: policy.name, seed, order: names });
    } finally {
      this.matchers.takeBackAll();
    }
  }

  /** Begins a run. This and `arrive` throw a `Violation`. */
  start(policy: Policy, random: Random, groups: number | undefined): void {
    const { indexed, matchers } = this;
    this.taken.clear();
    this.step = 0;
    this.onClock = policy.definition.onClock === true;
    const setting = new RunSetting(
      indexed,
      random,
      (kind) => new RunMatching(indexed, matchers.take(kind)),
      this.onClock ? this.clock : groups,
    );
    try {
      this.decide = policy.start(setting);
    } catch (error) {
      throw violationAt(error, "at its start");
    }
    if (typeof this.decide !== "function") {
      throw new Violation("did not return a function from `start`");
    }
  }

  /** `members` must be ascending, and in name order. */
  arrive(group: string, members: Int32Array, time: number | undefined): Outcome {
    const { indexed, taken, decide } = this;
    const shownTime = this.onClock ? time : undefined;
    const step = ++this.step;
    let decision: (Decision & { reply?: unknown }) | undefined;
    try {
      decision = decide(new GroupArrival(indexed, taken, group, members, step, shownTime));
      return this.enforce(decision, members);
    } catch (error) {
      // A decision that another program made comes with the line that it wrote.
      const reply = typeof decision?.reply === "string" ? `, in the reply ${decision.reply}` : "";
      throw violationAt(error, `at step ${step}, the group ${quote(group)}${reply}`);
    }
  }

  private enforce(decision: Decision, members: Int32Array): Outcome {
    if (decision === "skip") return SKIPPED;
    if (!Array.isArray(decision?.accepted) || !Array.isArray(decision.blocked ?? [])) {
      throw new Violation('returned neither "skip" nor { accepted: [...] }');
    }
    const seats = this.indexed.graph.capacity && new Map<number, number>();
    const accepted = this.edgesOf(decision.accepted, members, seats);
    const blocked = this.edgesOf(decision.blocked ?? [], members, seats);
    this.take(accepted, seats);
    return { skipped: false, accepted, blocked, seats };
  }

  /** The seats that they name go to `seats`. */
  private edgesOf(
    pairs: readonly Pair[],
    members: Int32Array,
    seats?: Map<number, number>,
  ): number[] {
    const { indexed } = this;
    const { graph } = indexed;
    const edges: number[] = [];
    for (const pair of pairs) {
      const { left, right, seat } = pair ?? {};
      const leftId = indexed.leftOf(left);
      if (!includesSorted(members, leftId)) {
        const name = quote(String(left));
        throw new Violation(`chose ${name}, which is not a vertex of the arriving group`);
      }
      const edge = findEdge(graph, leftId, indexed.rightOf(right));
      if (edge === NONE || graph.edgeWeight[edge] === 0) {
        const fault = edge === NONE ? "does not exist" : "weighs 0 and is never matched";
        const ends = `from ${quote(left)} to ${quote(String(right))}`;
        throw new Violation(`chose an edge ${ends} that ${fault}`);
      }
      edges.push(edge);
      if (!seats || seat === undefined) continue;
      if (
        !(Number.isInteger(seat) && seat >= 1 && seat <= capacityOf(graph, graph.edgeRight[edge]))
      ) {
        throw new Violation(`chose the seat ${String(seat)}, which ${quote(right)} does not have`);
      }
      seats.set(edge, seat - 1);
    }
    return edges.length > 1 ? edges.sort((a, b) => a - b) : edges;
  }

  private take(edges: readonly number[], seats?: Map<number, number>): void {
    const { edgeLeft, edgeRight, leftNames, rightNames } = this.indexed.graph;
    let previousLeft = NONE;
    for (const edge of edges) {
      const left = edgeLeft[edge];
      const right = edgeRight[edge];
      if (left === previousLeft) throw new Violation(`matched ${quote(leftNames[left])} twice`);
      if (this.taken.leftAt(right) === 0) {
        throw new Violation(`took ${quote(rightNames[right])}, which is already taken`);
      }
      const seat = seats?.get(edge);
      if (seat !== undefined && this.taken.has(right, seat)) seats?.delete(edge);
      this.taken.take(right, seat);
      previousLeft = left;
    }
  }
}
