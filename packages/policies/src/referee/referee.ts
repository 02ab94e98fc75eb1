import { InputError, quote, refuse } from "@groupmatch/core";
import {
  compareNames,
  declaredTwice,
  GrowingGraph,
  listCapacities,
  packCapacities,
} from "@groupmatch/core/internal";
import { clockOf } from "../arrivals/clock.ts";
import { getPolicy } from "../built-in.ts";
import type { Policy } from "../policy.ts";
import { streamsOf } from "./draws.ts";
import {
  checkLiveGroup,
  checkLiveSetting,
  type LiveGroup,
  type LiveSetting,
} from "./live-input.ts";
import { packGroup } from "./pack-group.ts";
import { PackedReferee } from "./packed-referee.ts";
import { type PolicyError, policyErrorOf } from "./policy-error.ts";
import { type Step, toStep } from "./step.ts";
import { UnknownGroupCount, Violation } from "./violation.ts";

/** For a journal of a guarded run: an advisor that has failed once may not repeat its decisions. */
export let arriveAsRecorded: (referee: Referee, arrival: LiveGroup, recorded: Step) => Step;

/** Plays a policy on groups as they come. It decides as `play` does on the same order and seed. */
export class Referee {
  readonly #policy: Policy;
  readonly #setting: LiveSetting;
  readonly #seed: number;
  readonly #graph: GrowingGraph;
  /** It makes every decision. This class only checks and packs what comes in. */
  readonly #packed: PackedReferee;
  readonly #arrived = new Set<string>();
  #latestTime = 0;
  #failure: PolicyError | undefined;

  constructor(policy: Policy | string, setting: LiveSetting, { seed = 1 }: { seed?: number } = {}) {
    checkLiveSetting(setting);
    const { right, groups, horizon, distribution = { kind: "uniform" } } = setting;
    this.#policy = getPolicy(policy);
    this.#setting = { ...setting };
    this.#seed = seed;
    if (this.#policy.definition.onClock && horizon === undefined) {
      const message = `the policy ${quote(this.#policy.name)} runs on a clock`;
      refuse("bad-setting", message, "give a `horizon`, and a `time` with each group");
    }
    const rightNames = right.toSorted(compareNames);
    const capacity = packCapacities(listCapacities(rightNames, setting.capacity ?? {}));
    this.#graph = new GrowingGraph(rightNames, capacity);
    const clock = clockOf({ kind: "clock", horizon: horizon ?? 1, distribution });
    this.#packed = new PackedReferee(this.#graph, clock, true);
    this.#reportingViolations(() =>
      this.#packed.start(this.#policy, streamsOf(seed, this.#policy), groups),
    );
  }

  /**
   * Decides on a group. Bad input throws an `InputError` and changes nothing. After a
   * `PolicyError` the policy's state is unknown, so every later call throws it again. A guard
   * overrides an advisor that fails, and the step then has a `fault`.
   */
  arrive(arrival: LiveGroup): Step {
    return this.#arrive(arrival);
  }

  static {
    arriveAsRecorded = (referee, arrival, recorded) => referee.#arrive(arrival, recorded);
  }

  #arrive(arrival: LiveGroup, recorded?: Step): Step {
    if (this.#failure) throw this.#failure;
    checkLiveGroup(arrival);
    const { group, time } = arrival;
    this.#checkTurn(group, time);
    const members = packGroup(this.#graph, this.#packed.indexed, arrival);
    this.#arrived.add(group);
    this.#latestTime = time ?? this.#latestTime;
    const outcome = this.#reportingViolations(() =>
      this.#packed.arrive(group, members, time, recorded),
    );
    return toStep(this.#graph, group, outcome, time);
  }

  #checkTurn(group: string, time: number | undefined): void {
    const { groups, horizon } = this.#setting;
    if (this.#arrived.has(group)) throw new InputError(declaredTwice("group", group));
    if (this.#arrived.size === groups) {
      const remedy = "announce more, or use a horizon and the policy continuous";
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
      const policy = this.#policy.name;
      if (error instanceof UnknownGroupCount && this.#arrived.size === 0) {
        const remedy = this.#policy.guard
          ? "a guard needs it: give `groups`"
          : "give `groups`, or use the policy continuous";
        refuse("bad-setting", `the policy ${quote(policy)} needs the number of groups`, remedy);
      }
      const order = [...this.#arrived];
      this.#failure = policyErrorOf(error, { policy, seed: this.#seed, order });
      throw this.#failure;
    }
  }
}
