import { InputError, quote, refuse } from "@groupmatch/core";
import { compareNames } from "@groupmatch/core/internal";
import {
  getPolicy,
  type LiveGroup,
  type LiveSetting,
  type Policy,
  PolicyError,
  type Step,
} from "@groupmatch/policies";
import { knownPolicies, LiveReferee, parsePolicy } from "@groupmatch/policies/internal";
import type { CommonFlags } from "../cli/flags.ts";
import { underFlags } from "../io/load-policies.ts";
import { note } from "../terminal/output.ts";
import type { Entry, Journal, Opening } from "./journal.ts";
import { parseLine } from "./lines.ts";

/** JSON in which the order of keys does not show. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => compareNames(a, b)))
      : item,
  );
}

const settingText = ({ right, capacity, groups, horizon, distribution }: LiveSetting): string =>
  canonical({
    right: Array.isArray(right) ? right.toSorted() : right,
    capacity,
    groups,
    horizon,
    distribution,
  });

/** Gives `--capacity` to each right vertex that has none. A faulty setting is left for the referee to refuse. */
function withCapacity(setting: LiveSetting, capacity: number | undefined): LiveSetting {
  const own = setting?.capacity ?? {};
  if (capacity === undefined || !Array.isArray(setting?.right) || typeof own !== "object")
    return setting;
  const each = Object.fromEntries(setting.right.map((name) => [name, capacity]));
  return { ...setting, capacity: { ...each, ...own } };
}

const FIELDS = ["group", "time", "left"];
const MOST_NOTED = 20;

/** The referee behind lines of input and, if there is one, a journal. */
export class LiveRun {
  private readonly policy: Policy | undefined;
  private readonly flags: CommonFlags;
  private readonly journal: Journal | undefined;
  private referee: LiveReferee | undefined;
  private setting: LiveSetting | undefined;
  private isFirstLine = true;
  /** A guarded advisor has failed, and may have been left in a state that cannot be repeated. */
  private hasFailed = false;
  /** It failed while the journal was played again, and no entry says yet that it has missed groups. */
  private isAbsent = false;
  private readonly unknownFields = new Set<string>();

  constructor(policy: Policy | undefined, flags: CommonFlags, journal: Journal | undefined) {
    this.policy = policy;
    this.flags = flags;
    this.journal = journal;
  }

  get hasStarted(): boolean {
    return this.referee !== undefined;
  }

  /** Plays the journal again, which restores the threshold and all that the policy has seen. */
  async recover(): Promise<void> {
    const { journal } = this;
    await journal?.read(
      (opening) => this.reopen(journal, opening),
      (entry, line) => this.replay(journal, entry, line),
    );
  }

  /** The step for a line of input, or undefined if the line was blank or the setting. Commit the journal before acting on it. */
  take(line: string): Step | undefined {
    if (line.trim() === "") return undefined;
    const value = parseLine(line);
    const repeatsSetting = this.isFirstLine && Object.hasOwn(Object(value), "right");
    this.isFirstLine = false;
    if (this.referee && !repeatsSetting) return this.arrive(this.referee, value as LiveGroup);
    const setting = withCapacity(value as LiveSetting, this.flags.capacity);
    if (!this.setting) {
      const policy =
        this.policy ??
        underFlags(
          this.flags,
          getPolicy(setting?.groups === undefined ? "continuous" : "binomial"),
        );
      const seed = this.flags.seed ?? 1;
      this.start(policy, setting, seed);
      this.journal?.writeOpening({
        policy: policy.name,
        source: policy.origin?.hash,
        seed,
        setting,
      });
    } else if (settingText(setting) !== settingText(this.setting)) {
      this.journal?.fail(
        "the journal is of other right vertices, capacities, groups or horizon",
        "send the same first line, or name a new journal",
      );
    }
    return undefined;
  }

  /** Call it when the input has ended. */
  noteEarlyEnd(): void {
    const [arrived, announced] = [this.referee?.arrivedCount ?? 0, this.setting?.groups ?? 0];
    if (arrived >= announced) return;
    const rest = this.journal
      ? "unless the rest come after a restart"
      : "as it counts on all of them";
    note(
      `note: the input ended after ${arrived} of the ${announced} announced groups. Any guarantee lapses, ${rest}`,
    );
  }

  private reopen(journal: Journal, { policy: name, source, seed, setting }: Opening): void {
    const isBuiltIn =
      source === undefined &&
      knownPolicies.some((policy) => policy.name === parsePolicy(String(name)).name);
    const policy = this.policy ?? (isBuiltIn ? underFlags(this.flags, getPolicy(name)) : undefined);
    if (!policy || policy.name !== name || policy.origin?.hash !== source) {
      journal.fail(
        `the journal is of the policy ${quote(String(name))}`,
        "give that policy unchanged, with its guard and history, or name a new journal",
        1,
      );
    }
    if ((this.flags.seed ?? seed) !== seed) {
      journal.fail(
        `the journal has the seed ${seed}`,
        "leave out --seed, or name a new journal",
        1,
      );
    }
    this.start(policy, setting, seed, true);
  }

  private replay(journal: Journal, entry: Entry, line: number): void {
    this.hasFailed ||= entry.step?.fault !== undefined || entry.missed === true;
    const advisor = this.isAbsent ? "absent" : this.hasFailed ? "watches" : "repeats";
    let step: Step | undefined;
    try {
      step = entry.step && this.referee?.arrive(entry.arrival, { recorded: entry.step, advisor });
    } catch (error) {
      // The decision of a policy that has no guard cannot be taken from the record.
      if (!(error instanceof InputError) || error instanceof PolicyError) throw error;
    }
    if (step?.fault !== undefined && entry.step.fault === undefined) {
      this.isAbsent = true;
      note(`note: going on from the journal's own decisions, as ${step.fault}`);
    }
    const decided = (of: Step) => canonical({ ...of, fault: undefined, stalled: undefined });
    if (!step || decided(step) !== decided(entry.step)) {
      const remedy = "the line was changed, or the policy uses chance other than setting.random";
      journal.fail("the policy does not repeat this decision", remedy, line);
    }
  }

  private start(policy: Policy, setting: LiveSetting, seed: number, isResumed = false): void {
    this.referee = new LiveReferee(policy, setting, seed, isResumed);
    this.setting = setting;
  }

  private arrive(referee: LiveReferee, value: LiveGroup): Step {
    const { group, time, left } = value ?? {};
    const arrival = { group, time, left };
    const earlier = this.journal?.entryOf(group);
    if (earlier && canonical(earlier.arrival) === canonical(arrival)) return earlier.step;
    if (earlier) {
      refuse(
        "duplicate",
        `the group ${quote(group)} has arrived before, with other content`,
        "send it unchanged, or under a new name",
      );
    }
    const step = referee.arrive(arrival);
    this.noteUnknownFields(value);
    this.journal?.append({ arrival, step, missed: this.isAbsent || undefined });
    this.isAbsent = false;
    return step;
  }

  private noteUnknownFields(value: LiveGroup): void {
    const { unknownFields } = this;
    for (const field in value) {
      if (FIELDS.includes(field) || unknownFields.has(field) || unknownFields.size === MOST_NOTED)
        continue;
      unknownFields.add(field);
      note(
        `note: the field ${quote(field)} means nothing here and is not used; a group has ${FIELDS.join(", ")}`,
      );
    }
  }
}
