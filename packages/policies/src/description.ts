// What tells one policy from another, as plain data, and its one text: `name:key=value+guard=0.3`.
import { quote, refuse } from "@groupmatch/core";
import type { GuardOptions, Origin, Policy } from "./policy.ts";

/** Threads and the queue are sent this. Journals and checkpoints store its text and its origin's hash. */
export interface PolicyDescription<From extends Origin = Origin> {
  /** That of the definition. In a text that a user has typed, a file may stand here. */
  readonly name: string;
  readonly settings: Readonly<Record<string, number>>;
  readonly guard?: GuardOptions;
  readonly seeksBestP?: boolean;
  readonly isOnClock?: boolean;
  readonly origin?: From;
}

export function describePolicy(policy: Policy): PolicyDescription {
  const { definition, settings, guard, seeksBestP, isOnClock, origin } = policy;
  const options =
    guard &&
    (guard.curve ? { curve: guard.curve } : { guarantee: guard.guarantee, start: guard.start });
  return { name: definition.name, settings, guard: options, seeksBestP, isOnClock, origin };
}

export function printPolicy({ name, settings, guard }: PolicyDescription): string {
  const listed = Object.entries(settings).map(([key, value]) => `${key}=${value}`);
  return name + (listed.length > 0 ? `:${listed}` : "") + (guard ? printGuard(guard) : "");
}

function printGuard({ curve, guarantee, start }: GuardOptions): string {
  if (curve) return `+guard-curve=${curve}`;
  return `+guard=${guarantee}${start === undefined ? "" : `+start=${start}`}`;
}

/** What to give `--policy` for it: its text, with its file in place of its name. */
export const printForFlag = (description: PolicyDescription): string =>
  printPolicy({ ...description, name: description.origin?.file ?? description.name });

const GUARDED = /^(.*)\+guard(-curve)?=(.*?)(?:\+start=(.*))?$/s;
/** A name ends at its first colon, unless it is a file of code or some other path. */
const NAME_AND_SETTINGS = /^(.*\.[cm]?[jt]s|[^=]*[\\/].*|[^:]*)(?::(.*))?$/s;

export function parsePolicy(text: string): PolicyDescription {
  const [, advisor = text, isCurve, values, start] = GUARDED.exec(text) ?? [];
  const [, name, settings] = NAME_AND_SETTINGS.exec(advisor) as RegExpExecArray;
  const description = { name, settings: settings === undefined ? {} : parseSettings(settings) };
  if (values === undefined) return description;
  const toNumber = (digits: string) => (digits.trim() === "" ? NaN : Number(digits));
  const kept = isCurve
    ? { curve: values.split(",").map(toNumber) }
    : { guarantee: toNumber(values) };
  const guard = (start === undefined ? kept : { ...kept, start: toNumber(start) }) as GuardOptions;
  return { ...description, guard };
}

function parseSettings(text: string): Record<string, number> {
  const settings = new Map<string, number>();
  for (const item of text.split(",")) {
    const [, key, value] = /^\s*([^=\s]+)\s*=\s*(\S+)\s*$/.exec(item) ?? [];
    if (key === undefined || Number.isNaN(Number(value))) {
      refuse("bad-parameter", `${quote(item)} is not key=number`, "write it as in binomial:p=0.25");
    }
    if (settings.has(key)) refuse("bad-parameter", `${quote(key)} is set twice`, "keep one value");
    settings.set(key, Number(value));
  }
  return Object.fromEntries(settings);
}
