import { didYouMean, quote, refuse } from "@groupmatch/core";
import { splitGuard, withGuard } from "./guard/with-guard.ts";
import type { Policy } from "./policy.ts";
import { auction } from "./rules/auction.ts";
import { binomial } from "./rules/binomial.ts";
import { continuous } from "./rules/continuous.ts";
import { forecast } from "./rules/forecast.ts";
import { greedy } from "./rules/greedy.ts";
import { kesselheim } from "./rules/kesselheim.ts";
import { optimalPrice } from "./rules/optimal-price.ts";
import { ordinal } from "./rules/ordinal.ts";
import { ranking } from "./rules/ranking.ts";
import { sampleAndPrice } from "./rules/sample-and-price.ts";
import { sampleGreedy } from "./rules/sample-greedy.ts";

/** The policies that ship and are compared by default: all but `forecast`, which is far slower. */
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

export const knownPolicies: readonly Policy[] = [...builtInPolicies, forecast()];

/** The policy that `name` or `name:key=value,...` stands for, with `+guard=G` if it is guarded. A policy is returned as it is. */
export function getPolicy(spec: string | Policy, among = knownPolicies): Policy {
  if (typeof spec !== "string") return spec;
  const [advisor, options] = splitGuard(spec);
  if (options) return withGuard(getPolicy(advisor, among), options);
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
  knownPolicies.some(({ definition }) => definition === policy.definition);
