// These functions turn a policy's description into its text, such as `name:key=value+guard=0.3`, and back.
import { type GuardOptions, type Playing, type Policy, quote, refuse } from "@groupmatch/core";

/** This is what tells one policy from another, as plain data. A policy's `name` is its text. */
export interface PolicyDescription {
  /** This is the name of the definition. In a text that a user has typed, a file may stand here. */
  readonly name: string;
  /** These are the parameters that were set. The others have their defaults. */
  readonly settings: Readonly<Record<string, number>>;
  /** This says how the policy is played. Of that, a policy's text states only the guard. */
  readonly playing?: Playing;
}

export const describePolicy = ({ definition, settings, playing }: Policy): PolicyDescription => ({
  name: definition.name,
  settings,
  playing,
});

export function printPolicy({
  name,
  settings,
  playing: { guard } = {},
}: PolicyDescription): string {
  const listed = Object.entries(settings).map(([key, value]) => `${key}=${value}`);
  return name + (listed.length > 0 ? `:${listed}` : "") + (guard ? printGuard(guard) : "");
}

function printGuard({ curve, guarantee, start }: GuardOptions): string {
  if (curve) return `+guard-curve=${curve}`;
  return `+guard=${guarantee}${start === undefined ? "" : `+start=${start}`}`;
}

const GUARDED = /^(.*)\+guard(-curve)?=(.*?)(?:\+start=(.*))?$/s;
/** A name ends at its first colon, unless it is a file of code or some other path. */
const NAME_AND_SETTINGS = /^(.*\.[cm]?[jt]s|[^=]*[\\/].*|[^:]*)(?::(.*))?$/s;

/**
 * Takes apart a policy's text, such as the `policy` of a stored score. The name need not be known.
 *
 * @example
 * ```ts
 * parsePolicy("binomial:p=0.3+guard=0.2");
 * // { name: "binomial", settings: { p: 0.3 }, playing: { guard: { guarantee: 0.2 } } }
 * ```
 */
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
  return { ...description, playing: { guard } };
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
