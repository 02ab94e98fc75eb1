import {
  type Decide,
  type Decision,
  membersOf,
  type PackedGraph,
  type PackedInstance,
  type Policy,
  quote,
} from "@groupmatch/core";
import type { ArrivalClock } from "../arrivals/clock.ts";
import { GuardedRun } from "../guard/guarded-run.ts";
import { type OrderUse, SeenOptimum } from "../guard/seen-optimum.ts";
import { GroupArrival } from "./arrival.ts";
import type { Draws } from "./draws.ts";
import { IndexedGraph } from "./indexed-graph.ts";
import { MatcherPool, type SeenKind } from "./matcher-pool.ts";
import { policyErrorOf } from "./policy-error.ts";
import { readDecision } from "./read-decision.ts";
import { RunMatching } from "./run-matching.ts";
import { RunSetting } from "./setting.ts";
import type { Outcome } from "./step.ts";
import { TakenSeats } from "./taken-seats.ts";
import { type Told, toldOf } from "./told.ts";
import type { ToldDemand } from "./told-demand.ts";
import { refuseIfCountNeeded, Violation, violationAt } from "./violation.ts";

/** A grouping of a graph, kept apart from it because a hunt tries many groupings of one graph. */
export type NamedGroups = Pick<PackedInstance, "groups" | "groupNames">;

/**
 * Gives the advice that a guard is to weigh, or undefined if there is none. `ask` puts the question to the
 * advisor, and throws its `Violation`. `read` takes a decision that was made elsewhere.
 */
export type Advise = (
  ask: () => Outcome,
  read: (decision: Decision) => Outcome,
) => Outcome | undefined;

const askAdvisor: Advise = (ask) => ask();

/**
 * The referee shows a policy each group, and lets only legal decisions stand. Scoring, `play` and live use all go
 * through here. It serves one graph, and one run at a time.
 */
export class PackedReferee {
  readonly indexed: IndexedGraph;
  readonly clock: ArrivalClock;
  private readonly demand: ToldDemand | undefined;
  private readonly matchers: MatcherPool;
  private readonly taken: TakenSeats;
  private decide: Decide = () => "skip";
  private guardedRun: GuardedRun | undefined;
  private told: Told = { groups: 0 };
  /** This heaviest matching of the groups seen is made at the first guarded run, and later ones use it again. */
  private seen: SeenOptimum | undefined;
  private step = 0;

  constructor(graph: PackedGraph, clock: ArrivalClock, demand?: ToldDemand) {
    this.demand = demand;
    this.indexed = new IndexedGraph(graph);
    this.clock = clock;
    this.matchers = new MatcherPool(graph);
    this.taken = new TakenSeats(graph);
  }

  /** Plays one whole run, and throws a `PolicyError` at a fault. Between runs, the graph may be refilled. */
  play(
    policy: Policy,
    { groups, groupNames }: NamedGroups,
    order: Int32Array,
    draws: Draws,
    use?: OrderUse,
  ) {
    try {
      this.start(policy, draws, order.length, use);
      const outcomes: Outcome[] = [];
      for (const group of order) {
        const time = draws.times?.[outcomes.length];
        outcomes.push(this.arrive(groupNames[group], membersOf(groups, group), time));
      }
      return outcomes;
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      refuseIfCountNeeded(error, policy, "leave out onClock(…)");
      const names = Array.from(order, (group) => groupNames[group]);
      throw policyErrorOf(error, policy, { seed: draws.seed, order: names });
    } finally {
      this.matchers.takeBackAll();
    }
  }

  /** Begins a run, which is on the clock if `groups` is undefined. This and `arrive` throw a `Violation`. */
  start(
    policy: Policy,
    { random, coins = random }: Draws,
    groups: number | undefined,
    use: OrderUse = "new",
  ): void {
    const { indexed, matchers, taken, clock } = this;
    const { guard } = policy;
    taken.clear();
    this.step = 0;
    const told = toldOf(policy, groups, clock, this.demand);
    this.told = told.policy;
    this.guardedRun = undefined;
    if (guard) {
      this.seen ??= new SeenOptimum(indexed.graph);
      this.seen.begin(use);
      this.guardedRun = new GuardedRun(guard, told.guard, this.seen, taken, coins);
    }
    const newMatching = (kind: SeenKind) => new RunMatching(indexed, matchers.take(kind));
    try {
      const setting = new RunSetting(indexed, random, newMatching, this.told);
      this.decide = (guard?.advisor ?? policy).start(setting);
    } catch (error) {
      throw violationAt(error, "at its start");
    }
    if (typeof this.decide !== "function") {
      throw new Violation("did not return a function from `start`");
    }
  }

  /** Decides on a group, whose `members` must be ascending and in name order. `advise` matters only under a guard. */
  arrive(
    group: string,
    members: Int32Array,
    time: number | undefined,
    advise = askAdvisor,
  ): Outcome {
    const { indexed, taken, guardedRun } = this;
    const arrival = new GroupArrival(indexed, taken, group, members, ++this.step, this.told, time);
    if (!guardedRun) return this.consult(arrival, members);
    const read = (decision: Decision) => readDecision(indexed, decision, members);
    const advice = () => advise(() => this.consult(arrival, members), read);
    const heaviest = () => read({ accepted: arrival.heaviestMatching(arrival.isFree) });
    return this.take(guardedRun.arrive(members, time, advice, heaviest));
  }

  /** Counts the seats of a right vertex that the next group may take, and those that a guard still holds. */
  seatsAt(right: number): { left: number; held: number } {
    return { left: this.taken.leftAt(right), held: this.taken.heldAt(right) };
  }

  /** Asks the policy. Its decision takes its seats at once, unless a guard has yet to weigh it. */
  private consult(arrival: GroupArrival, members: Int32Array): Outcome {
    const { decide, step } = this;
    const { group } = arrival;
    let decision: (Decision & { reply?: unknown }) | undefined;
    try {
      decision = decide(arrival);
      const outcome = readDecision(this.indexed, decision, members);
      return this.guardedRun ? outcome : this.take(outcome);
    } catch (error) {
      // A decision that another program made comes with the line that it wrote.
      const reply = typeof decision?.reply === "string" ? `, in the reply ${decision.reply}` : "";
      throw violationAt(error, `at step ${step}, the group ${quote(group)}${reply}`);
    }
  }

  private take(outcome: Outcome): Outcome {
    const { taken } = this;
    const { edgeRight, rightNames } = this.indexed.graph;
    for (const edge of outcome.accepted) {
      const right = edgeRight[edge];
      if (taken.leftAt(right) === 0) {
        throw new Violation(`took ${quote(rightNames[right])}, which is already taken`);
      }
      const seat = outcome.seats?.get(edge);
      if (seat !== undefined && taken.has(right, seat)) outcome.seats?.delete(edge);
      taken.take(right, seat);
    }
    return outcome;
  }
}
