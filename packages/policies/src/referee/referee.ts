import { InputError, type Policy, quote, refuse } from "@groupmatch/core";
import { getPolicy } from "../built-in.ts";
import {
  decideAlike,
  type Entry,
  entryLine,
  failAt,
  openingLine,
  policyOf,
  readEntry,
  readOpening,
} from "../journal/lines.ts";
import { type AdvisorState, replaying, startingLate, stateAt } from "../journal/replay.ts";
import { jsonLine } from "../json-line.ts";
import { checkLiveGroup, type LiveGroup, type LiveSetting } from "./live-input.ts";
import { LiveReferee } from "./live-referee.ts";
import { PolicyError } from "./policy-error.ts";
import type { Step } from "./step.ts";

/** These are the options of a new `Referee`. */
export interface RefereeOptions {
  /** The seed fixes the random choices of the policy and its guard. The default is 1. */
  readonly seed?: number;
  /**
   * This is given each line of a journal, without its line end: the first when the referee is made,
   * and then one for each new group, before `arrive` returns. It must store the line before it returns,
   * so a promise is refused. If this throws, the referee throws that error from then on, since it has made a
   * decision that the journal lacks.
   */
  readonly record?: (line: string) => void;
}

/** These are the options of `Referee.resume`. */
export interface ResumeOptions {
  /**
   * This is the policy of the run. It must have the same settings and guard, which its `name` states.
   * A built-in one may be left out.
   */
  readonly policy?: Policy | string | undefined;
  /** This is given the lines that follow, as in a new referee. The earlier ones are not given again. */
  readonly record?: (line: string) => void;
}

/** Only `resume` can give this option, since the symbol is not exported. */
const RESUMED = Symbol("resumed");

/** Makes `record` refuse to work asynchronously, since a step must not be given out before its line is stored. */
function atOnce(record: (line: string) => unknown): (line: string) => void {
  const remedy = "store each line before returning, as appendFileSync and fsyncSync do";
  if (typeof record !== "function" || record.constructor.name === "AsyncFunction") {
    refuse("bad-option", "options.record must be a function that is not async", remedy);
  }
  return (line) => {
    if (!(record(line) instanceof Promise)) return;
    failAt(1, "options.record has returned a promise, so its line may not be stored", remedy);
  };
}

/** A group that has been answered. Its edges are in the graph, from the left vertex `first` on. */
interface Answered {
  readonly first: number;
  readonly count: number;
  /** The step is kept as JSON, which is small, and which no caller can change. */
  readonly step: string;
}

/**
 * A referee plays a policy on groups as they come. It decides as `play` does on the same order and
 * seed. With `record` it writes a journal, from which `Referee.resume` goes on after a crash.
 *
 * @example
 * ```ts
 * const lines: string[] = [];
 * const record = (line: string) => void lines.push(line);
 * const referee = new Referee("greedy", { right: ["red"], groups: 2 }, { record });
 * referee.arrive({ group: "early", left: { ann: { red: 12 } } });
 * Referee.resume(lines, { record }).seatsLeft("red"); // 0
 * ```
 */
export class Referee {
  /** This is the policy that is played. */
  readonly policy: Policy;
  /** This is what the run was told at its start. */
  readonly setting: LiveSetting;
  /** This is the seed of the run. */
  readonly seed: number;
  readonly #live: LiveReferee;
  /** Only a run with a journal remembers its answers. */
  readonly #answered: Map<string, Answered> | undefined;
  readonly #record: RefereeOptions["record"];
  #advisor: AdvisorState = { kind: "sound" };
  #unrecorded: { readonly error: unknown } | undefined;

