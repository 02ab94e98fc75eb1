import type { Policy } from "@groupmatch/policies";
import type { StressOptions } from "./options.ts";
import type { StressResult } from "./result.ts";

/**
 * Searches families of attacks for an instance that breaks a policy's claim, and gives a verdict.
 *
 * @throws An `InputError` for a bad option or attack, and a `PolicyError` if the policy throws or
 * breaks a rule. Its `fault` holds the instance.
 *
 * @example
 * ```ts
 * const { holds, instance } = await stress("sample-greedy", { atLeast: 0.3, budget: 200 });
 * ```
 */
export async function stress(
  spec: Policy | string,
  options: StressOptions = {},
): Promise<StressResult> {
  // The attacks need the language, which is slow to load and which a hunt can do without.
  return (await import("./run-stress.ts")).runStress(spec, options);
}
