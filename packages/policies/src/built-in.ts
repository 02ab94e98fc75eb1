import { didYouMean, type PackedInstance, quote, refuse } from "@groupmatch/core";
import { asDescribed } from "./define-policy.ts";
import { parsePolicy } from "./description.ts";
import type { Policy } from "./policy.ts";
import { auction } from "./rules/auction.ts";
import { binomial } from "./rules/binomial.ts";
import { continuous } from "./rules/continuous.ts";
import { forecast } from "./rules/forecast.ts";
import { greedy } from "./rules/greedy.ts";
import { kesselheim } from "./rules/kesselheim.ts";
import { optimalPrice } from "./rules/optimal-price.ts";
import { ordinal } from "./rules/ordinal.ts";
import { paced } from "./rules/paced.ts";
import { ranking } from "./rules/ranking.ts";
import { sampleAndPrice } from "./rules/sample-and-price.ts";
import { sampleGreedy } from "./rules/sample-greedy.ts";

/** The policies that are compared on every instance: all but `paced`, which needs capacities to differ, and the far slower `forecast`. */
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

export const knownPolicies: readonly Policy[] = [...builtInPolicies, paced, forecast()];

/** Those that are compared on this instance if none is named. */
export const defaultPolicies = ({ graph }: PackedInstance): readonly Policy[] =>
  graph.capacity ? [...builtInPolicies, paced] : builtInPolicies;

/** The policy that `name` or `name:key=value,...` stands for, with `+guard=G` if it is guarded. A policy is returned as it is. */
export function getPolicy(spec: string | Policy, among = knownPolicies): Policy {
  if (typeof spec !== "string") return spec;
  const description = parsePolicy(spec);
  return asDescribed(policyNamed(description.name, among), description);
}

export function policyNamed(name: string, among = knownPolicies): Policy {
  const policy = among.find((candidate) => candidate.name === name);
  if (policy) return policy;
  const names = among.map((candidate) => candidate.name);
  const remedy =
    didYouMean(name, names) ??
    `use one of ${names.join(", ")}; or give your own with --policy FILE`;
  return refuse("unknown-policy", `there is no policy ${quote(name)}`, remedy);
}

export const isBuiltIn = (policy: Policy): boolean =>
  knownPolicies.some(({ definition }) => definition === policy.definition);
