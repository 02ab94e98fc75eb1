import { type Diagnostic, didYouMean, InputError } from "@groupmatch/core";
import type { Program } from "@groupmatch/dsl";
import {
  definePolicy,
  getPolicy,
  knownPolicies,
  type Policy,
  parsePolicy,
} from "@groupmatch/policies";
import type { PolicyFlags } from "./cli/flags.ts";
import { underFlags } from "./io/load-policies.ts";

/**
 * Gives the policies that a file's claims name. A user's policy must come from `--policy`, since reading an
 * instance must never run code. With `onUnknown`, an unknown name is an error only if it seems misspelt.
 */
export function policiesOf(
  { expectations }: Program,
  own: readonly Policy[],
  flags: PolicyFlags,
  onUnknown?: (fault: Diagnostic) => void,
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
        const fault = { ...error.diagnostics[0], place };
        if (onUnknown && fault.code === "unknown-policy" && !seemsMisspelt(spec)) onUnknown(fault);
        else faults.push(fault);
      }
    }
  }
  if (faults.length > 0) throw new InputError(...faults.slice(0, 100));
  return policies;
}

/** A name that holds a built-in one whole, such as "greedy2", is more likely a user's own than a slip. */
function seemsMisspelt(spec: string): boolean {
  const { name } = parsePolicy(spec);
  const builtIns = knownPolicies.map((policy) => policy.name);
  return didYouMean(name, builtIns) !== undefined && !builtIns.some((it) => name.includes(it));
}
