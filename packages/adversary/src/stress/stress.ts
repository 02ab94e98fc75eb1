import type { Policy } from "@groupmatch/policies";
import type { StressOptions } from "./options.ts";
import type { StressResult } from "./result.ts";

/** Searches families of attacks for an instance that breaks a policy's claim, and gives a verdict. */
export async function stress(
  spec: Policy | string,
  options: StressOptions = {},
): Promise<StressResult> {
  // The attacks need the language, which is slow to load and which a hunt can do without.
  return (await import("./run-stress.ts")).runStress(spec, options);
}
