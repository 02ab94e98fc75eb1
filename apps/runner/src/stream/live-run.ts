import { isDeepStrictEqual } from "node:util";
import { quote } from "@groupmatch/core";
import {
  getPolicy,
  JournalError,
  type LiveGroup,
  type LiveSetting,
  type Policy,
  Referee,
  type Step,
} from "@groupmatch/policies";
import type { CommonFlags } from "../cli/flags.ts";
import { underFlags, usualPolicy } from "../io/load-policies.ts";
import { note } from "../terminal/output.ts";
import type { JournalFile } from "./journal-file.ts";
import { parseLine } from "./lines.ts";

/** Lists the parts of a setting, in such a form that two settings that mean the same give equal lists. */
const partsOf = ({ right, capacity, groups, horizon, distribution }: LiveSetting) => [
  Array.isArray(right) ? right.toSorted() : right,
  capacity,
  groups,
  horizon,
  distribution,
];

/** Gives `--capacity` to each right vertex that has none. A faulty setting is left for the referee to refuse. */
function withCapacity(setting: LiveSetting, capacity: number | undefined): LiveSetting {
  const own = setting?.capacity ?? {};
  if (capacity === undefined || !Array.isArray(setting?.right) || typeof own !== "object")
    return setting;
  const each = Object.fromEntries(setting.right.map((name) => [name, capacity]));
  return { ...setting, capacity: { ...each, ...own } };
}

const FIELDS = ["group", "time", "line", "left"];
const MOST_NOTED = 20;

/** This hands lines of input to a referee, and its journal's lines to a file if there is one. */
export class LiveRun {
  private readonly policy: Policy | undefined;
  private readonly flags: CommonFlags;
  private readonly journal: JournalFile | undefined;
  private referee: Referee | undefined;
  private isFirstLine = true;
  private readonly unknownFields = new Set<string>();

  /** Goes on from the journal, if that holds a run. */
  constructor(policy: Policy | undefined, flags: CommonFlags, journal: JournalFile | undefined) {
    this.policy = policy;
    this.flags = flags;
    this.journal = journal;
    if (!journal) return;
    const [firstLine] = journal.lines();
    if (firstLine !== undefined) this.referee = this.resume(journal);
    journal.settle();
  }

  get hasStarted(): boolean {
    return this.referee !== undefined;
  }

  /** Gives the step for a line of input, unless the line is blank or the setting. Commit the journal before acting on it. */
  take(line: string): Step | undefined {
    if (line.trim() === "") return undefined;
    const value = parseLine(line);
    const repeatsSetting = this.isFirstLine && Object.hasOwn(Object(value), "right");
    this.isFirstLine = false;
    if (this.referee && !repeatsSetting) {
      const step = this.referee.arrive(value as LiveGroup);
      this.noteUnknownFields(value as LiveGroup);
      return step;
    }
    const setting = withCapacity(value as LiveSetting, this.flags.capacity);
    if (!this.referee) this.referee = this.start(setting);
    else if (!isDeepStrictEqual(partsOf(setting), partsOf(this.referee.setting))) {
      this.journal?.fail(
        "the journal is of other right vertices, capacities, groups or horizon",
        "send the same first line, or name a new journal",
      );
    }
    return undefined;
  }

  /** Prints a note if fewer groups came than were announced. Call it when the input has ended. */
  noteEarlyEnd(): void {
    const [arrived, announced] = [this.referee?.arrived ?? 0, this.referee?.setting.groups ?? 0];
    if (arrived >= announced) return;
    const rest = this.journal
      ? "unless the rest come after a restart"
      : "as it counts on all of them";
    note(
      `note: the input ended after ${arrived} of the ${announced} announced groups. Any guarantee lapses, ${rest}`,
    );
  }

  private start(setting: LiveSetting): Referee {
    const { flags, journal } = this;
    const usual = usualPolicy({ onClock: setting?.groups === undefined });
    const policy = this.policy ?? underFlags(flags, getPolicy(usual));
    const referee = new Referee(policy, setting, { seed: flags.seed, record: journal?.record });
    journal?.commit();
    return referee;
  }

  private resume(journal: JournalFile): Referee {
    let referee: Referee;
    try {
      referee = Referee.resume(journal.lines(), { policy: this.policy, record: journal.record });
    } catch (error) {
      if (!(error instanceof JournalError)) throw error;
      const [{ message, remedy = "", place }] = error.diagnostics;
      return journal.fail(message, remedy, place?.line);
    }
    const { policy, seed, advisor } = referee;
    if (underFlags(this.flags, policy).name !== policy.name) {
      const remedy = "leave out the guard, or name a new journal";
      journal.fail(`the journal is of the policy ${quote(policy.name)}`, remedy, 1);
    }
    if ((this.flags.seed ?? seed) !== seed) {
      journal.fail(
        `the journal has the seed ${seed}`,
        "leave out --seed, or name a new journal",
        1,
      );
    }
    if (advisor.kind === "absent") {
      note(`note: going on from the journal's own decisions, as ${advisor.fault}`);
    }
    return referee;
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
