import type { CompiledPolicy } from "@groupmatch/codegen";
import { refuse } from "@groupmatch/core";
import {
  builtInPolicies,
  getPolicy,
  type Policy,
  type PolicyDefinition,
} from "@groupmatch/policies";
import { parseSettings } from "@groupmatch/policies/internal";
import { shipped } from "../shipped.ts";
import { note } from "../terminal/output.ts";
import { admitUserCode } from "../user-code.ts";
import { readBytes } from "./files.ts";

const FILE = /^(.*\.[cm]?[jt]s)(?::(.*))?$/s;

const sources = new WeakMap<PolicyDefinition, CompiledPolicy>();

/** The file that a policy from `loadPolicies`, or a variant of it, was compiled from. */
export const sourceOf = (policy: Policy): CompiledPolicy | undefined =>
  sources.get(policy.definition);

/** The policies that `--policy` names: `name`, `name:key=value`, or a file in place of the name. */
export async function loadPolicies(specs: readonly string[]): Promise<Policy[]> {
  const policies: Policy[] = [];
  for (const spec of specs) {
    const [, file, settings] = FILE.exec(spec) ?? [];
    const policy = file === undefined ? getPolicy(spec) : await loadFile(file);
    policies.push(settings === undefined ? policy : policy.with(parseSettings(settings)));
  }
  return policies;
}

export async function loadOnePolicy(
  specs: readonly string[] | undefined,
  fallback: string,
): Promise<Policy> {
  if (specs && specs.length > 1) {
    refuse(
      "bad-option",
      "this command plays one policy",
      "give --policy once; eval compares several",
    );
  }
  return (await loadPolicies(specs ?? [fallback]))[0];
}

async function loadFile(file: string): Promise<Policy> {
  readBytes(file);
  const [{ compilePolicy }, { runCompiled }] = await Promise.all([
    import("@groupmatch/codegen"),
    import("./run-compiled.ts"),
  ]);
  const compiled = compilePolicy(file, { typesOf: (name) => shipped(`types/${name}`) });
  admitUserCode(file);
  const policy = runCompiled(compiled);
  if (builtInPolicies.some(({ name }) => name === policy.name)) {
    note(`note: ${file} has the name of the built-in policy ${policy.name}; give it its own`);
  }
  sources.set(policy.definition, compiled);
  return policy;
}
