import type { HuntResult } from "@groupmatch/adversary";
import { printable } from "@groupmatch/core";
import type { Score } from "@groupmatch/evaluate";

export const PROOFS: Record<HuntResult["proof"], string> = {
  exhaustive: "proven worst: every candidate was scored",
  "meets-guarantee": "proven worst: it meets the guarantee",
  none: "not proven worst",
};

/** Writes a claim in the instance language that the witness satisfies and little else does. */
export function claimOf({ policy, method, ratio, low, high }: Score): string {
  const measure = `ratio(${JSON.stringify(policy)})`;
  if (method === "exact") return `${measure} == ${Number(ratio.toPrecision(11))}`;
  // The claim allows twice the interval, so that a fresh sample all but never fails it.
  const [least, most] = [Math.floor((2 * low - ratio) * 1e4), Math.ceil((2 * high - ratio) * 1e4)];
  return `${Math.max(0, least) / 1e4} <= ${measure} <= ${most / 1e4}`;
}

/** Writes each parameter as `name=value`. */
export const parametersText = (parameters: Readonly<Record<string, number | boolean>>): string =>
  Object.entries(parameters)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");

/** Writes the family with the witness's values as its defaults, and a claim that is checked only at those values. */
export function familyWitness(result: HuntResult, comments: readonly string[]): string {
  const { family = "", parameters = {} } = result;
  const conditions = Object.entries(parameters).map(([name, value]) =>
    typeof value === "number" ? `${name} == ${value}` : `${value ? "" : "not "}${name}`,
  );
  const lines = [
    ...comments.map((comment) => `# ${printable(comment)}`),
    `if ${conditions.join(" and ")} { expect ${claimOf(result)} }`,
  ];
  return `${family.trimEnd()}\n\n${lines.join("\n")}\n`;
}
