import { type Diagnostic, InputError } from "@groupmatch/core";
import type { Program } from "@groupmatch/dsl";
import { definePolicy, getPolicy, knownPolicies, type Policy } from "@groupmatch/policies";
import type { PolicyFlags } from "./cli/flags.ts";
import { underFlags } from "./io/load-policies.ts";

/**
 * The policies that a file's claims name. A user's must come from `--policy`, since reading an
 * instance must never run code.
 */
export function policiesOf(
  { expectations }: Program,
  own: readonly Policy[],
  flags: PolicyFlags,
): Map<string, Policy> {
  // A claim names its own settings and guard, so those of `--policy` are left off.
  const plain = own.map(({ definition }) => definePolicy(definition));
  const among = [...plain, ...knownPolicies];
  const policies = new Map<string, Policy>();
  const faults: Diagnostic[] = [];
  for (const { asks, place } of expectations) {
    for (const spec of asks.flatMap(({ policy }) => policy ?? [])) {
      try {
        policies.set(spec, underFlags(flags, getPolicy(spec, among)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push({ ...error.diagnostics[0], place });
      }
    }
  }
  if (faults.length > 0) throw new InputError(...faults.slice(0, 100));
  return policies;
}
