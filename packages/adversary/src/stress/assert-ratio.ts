import { quote, refuse } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { StressOptions } from "./options.ts";
import type { StressResult } from "./result.ts";
import { stress } from "./stress.ts";

const DEFAULT_BUDGET = 200;

/**
 * For a test suite: a stress test that throws, with the shrunk witness and the seed, if the claim is
 * broken. It has a budget in place of a time unless you give one, so that a failure repeats.
 *
 * @throws An `Error` whose `result` is the `StressResult`, if the claim is broken.
 */
export async function assertRatio(
  policy: Policy | string,
  options: StressOptions = {},
): Promise<StressResult> {
  const budget = options.budget ?? (options.time === undefined ? DEFAULT_BUDGET : undefined);
  const result = await stress(policy, { ...options, budget });
  const { holds, claim, ratio, method, attack, description, seed, instance } = result;
  const name = quote(result.policy);
  if (holds === null)
    refuse("no-claim", `the policy ${name} states no guarantee`, "give `atLeast`");
  if (holds) return result;
  const { print } = await import("@groupmatch/dsl");
  const lines = [
    `The policy ${name} keeps ${ratio.toPrecision(4)} of the optimum (${method}), below ${claim}.`,
    JSON.stringify({ seed, budget, time: options.time }),
    `Attack: ${attack}. ${description}`,
    "Shrunk witness:",
    print(instance),
  ];
  // Test runners print an error's enumerable properties, and this one is large.
  throw Object.defineProperty(new Error(lines.join("\n")), "result", { value: result });
}
