import {
  didYouMean,
  type Instance,
  type Playing,
  type Policy,
  pack,
  quote,
  refuse,
} from "@groupmatch/core";
import { parsePolicy } from "./description.ts";
import { tableSteps } from "./informed/best-value.ts";
import { asDescribed, playedAs } from "./playing.ts";
import { auction } from "./rules/auction.ts";
import { bestOnline } from "./rules/best-online.ts";
import { binomial } from "./rules/binomial.ts";
import { continuous } from "./rules/continuous.ts";
import { forecast } from "./rules/forecast.ts";
import { greedy } from "./rules/greedy.ts";
import { kesselheim } from "./rules/kesselheim.ts";
import { lookahead } from "./rules/lookahead.ts";
import { optimalPrice } from "./rules/optimal-price.ts";
import { ordinal } from "./rules/ordinal.ts";
import { paced } from "./rules/paced.ts";
import { ranking } from "./rules/ranking.ts";
import { sampleAndPrice } from "./rules/sample-and-price.ts";
import { sampleGreedy } from "./rules/sample-greedy.ts";

/** An entry says on which instances a policy is compared when none is named. */
interface Entry {
  readonly policy: Policy;
  readonly isCompared: "always" | "with capacities" | "with a small demand" | "never";
}

/** This lists every built-in policy. All other lists are drawn from it. */
const REGISTRY: readonly Entry[] = [
  { policy: kesselheim, isCompared: "always" },
  { policy: binomial, isCompared: "always" },
  { policy: continuous, isCompared: "always" },
  { policy: auction, isCompared: "always" },
  { policy: ordinal, isCompared: "always" },
  { policy: sampleAndPrice, isCompared: "always" },
  { policy: optimalPrice, isCompared: "always" },
  { policy: sampleGreedy, isCompared: "always" },
  { policy: greedy, isCompared: "always" },
  { policy: ranking, isCompared: "always" },
  // `paced` is made for right vertices with many seats.
  { policy: paced, isCompared: "with capacities" },
  // `forecast` and `lookahead` are far slower than the others.
  { policy: forecast(), isCompared: "never" },
  { policy: lookahead(), isCompared: "never" },
  { policy: bestOnline, isCompared: "with a small demand" },
];

/** Up to this many steps, the table of `best-online` counts as quick. */
const QUICK_STEPS = 2e8;
/** The steps that are held against `QUICK_STEPS` include this many runs, as a comparison with other policies takes. */
const USUAL_RUNS = 200;

const compared = (kind: Entry["isCompared"]): Policy[] =>
  REGISTRY.filter(({ isCompared }) => isCompared === kind).map(({ policy }) => policy);

/** These are all the built-in policies, which `getPolicy` knows by name. */
export const knownPolicies: readonly Policy[] = REGISTRY.map(({ policy }) => policy);

/** These are the built-in policies that are compared on every instance. */
export const builtInPolicies: readonly Policy[] = compared("always");

/**
 * Gives the policies that are compared on an instance when none is named. They are `builtInPolicies`, with `paced`
 * if there are capacities, and with `best-online` if there is a demand whose table is quick to fill. With
 * `onClock`, only those that can do without the number of groups are given, each played on the clock.
 */
export function defaultPolicies(
  instance: Instance,
  { onClock }: Pick<Playing, "onClock"> = {},
): readonly Policy[] {
  const packed = pack(instance);
  const all = [
    ...builtInPolicies,
    ...(packed.graph.capacity ? compared("with capacities") : []),
    ...(tableSteps(packed, USUAL_RUNS) <= QUICK_STEPS ? compared("with a small demand") : []),
  ];
  if (!onClock) return all;
  return all
    .filter(({ definition }) => !definition.needsCount)
    .map((policy) => playedAs(policy, { onClock }));
}

/**
 * Gives the policy that a text stands for, and returns a policy as it is.
 *
 * @param spec - This is `name` or `name:key=value,...`, with `+guard=G` if it is guarded.
 * @param among - The name is looked up here. The default is `knownPolicies`.
 * @throws `InputError` if there is no such policy or parameter.
 * @example
 * ```ts
 * getPolicy("binomial:p=0.25+guard=0.3");
 * ```
 */
export function getPolicy(spec: string | Policy, among = knownPolicies): Policy {
  if (typeof spec !== "string") return spec;
  const description = parsePolicy(spec);
  const { name } = description;
  const policy = among.find((candidate) => candidate.name === name);
  if (policy) return asDescribed(policy, description);
  const names = among.map((candidate) => candidate.name);
  const remedy =
    didYouMean(name, names) ?? `use one of ${names.join(", ")}; or pass one from definePolicy`;
  return refuse("unknown-policy", `there is no policy ${quote(name)}`, remedy);
}

/** Says whether a policy has the rule of a built-in one, whatever its settings and its guard. */
export const isBuiltIn = (policy: Policy): boolean =>
  knownPolicies.some(({ definition }) => definition === policy.definition);
