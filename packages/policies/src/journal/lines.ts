// A journal is JSON Lines. The first line opens the run, and each later one holds a group and its step.
import { InputError, type Policy, quote } from "@groupmatch/core";
import { compareNames, isRecord } from "@groupmatch/core/internal";
import { getPolicy, isBuiltIn, knownPolicies } from "../built-in.ts";
import { parsePolicy } from "../description.ts";
import { jsonLine } from "../json-line.ts";
import { codeOf } from "../policy-code.ts";
import type { LiveGroup, LiveSetting } from "../referee/live-input.ts";
import type { Step } from "../referee/step.ts";

const FORMAT = "groupmatch-journal";
const VERSIONS: unknown[] = [1, 2, 3, 4];
/** This is the `source` of a policy that has a built-in one's name, but neither its rule nor a revision. */
const UNKNOWN_SOURCE = "unknown";

/** The first line holds this, after the format and its version. */
export interface Opening {
  readonly policy: string;
  /** This is the revision of a policy that is not built in, if it has one. */
  readonly source?: string;
  readonly seed: number;
  readonly setting: LiveSetting;
}

export interface Entry {
  readonly arrival: LiveGroup;
  readonly step: Step;
  /** This is true if the advisor was absent at a restart, and so decided from here on without having seen every group. */
  readonly missed?: boolean;
}

/**
 * This is thrown when a journal cannot be trusted, or cannot be written. Unlike a bad group, this ends the run.
 * The place of its diagnostic has the journal's line.
 */
export class JournalError extends InputError {}

export function failAt(line: number, message: string, remedy: string): never {
  throw new JournalError({
    code: "bad-journal",
    message,
    remedy,
    place: { file: "journal", line },
  });
}

const hasBuiltInName = (text: string): boolean =>
  knownPolicies.some(({ name }) => name === parsePolicy(text).name);

function sourceOf(policy: Policy): string | undefined {
  const isNamesake = !isBuiltIn(policy) && hasBuiltInName(policy.name);
  return policy.definition.revision ?? (isNamesake ? UNKNOWN_SOURCE : undefined);
}

/** A journal has the lowest version that holds it, so that an older release refuses only what it would misread. */
function versionOf({ guard }: Policy, setting: LiveSetting): number {
  if (setting.demand) return 4;
  if (guard && (guard.start !== undefined || setting.groups === undefined)) return 3;
  return setting.capacity === undefined ? 1 : 2;
}

export function openingLine(policy: Policy, setting: LiveSetting, seed: number): string {
  const opening: Opening = { policy: policy.name, source: sourceOf(policy), seed, setting };
  return jsonLine({ format: FORMAT, version: versionOf(policy, setting), ...opening });
}

/** Gives the journal's line for a group. `step` is already JSON, since the referee keeps it in that form too. */
export function entryLine(
  { group, time, line, left }: LiveGroup,
  step: string,
  missed: boolean,
): string {
  const arrival = jsonLine({ group, time, line, left });
  return `{"arrival":${arrival},"step":${step}${missed ? ',"missed":true' : ""}}`;
}

function parseLine(text: string, line: number): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    const remedy =
      line > 1
        ? "if it is the last and has no line end, it was never answered, so cut it off; or else restore the file from a copy"
        : "restore the file from a copy; each line that is recorded needs a line end";
    return failAt(line, "this line of the journal is damaged", remedy);
  }
}

export function readOpening(text: string): Opening {
  const { format, version, ...opening } = parseLine(text, 1);
  if (format !== FORMAT || typeof opening.policy !== "string") {
    failAt(
      1,
      "this is not a journal",
      "give the lines that a referee has recorded, from the first",
    );
  }
  if (!VERSIONS.includes(version)) {
    const message = `the journal has format version ${version}, and only ${VERSIONS.join(", ")} are known here`;
    failAt(1, message, "update groupmatch");
  }
  return opening as unknown as Opening;
}

export function readEntry(text: string, line: number): Entry {
  const entry = parseLine(text, line);
  if (isRecord(entry.arrival) && isRecord(entry.step)) return entry as unknown as Entry;
  const remedy = "restore the file from a copy; each journal holds one run";
  return failAt(line, "this line of the journal is damaged", remedy);
}

/**
 * Gives the policy that goes on with a journal: the given one, or else the built-in one that it names.
 * Revisions are compared where both are known. Otherwise only the replay can show a change.
 */
export function policyOf({ policy: name, source }: Opening, given: Policy | undefined): Policy {
  const isOfBuiltIn = source === undefined && hasBuiltInName(name);
  const policy = given ?? (isOfBuiltIn ? getPolicy(name) : undefined);
  if (policy?.name === name && isBuiltIn(policy) === isOfBuiltIn) {
    const revisions = [source, sourceOf(policy)].filter((it) => it && it !== UNKNOWN_SOURCE);
    if (new Set(revisions).size < 2 || source === codeOf(policy).earlierRevision) return policy;
    const message = `the journal is of the policy ${quote(name)} in another revision, or with another history`;
    failAt(1, message, "give that policy unchanged with options.policy, or start a new journal");
  }
  const remedy =
    "give that policy unchanged with options.policy, with its guard and history, or start a new journal";
  return failAt(1, `the journal is of the policy ${quote(name)}`, remedy);
}

/** Says whether two steps hold the same decision, whatever their advisor's faults and the order of their keys. */
export const decideAlike = (first: Step, second: Step): boolean =>
  decisionText(first) === decisionText(second);

const decisionText = (step: Step): string =>
  JSON.stringify({ ...step, fault: undefined, stalled: undefined }, (_, item) =>
    isRecord(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => compareNames(a, b)))
      : item,
  );
