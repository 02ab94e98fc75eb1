import { InputError, type Policy, quote, refuse } from "@groupmatch/core";
import {
  compareNames,
  declaredTwice,
  GrowingGraph,
  NONE,
  refuseUnknownRight,
} from "@groupmatch/core/internal";
import { clockOf } from "../arrivals/clock.ts";
import { streamsOf } from "./draws.ts";
import { LiveDemand } from "./live-demand.ts";
import {
  checkLiveGroup,
  checkLiveSetting,
  type LiveGroup,
  type LiveSetting,
} from "./live-input.ts";
import { hasVertices, packGroup } from "./pack-group.ts";
import { type Advise, PackedReferee } from "./packed-referee.ts";
import { type PolicyError, policyErrorOf } from "./policy-error.ts";
import { type Step, toStep } from "./step.ts";
import { refuseIfCountNeeded, Violation } from "./violation.ts";

/** Checks and packs live groups for the referee, and keeps a guarded run going when its advisor fails. */
export class LiveReferee {
  readonly #policy: Policy;
  readonly #setting: LiveSetting;
  readonly #seed: number;
  readonly #graph: GrowingGraph;
  /** The packed referee makes every decision. This class only checks and packs what comes in. */
  readonly #packed: PackedReferee;
  readonly #demand: LiveDemand | undefined;
  readonly #arrived = new Set<string>();
  #latestTime = 0;
  #failure: PolicyError | undefined;

  constructor(policy: Policy, setting: LiveSetting, seed: number) {
    checkLiveSetting(setting);
    const { right, groups, horizon, distribution = { kind: "uniform" } } = setting;
    this.#policy = policy;
    this.#setting = { ...setting };
    this.#seed = seed;
    if (this.#policy.definition.onClock && horizon === undefined) {
      const message = `the policy ${quote(this.#policy.name)} runs on a clock`;
      refuse("bad-setting", message, "give a `horizon`, and a `time` with each group");
    }
    if (policy.playing?.onClock && groups !== undefined) {
      const message = `the policy ${quote(policy.name)} is played on a clock`;
      refuse("bad-setting", message, "give a `horizon`, and leave out `groups`");
    }
    const rightNames = right.toSorted(compareNames);
    this.#graph = GrowingGraph.withCapacities(rightNames, setting.capacity ?? {});
    const clock = clockOf({ kind: "clock", horizon: horizon ?? 1, distribution });
    const { demand } = setting;
    this.#demand = demand === undefined ? undefined : new LiveDemand(demand, setting);
    this.#packed = new PackedReferee(this.#graph, clock, this.#demand);
    this.#reportingViolations(() => this.#packed.start(policy, streamsOf(seed, policy), groups));
  }

  get arrivedCount(): number {
    return this.#arrived.size;
  }

  seatsAt(name: string): { left: number; held: number } {
    const right = this.#packed.indexed.rightOf(name);
    if (right !== NONE) return this.#packed.seatsAt(right);
    // A right vertex of capacity 0 is left out of the graph.
    const all = this.#setting.right;
    return all.includes(name) ? { left: 0, held: 0 } : refuseUnknownRight(String(name), all);
  }

  /** Says whether a group is just as it was when it arrived, with the `count` left vertices from `first` on. */
  isUnchanged({ left }: LiveGroup, first: number, count: number): boolean {
    return hasVertices(
      this.#graph,
      this.#packed.indexed,
      left,
      { first, count },
      this.#setting.capacity,
    );
  }

  get leftCount(): number {
    return this.#graph.leftNames.length;
  }

  /** Decides on a group. A replay gives `through`, to put a journal's decision in the place of the advisor's. */
  arrive(arrival: LiveGroup, through?: (tolerant: Advise) => Advise): Step {
    if (this.#failure) throw this.#failure;
    checkLiveGroup(arrival);
    const { group, time } = arrival;
    this.#checkTurn(group, time);
    const line = this.#demand?.check(arrival.line) ?? 0;
    const members = packGroup(this.#graph, this.#packed.indexed, arrival, this.#setting.capacity);
    this.#demand?.admit(line);
    this.#arrived.add(group);
    this.#latestTime = time ?? this.#latestTime;
    let fault: Violation | undefined;
    // In a score, a fault ends the run. Here the guard overrides the advisor, and the step says why.
    const tolerant: Advise = (ask) => {
      try {
        return ask();
      } catch (error) {
        if (!(error instanceof Violation)) throw error;
        fault = error;
        return undefined;
      }
    };
    const advise = through?.(tolerant) ?? tolerant;
    const outcome = this.#reportingViolations(() =>
      this.#packed.arrive(group, members, time, advise),
    );
    return toStep(this.#graph, group, fault ? { ...outcome, fault } : outcome, time);
  }

  #checkTurn(group: string, time: number | undefined): void {
    const { groups, horizon } = this.#setting;
    if (this.#arrived.has(group)) throw new InputError(declaredTwice("group", group));
    if (this.#arrived.size === groups) {
      const remedy = "start a new run; one that has only a horizon takes any number";
      refuse("too-many-groups", `all ${groups} announced groups have arrived`, remedy);
    }
    if (time === undefined) {
      if (horizon === undefined) return;
      refuse("bad-time", "the group has no `time`", `give one from 0 to ${horizon}`);
    }
    if (time < this.#latestTime) {
      const message = `time runs backwards, from ${this.#latestTime} to ${time}`;
      refuse("bad-time", message, "send groups in the order of their times, from 0");
    }
    if (horizon !== undefined && time > horizon) {
      refuse("bad-time", `the time ${time} is past the horizon ${horizon}`, "start a new run");
    }
  }

  #reportingViolations<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      if (this.#arrived.size === 0) refuseIfCountNeeded(error, this.#policy, "give `groups`");
      const order = [...this.#arrived];
      this.#failure = policyErrorOf(error, this.#policy, { seed: this.#seed, order });
      throw this.#failure;
    }
  }
}