  /**
   * Starts a run.
   *
   * @throws `InputError` if the setting is faulty or does not suit the policy, and `PolicyError` if
   * the policy fails at its start.
   */
  constructor(policy: Policy | string, setting: LiveSetting, options: RefereeOptions = {}) {
    const { seed = 1, record } = options;
    const isResumed = RESUMED in options;
    this.policy = getPolicy(policy);
    this.setting = setting;
    this.seed = seed;
    this.#live = new LiveReferee(
      isResumed ? startingLate(this.policy) : this.policy,
      setting,
      seed,
    );
    this.#answered = record || isResumed ? new Map() : undefined;
    this.#record = record && atOnce(record);
    if (!isResumed) this.#record?.(openingLine(this.policy, setting, seed));
  }

  /**
   * Goes on from a journal, by playing it again. That restores all that the policy has seen. Under a
   * guard, the journal's decisions stand even where the advisor had failed, or fails now.
   *
   * @param lines - These are all the whole lines that were recorded, in their order. Blank ones are
   * skipped. A last line that a crash has cut short must be removed first, from the store too.
   * @throws `JournalError` if there is no line, a line is damaged, the policy is another, or the
   * policy does not repeat a decision.
   */
  static resume(lines: Iterable<string>, options: ResumeOptions = {}): Referee {
    const { policy, record } = options;
    let referee: Referee | undefined;
    let line = 0;
    for (const text of typeof lines === "string" ? lines.split("\n") : lines) {
      line++;
      if (typeof text !== "string")
        failAt(line, "this is no text", "decode the file, and split it into lines");
      if (text.trim() === "") continue;
      if (referee) {
        referee.#replay(readEntry(text, line), line);
        continue;
      }
      const opening = readOpening(text);
      const again = { seed: opening.seed, record, [RESUMED]: true };
      const given = policy === undefined ? undefined : getPolicy(policy);
      referee = new Referee(policyOf(opening, given), opening.setting, again);
    }
    return referee ?? failAt(1, "the journal is empty", "start the run with `new Referee`");
  }

  /** This counts the groups that have arrived, those of a journal included. */
  get arrived(): number {
    return this.#live.arrivedCount;
  }

  /** This says whether a guard's advisor has failed. Without a guard it is always sound. */
  get advisor(): AdvisorState {
    return this.#advisor;
  }

  /**
   * Counts the seats of a right vertex that are neither taken nor held by a guard, as a policy sees them.
   *
   * @throws `InputError` if there is no such right vertex.
   */
  seatsLeft(right: string): number {
    return this.#live.seatsAt(right).left;
  }

  /**
   * Counts the seats of a right vertex that a guard has yet to release. At the start it holds them all.
   *
   * @throws `InputError` if there is no such right vertex.
   */
  seatsHeld(right: string): number {
    return this.#live.seatsAt(right).held;
  }

  /**
   * Decides on a group. In a run with a journal, a group that comes again unchanged gets its earlier
   * step, so a client may safely send it again. A guard overrides an advisor that fails, and the
   * step then has a `fault`.
   *
   * @throws `InputError` at bad input, which changes nothing. After a `PolicyError` the policy's state
   * is unknown, so every later group gets that error again.
   */
  arrive(arrival: LiveGroup): Step {
    if (this.#unrecorded) throw this.#unrecorded.error;
    const earlier = this.#answered?.get(arrival?.group);
    if (earlier) return this.#repeat(arrival, earlier);
    const first = this.#live.leftCount;
    const step = this.#live.arrive(arrival);
    const missed = this.#advisor.kind === "absent";
    this.#advisor = stateAt(missed ? { kind: "failed" } : this.#advisor, { arrival, step });
    if (!this.#answered) return step;
    const text = this.#remember(step, first);
    try {
      this.#record?.(entryLine(arrival, text, missed));
    } catch (error) {
      this.#unrecorded = { error };
      throw error;
    }
    return step;
  }

  #remember(step: Step, first: number): string {
    const text = jsonLine(step);
    this.#answered?.set(step.group, { first, count: this.#live.leftCount - first, step: text });
    return text;
  }

  #repeat(arrival: LiveGroup, { first, count, step: text }: Answered): Step {
    checkLiveGroup(arrival);
    const step: Step = JSON.parse(text);
    if (step.time === arrival.time && this.#live.isUnchanged(arrival, first, count)) return step;
    const message = `the group ${quote(step.group)} has arrived before, with other content`;
    return refuse("duplicate", message, "send it unchanged, or under a new name");
  }

  #replay(entry: Entry, line: number): void {
    const { arrival, step: recorded } = entry;
    const first = this.#live.leftCount;
    const state = stateAt(this.#advisor, entry);
    let step: Step | undefined;
    try {
      step = this.#live.arrive(arrival, (tolerant) => replaying(recorded, state, tolerant));
    } catch (error) {
      // The decision of a policy that has no guard cannot be taken from the record.
      if (!(error instanceof InputError) || error instanceof PolicyError) throw error;
    }
    if (!step || !decideAlike(step, recorded)) {
      const remedy =
        "the policy or the journal has been changed, or the policy uses chance other than setting.random";
      failAt(line, "the policy does not repeat this decision", remedy);
    }
    const { fault } = step;
    const isNewFault = fault !== undefined && recorded.fault === undefined;
    this.#advisor = isNewFault ? { kind: "absent", fault } : state;
    this.#remember(recorded, first);
  }
}
