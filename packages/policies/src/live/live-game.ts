import { InputError } from "@groupmatch/core";
import { declaredTwice, quote, refuse } from "@groupmatch/core/internal";
import { clockOf } from "../arrivals/clock.ts";
import { getPolicy } from "../built-in.ts";
import type { Policy } from "../policy.ts";
import { Foul, Game, UnknownGroupCount } from "../referee/game.ts";
import { PolicyError } from "../referee/policy-error.ts";
import { type Step, toStep } from "../referee/step.ts";
import { policyStream } from "../referee/table.ts";
import { checkLiveSetting, type LiveGroup, type LiveSetting } from "./check-live-input.ts";
import { type Incoming, IncomingObject } from "./incoming.ts";
import { LineReader } from "./line-reader.ts";
import { LiveBoard } from "./live-board.ts";

/** The work of a `Referee`, with a second way in for lines of JSON. */
export class LiveGame {
  readonly #policy: Policy;
  readonly #setting: LiveSetting;
  readonly #seed: number;
  readonly #board: LiveBoard;
  readonly #game: Game;
  readonly #arrived = new Set<string>();
  #reader: LineReader | undefined;
  #latestTime = 0;
  #failure: PolicyError | undefined;

  constructor(policy: Policy | string, setting: LiveSetting, seed: number) {
    checkLiveSetting(setting);
    const { right, groups, horizon, distribution = { kind: "uniform" } } = setting;
    this.#policy = getPolicy(policy);
    this.#setting = { ...setting };
    this.#seed = seed;
    if (this.#policy.definition.onClock && horizon === undefined) {
      const message = `the policy ${quote(this.#policy.name)} runs on a clock`;
      refuse("bad-setting", message, "give a `horizon`, and a `time` with each group");
    }
    this.#board = new LiveBoard(right);
    const clock = clockOf({ kind: "clock", horizon: horizon ?? 1, distribution });
    this.#game = this.#guarded(
      () => new Game(this.#board, this.#policy, policyStream(seed), clock, groups),
    );
  }

  arrive(arrival: LiveGroup): Step {
    if (this.#failure) throw this.#failure;
    return this.decide(new IncomingObject(arrival, this.#board));
  }

  /** Reads a line of JSON for `decide`, or gives undefined: then parse it, and use `arrive`. */
  fromLine(line: string): Incoming | undefined {
    if (this.#failure) throw this.#failure;
    this.#reader ??= new LineReader(this.#board.rightNames);
    return this.#reader.read(line);
  }

  /** Decides on a group. One from a line must be of the latest line read. */
  decide(incoming: Incoming): Step {
    const { group, time } = incoming;
    this.#checkTurn(group, time);
    const members = this.#board.admit(incoming);
    this.#arrived.add(group);
    if (this.#setting.groups) this.#board.expectGrowth(this.#setting.groups / this.#arrived.size);
    this.#latestTime = time ?? this.#latestTime;
    const outcome = this.#guarded(() => this.#game.arrive(group, members, time));
    return toStep(this.#board.graph, group, outcome, time);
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

  #guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Foul)) throw error;
      const policy = this.#policy.name;
      if (error instanceof UnknownGroupCount && this.#arrived.size === 0) {
        const remedy = "give `groups`, or use the policy continuous";
        refuse("bad-setting", `the policy ${quote(policy)} needs the number of groups`, remedy);
      }
      const order = [...this.#arrived];
      this.#failure = new PolicyError({ policy, cause: error.message, seed: this.#seed, order });
      throw this.#failure;
    }
  }
}
