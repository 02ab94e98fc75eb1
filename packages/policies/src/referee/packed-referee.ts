import { type PackedInstance, quote } from "@groupmatch/core";
import { membersOf, type PackedGraph } from "@groupmatch/core/internal";
import { UnfitHistory } from "../forecast/past-groups.ts";
import { curveFor } from "../guard/curve.ts";
import { GuardedRun } from "../guard/guarded-run.ts";
import { withinPool } from "../guard/within-pool.ts";
import type { Clock, Decide, Decision, Policy } from "../policy.ts";
import { GroupArrival } from "./arrival.ts";
import type { Draws } from "./draws.ts";
import { IndexedGraph } from "./indexed-graph.ts";
import { MatcherPool } from "./matcher-pool.ts";
import { policyErrorOf } from "./policy-error.ts";
import { readDecision } from "./read-decision.ts";
import { RunMatching } from "./run-matching.ts";
import { RunSetting } from "./setting.ts";
import type { Outcome, Step } from "./step.ts";
import { TakenSeats } from "./taken-seats.ts";
import { UnknownGroupCount, Violation, violationAt } from "./violation.ts";

/** The groups of a graph. A hunt tries many for one graph. */
export type NamedGroups = Pick<PackedInstance, "groups" | "groupNames">;

/**
 * The referee: it shows a policy each group, and lets only legal decisions stand. Scoring, `play`
 * and the live `Referee` all go through here. It serves one graph, and one run at a time.
 */
export class PackedReferee {
  readonly indexed: IndexedGraph;
  readonly clock: Clock;
  private readonly matchers: MatcherPool;
  private readonly taken: TakenSeats;
  /** Then a guard overrides an advisor that fails. In a score, that would hide the fault. */
  private readonly isLive: boolean;
  private decide: Decide = () => "skip";
  private guard: GuardedRun | undefined;
  private onClock = false;
  private step = 0;

  constructor(graph: PackedGraph, clock: Clock, isLive = false) {
    this.isLive = isLive;
    this.indexed = new IndexedGraph(graph);
    this.clock = clock;
    this.matchers = new MatcherPool(graph);
    this.taken = new TakenSeats(graph);
  }

  /** One whole run, which throws a `PolicyError`. The graph's edges may change afterwards. */
  play(policy: Policy, { groups, groupNames }: NamedGroups, order: Int32Array, draws: Draws) {
    try {
      this.start(policy, draws, order.length);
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
  start(policy: Policy, { random, coins = random }: Draws, groups: number | undefined): void {
    const { indexed, matchers, taken } = this;
    const { guard } = policy;
    taken.clear();
    this.step = 0;
    this.onClock = policy.definition.onClock === true;
    this.guard = undefined;
    if (guard) {
      if (groups === undefined) throw new UnknownGroupCount("needs the number of groups");
      this.guard = new GuardedRun(curveFor(guard, groups), matchers.take("heaviest"), taken, coins);
    }
    const setting = new RunSetting(
      indexed,
      random,
      (kind) => new RunMatching(indexed, matchers.take(kind)),
      this.onClock ? this.clock : groups,
    );
    try {
      this.decide = (guard?.advisor ?? policy).start(setting);
    } catch (error) {
      if (error instanceof UnfitHistory) throw error;
      throw violationAt(error, "at its start");
    }
    if (typeof this.decide !== "function") {
      throw new Violation("did not return a function from `start`");
    }
  }

  /** `members` must be ascending, and in name order. A guard takes `recorded` in place of the advice. */
  arrive(group: string, members: Int32Array, time: number | undefined, recorded?: Step): Outcome {
    const { indexed, taken, guard } = this;
    const shownTime = this.onClock ? time : undefined;
    const arrival = new GroupArrival(indexed, taken, group, members, ++this.step, shownTime);
    if (!guard) return this.consult(arrival, members, (outcome) => this.take(outcome));

    let fault: Violation | undefined;
    const advise = (): Outcome | undefined => {
      try {
        return recorded?.stalled
          ? undefined
          : this.consult(arrival, members, (advice) => withinPool(advice, indexed.graph, taken));
      } catch (error) {
        if (!this.isLive || !(error instanceof Violation)) throw error;
        fault = error;
        return undefined;
      }
    };
    const replay = (): Outcome | undefined => {
      advise();
      if (!recorded || recorded.overridden) return undefined;
      return withinPool(
        readDecision(indexed, recorded.skipped ? "skip" : recorded, members),
        indexed.graph,
        taken,
      );
    };
    const heaviest = () =>
      readDecision(indexed, { accepted: arrival.heaviestMatching(arrival.isFree) }, members);
    const outcome = this.take(guard.arrive(members, recorded ? replay : advise, heaviest));
    return fault ? { ...outcome, fault } : outcome;
  }

  /** Asks the policy, and has `enforce` deal with the seats that it wants. */
  private consult(
    arrival: GroupArrival,
    members: Int32Array,
    enforce: (outcome: Outcome) => Outcome,
  ): Outcome {
    const { decide, step } = this;
    const { group } = arrival;
    let decision: (Decision & { reply?: unknown }) | undefined;
    try {
      decision = decide(arrival);
      return enforce(readDecision(this.indexed, decision, members));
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
