import { quote, refuse } from "@groupmatch/core";
import { checkDefinition, checkSetting, consulting } from "./check-definition.ts";
import { type PolicyDescription, printPolicy } from "./description.ts";
import { withGuard } from "./guard/with-guard.ts";
import type { Parameters, Policy, PolicyDefinition } from "./policy.ts";

/** Makes a policy from its definition, with every parameter at its default. */
export function definePolicy<const P extends Parameters = Record<never, never>>(
  definition: PolicyDefinition<P>,
): Policy {
  checkDefinition(definition as PolicyDefinition);
  return configure(definition as PolicyDefinition, {});
}

/** The policy with the description's settings, guard and origin, each over any that it has. */
export function asDescribed(policy: Policy, description: Omit<PolicyDescription, "name">): Policy {
  const { settings, guard = policy.guard, seeksBestP } = description;
  const { origin = policy.origin, isOnClock = policy.isOnClock } = description;
  const isSame = origin === policy.origin && isOnClock === policy.isOnClock;
  const placed = isSame
    ? policy
    : configure(policy.definition, policy.settings, { origin, isOnClock });
  const advisor = Object.keys(settings).length > 0 ? placed.with(settings) : placed;
  const guarded = guard ? withGuard(advisor, guard) : advisor;
  if (!seeksBestP) return guarded;
  if (!hasChanceP(policy)) {
    refuse("bad-option", `the policy ${quote(guarded.name)} has no chance p`, "leave out --best");
  }
  return { ...guarded, guarantee: () => null, seeksBestP };
}

export const hasChanceP = ({ definition }: Policy): boolean =>
  definition.parameters?.p?.kind === "chance";

function configure(
  definition: PolicyDefinition,
  settings: Record<string, number>,
  { origin, isOnClock }: Pick<Policy, "origin" | "isOnClock"> = {},
): Policy {
  for (const [key, value] of Object.entries(settings)) checkSetting(definition, key, value);
  const defaults = Object.entries(definition.parameters ?? {}).map(([key, p]) => [key, p.default]);
  const values = { ...Object.fromEntries(defaults), ...settings };
  return {
    name: printPolicy({ name: definition.name, settings }),
    definition,
    settings,
    origin,
    isOnClock,
    // A structure says nothing of how its policy would play without the count that it is used to.
    structure:
      isOnClock && !definition.onClock
        ? undefined
        : consulting(definition, "structure", () => definition.structure?.(values)),
    with: (more) => configure(definition, { ...settings, ...more }, { origin, isOnClock }),
    start: (setting) => definition.start(setting, values),
    guarantee(given) {
      const facts = isOnClock ? { ...given, onClock: true } : given;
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
