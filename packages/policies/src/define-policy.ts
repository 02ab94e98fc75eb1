import {
  type Facts,
  type Policy,
  type PolicyDefinition,
  type PolicyParameters,
  quote,
  refuse,
} from "@groupmatch/core";
import { checkDefinition, checkSetting, consulting } from "./check-definition.ts";
import { printPolicy } from "./description.ts";
import { pacedLimit } from "./paced/guarantee.ts";

/** Each proof that a definition may name says which right vertex limits its guarantee. */
const LIMITS_BY_PROOF = { paced: pacedLimit };

/**
 * Makes a policy from its definition, with every parameter at its default.
 *
 * @throws `InputError` if the definition lacks a name or a `start` function, or a parameter has no kind.
 * @example
 * ```ts
 * const picky = definePolicy({
 *   name: "picky",
 *   parameters: { least: { kind: "real", default: 5 } },
 *   start: (_, { least }) => (arrival) => ({
 *     accepted: arrival.heaviestMatching(arrival.isFree).filter((edge) => edge.weight >= least),
 *   }),
 * });
 * ```
 */
export function definePolicy<const P extends PolicyParameters = Record<never, never>>(
  definition: PolicyDefinition<P>,
): Policy {
  checkDefinition(definition as PolicyDefinition);
  return configure(definition as PolicyDefinition, {});
}

/** Makes the policy without a guard. If `onClock`, it is told the clock even where q is known. */
export function configure(
  definition: PolicyDefinition,
  settings: Record<string, number>,
  onClock?: boolean,
): Policy {
  for (const [key, value] of Object.entries(settings)) checkSetting(definition, key, value);
  const defaults = Object.entries(definition.parameters ?? {}).map(([key, p]) => [key, p.default]);
  const values = { ...Object.fromEntries(defaults), ...settings };
  const asTold = (facts: Facts): Facts => (onClock ? { ...facts, onClock } : facts);
  const { proof } = definition;
  return {
    name: printPolicy({ name: definition.name, settings }),
    definition,
    settings,
    playing: onClock ? { onClock } : undefined,
    // A structure describes play with the number of groups, so a policy that is moved to the clock has none.
    structure:
      onClock && !definition.onClock
        ? undefined
        : consulting(definition, "structure", () => definition.structure?.(values)),
    with: (more) => configure(definition, { ...settings, ...more }, onClock),
    start: (setting) => definition.start(setting, values),
    guarantee(facts) {
      if (!facts.uniformOrder && !definition.anyOrder) return null;
      const proven = () => definition.guarantee?.(asTold(facts), values);
      const ratio = consulting(definition, "guarantee", proven) ?? null;
      if (ratio === null || (typeof ratio === "number" && ratio >= 0 && ratio <= 1)) return ratio;
      return refuse(
        "bad-policy",
        `the policy ${quote(definition.name)} guarantees ${String(ratio)}`,
        "return a ratio from 0 to 1, or null",
      );
    },
    limitedBy: proof && ((facts) => LIMITS_BY_PROOF[proof](asTold(facts))),
  };
}
