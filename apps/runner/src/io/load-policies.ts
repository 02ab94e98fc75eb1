import { createHash } from "node:crypto";
import { accessSync, constants, existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, refuse } from "@groupmatch/core";
import { getPolicy, guard, type Policy, type PolicyDefinition } from "@groupmatch/policies";
import {
  knownPolicies,
  numbersInText,
  parseSettings,
  splitGuard,
} from "@groupmatch/policies/internal";
import type { InputFlags, PolicyFlags } from "../cli/flags.ts";
import { shipped } from "../shipped.ts";
import { note } from "../terminal/output.ts";
import {
  DEFAULT_STEP_LIMIT,
  MARKS,
  ON_LOOP,
  type PolicySource,
  type ProgramFile,
} from "../user-policy/source.ts";
import { admitUserCode } from "../user-policy/user-code.ts";
import { readBytes } from "./files.ts";
import { historyOf, loadForecast } from "./load-history.ts";

const MODULE = /^(.*\.[cm]?[jt]s)(?::(.*))?$/s;

const sources = new WeakMap<PolicyDefinition, PolicySource>();
const filesByName = new Map<string, string>();

/** What a policy from `loadPolicies`, or a variant of it, was made from. */
export const sourceOf = (policy: Policy): PolicySource | undefined =>
  sources.get(policy.definition);

/** What tells a policy from an edited one of the same name: the hash of its file, or of its history. */
export const versionOf = (policy: Policy): string | undefined =>
  sourceOf(policy)?.hash ?? historyOf(policy)?.hash;

/** What to give `--policy` for the policy that has this name, with its settings. */
export function specOf(name: string): string {
  const [bare] = splitGuard(name)[0].split(":");
  return (filesByName.get(bare) ?? bare) + name.slice(bare.length);
}

/** The policy under the guard that the flags ask for, if they do. */
export function guardedBy(
  { guard: guarantee, guardCurve: curve }: PolicyFlags,
  policy: Policy,
): Policy {
  if (curve !== undefined) return guard(policy, { curve });
  return guarantee === undefined ? policy : guard(policy, { guarantee });
}

/** The policies that `--policy` names: `name`, `name:key=value`, or a file in place of the name. */
export async function loadPolicies(
  flags: PolicyFlags & InputFlags,
  fallback: readonly string[] = [],
): Promise<Policy[]> {
  const policies: Policy[] = [];
  for (const spec of flags.policy ?? fallback) {
    const [advisor, options] = splitGuard(spec);
    const policy = await loadPolicy(advisor, flags);
    policies.push(guardedBy(flags, options ? guard(policy, options) : policy));
  }
  if (flags.history !== undefined && !policies.some(historyOf)) {
    refuse("bad-option", "only the policy forecast takes a history", "add --policy forecast");
  }
  return policies;
}

async function loadPolicy(spec: string, flags: PolicyFlags & InputFlags): Promise<Policy> {
  const { history, stepLimit = DEFAULT_STEP_LIMIT } = flags;
  if (spec === "forecast" && history !== undefined) return loadForecast(history, flags);
  const [, module, settings] = MODULE.exec(spec) ?? [];
  if (module === undefined && !namesProgram(spec)) return getPolicy(spec);
  const file = module ?? spec;
  const content = module === undefined ? readProgram(file) : await compile(file);
  const policy = await loadSource({ ...content, file, stepLimit });
  return settings === undefined ? policy : policy.with(parseSettings(settings));
}

export async function loadOnePolicy(
  flags: PolicyFlags & InputFlags,
  fallback?: string,
): Promise<Policy | undefined> {
  if (flags.policy && flags.policy.length > 1) {
    refuse(
      "bad-option",
      "this command plays one policy",
      "give --policy once; eval compares several",
    );
  }
  return (await loadPolicies(flags, fallback === undefined ? [] : [fallback]))[0];
}

/** A bare word is a built-in policy or a slip, so a program needs a slash, or an ending and a file. */
const namesProgram = (spec: string): boolean =>
  /[\\/]|\.py$/.test(spec.replace(/:[^:]*=.*$/s, "")) ||
  (/\.[a-z]+$/i.test(spec) && existsSync(spec));

function readProgram(file: string): ProgramFile {
  const bytes = readBytes(file);
  const hash = createHash("sha256").update(bytes).digest("hex");
  try {
    if (!file.endsWith(".py")) accessSync(file, constants.X_OK);
  } catch {
    const message = "the policy is no .ts, .js or .py file, and may not be executed";
    const remedy = "give it a #! line, and run chmod +x on it";
    throw new InputError({ code: "bad-policy", message, remedy, place: { file } });
  }
  const isText = !bytes.includes(0);
  return { path: resolve(file), hash, numbers: isText ? numbersInText(bytes.toString()) : [] };
}

async function compile(file: string) {
  readBytes(file);
  const { compilePolicy } = await import("@groupmatch/codegen");
  return compilePolicy(file, {
    typesOf: (name) => shipped(`types/${name}`),
    onLoop: ON_LOOP,
    marks: MARKS,
  });
}

async function loadSource(source: PolicySource): Promise<Policy> {
  const { fromSource } = await import("../user-policy/from-source.ts");
  admitUserCode(source.file);
  const policy = fromSource(source);
  if (knownPolicies.some(({ name }) => name === policy.name)) {
    note(
      `note: ${source.file} has the name of the built-in policy ${policy.name}; give it its own`,
    );
  }
  sources.set(policy.definition, source);
  filesByName.set(policy.definition.name, source.file);
  return policy;
}
