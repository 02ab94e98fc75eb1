import { quote, refuse } from "@groupmatch/core";
import { checkDefinition, checkSetting, consulting } from "./check-definition.ts";
import type { Parameters, Policy, PolicyDefinition } from "./policy.ts";

/** Makes a policy from its definition, with every parameter at its default. */
export function definePolicy<const P extends Parameters = Record<never, never>>(
  definition: PolicyDefinition<P>,
): Policy {
  checkDefinition(definition as PolicyDefinition);
  return configure(definition as PolicyDefinition, {});
}

function configure(definition: PolicyDefinition, settings: Record<string, number>): Policy {
  for (const [key, value] of Object.entries(settings)) checkSetting(definition, key, value);
  const defaults = Object.entries(definition.parameters ?? {}).map(([key, p]) => [key, p.default]);
  const values = { ...Object.fromEntries(defaults), ...settings };
  const listed = Object.entries(settings).map(([key, value]) => `${key}=${value}`);
  return {
    name: listed.length === 0 ? definition.name : `${definition.name}:${listed.join(",")}`,
    definition,
    settings,
    structure: consulting(definition, "structure", () => definition.structure?.(values)),
    with: (more) => configure(definition, { ...settings, ...more }),
    start: (setting) => definition.start(setting, values),
    guarantee(facts) {
      if (!facts.uniformOrder && !definition.anyOrder) return null;
      const ratio =
        consulting(definition, "guarantee", () => definition.guarantee?.(facts, values)) ?? null;
      if (ratio === null || (typeof ratio === "number" && ratio >= 0 && ratio <= 1)) return ratio;
      return refuse(
        "bad-policy",
        `the policy ${quote(definition.name)} guarantees ${String(ratio)}`,
        "return a ratio from 0 to 1, or null",
      );
    },
  };
}
