import { didYouMean, quote, refuse } from "@groupmatch/core";
import type { Policy } from "./policy.ts";
import { auction } from "./rules/auction.ts";
import { binomial } from "./rules/binomial.ts";
import { continuous } from "./rules/continuous.ts";
import { greedy } from "./rules/greedy.ts";
import { kesselheim } from "./rules/kesselheim.ts";
import { optimalPrice } from "./rules/optimal-price.ts";
import { ordinal } from "./rules/ordinal.ts";
import { ranking } from "./rules/ranking.ts";
import { sampleAndPrice } from "./rules/sample-and-price.ts";
import { sampleGreedy } from "./rules/sample-greedy.ts";

/** Every policy that ships, at its defaults. */
export const builtInPolicies: readonly Policy[] = [
  kesselheim,
  binomial,
  continuous,
  auction,
  ordinal,
  sampleAndPrice,
  optimalPrice,
  sampleGreedy,
  greedy,
  ranking,
];

/** The policy that `name` or `name:key=value,...` stands for. A policy is returned as it is. */
export function getPolicy(spec: string | Policy, among = builtInPolicies): Policy {
  if (typeof spec !== "string") return spec;
  const [name, ...rest] = spec.split(":");
  const policy = among.find((candidate) => candidate.name === name);
  if (!policy) {
    const names = among.map((candidate) => candidate.name);
    const remedy =
      didYouMean(name, names) ??
      `use one of ${names.join(", ")}; or give your own with --policy FILE`;
    refuse("unknown-policy", `there is no policy ${quote(name)}`, remedy);
  }
  return rest.length === 0 ? policy : policy.with(parseSettings(rest.join(":")));
}

/** Reads `key=value,...`. */
export function parseSettings(text: string): Record<string, number> {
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

export const isBuiltIn = (policy: Policy): boolean =>
  builtInPolicies.some(({ definition }) => definition === policy.definition);
