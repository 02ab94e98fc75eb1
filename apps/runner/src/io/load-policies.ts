import { createHash } from "node:crypto";
import { accessSync, constants, existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { InputError, refuse } from "@groupmatch/core";
import {
  type GuardOptions,
  getPolicy,
  guard,
  knownPolicies,
  onClock,
  type Policy,
  parsePolicy,
} from "@groupmatch/policies";
import { asDescribed, numbersInText } from "@groupmatch/policies/internal";
import type { InputFlags, PolicyFlags } from "../cli/flags.ts";
import { shipped } from "../shipped.ts";
import { note } from "../terminal/output.ts";
import {
  DEFAULT_STEP_LIMIT,
  type LoadedOrigin,
  MARKS,
  ON_LOOP,
  originOf,
  type ProgramFile,
} from "../user-policy/source.ts";
import { admitUserCode } from "../user-policy/user-code.ts";
import { readBytes } from "./files.ts";
import { loadProgram } from "./load-instance.ts";
import { oneInstance } from "./subject.ts";

/** Puts the policy on the clock and under the guard, if the flags ask for those. */
export function underFlags(flags: PolicyFlags, given: Policy): Policy {
  const { guard: guarantee, guardCurve: curve, guardStart: start } = flags;
  const policy = flags.onClock ? onClock(given) : given;
  if (guarantee === undefined && curve === undefined) {
    if (start !== undefined) refuse("bad-option", "--guard-start needs a guard", "add --guard");
    return policy;
  }
  return guard(policy, { guarantee, curve, start } as GuardOptions);
}

/** Loads the policies that `--policy` names: `name`, `name:key=value`, or a file in place of the name. */
export async function loadPolicies(
  flags: PolicyFlags & InputFlags,
  fallback: readonly string[] = [],
): Promise<Policy[]> {
  const policies: Policy[] = [];
  for (const spec of flags.policy ?? fallback) {
    policies.push(underFlags(flags, await loadPolicy(spec, flags)));
  }
  const hasHistory = policies.some((policy) => originOf(policy)?.history);
  if (flags.history !== undefined && !hasHistory) {
    refuse("bad-option", "only lookahead and forecast take a history", "add --policy lookahead");
  }
  return policies;
}

async function loadPolicy(spec: string, flags: PolicyFlags & InputFlags): Promise<Policy> {
  const description = parsePolicy(spec);
  const origin = await loadOrigin(description.name, flags);
  if (!origin) return getPolicy(spec);
  const { policyFrom } = await import("../user-policy/policy-from.ts");
  if (origin.file !== undefined) admitUserCode(origin.file);
  const policy = policyFrom({ name: description.name, settings: {}, origin });
  if (origin.file !== undefined && knownPolicies.some(({ name }) => name === policy.name)) {
    note(
      `note: ${origin.file} has the name of the built-in policy ${policy.name}; give it its own`,
    );
  }
  return asDescribed(policy, description);
}

/** Loads the file or the history that a policy is made from. A built-in policy with no history gives undefined. */
async function loadOrigin(
  name: string,
  flags: PolicyFlags & InputFlags,
): Promise<LoadedOrigin | undefined> {
  const { history, stepLimit = DEFAULT_STEP_LIMIT } = flags;
  if ((name === "forecast" || name === "lookahead") && history !== undefined)
    return loadHistory(history, flags);
  const isModule = /\.[cm]?[jt]s$/.test(name);
  // A bare word is a built-in policy or a slip, so a program needs a slash, or an ending and a file.
  const isProgram = /[\\/]|\.py$/.test(name) || (/\.[a-z]+$/i.test(name) && existsSync(name));
  if (!isModule && !isProgram) return undefined;
  const content = isModule ? await compile(name, flags) : readProgram(name);
  return { hash: content.hash, file: name, source: { ...content, file: name, stepLimit } };
}

/** The history is read under the same flags as the instance, apart from `--set`, `--arrivals` and `--demand`. */
async function loadHistory(file: string, flags: InputFlags): Promise<LoadedOrigin> {
  const reading = { ...flags, set: undefined, arrivals: undefined, demand: undefined };
  const instance = oneInstance((await loadProgram(file, reading)).instance);
  const { graph, groups, leftNames, rightNames } = instance;
  const hash = createHash("sha256").update(JSON.stringify([leftNames, rightNames]));
  for (const column of [graph.firstEdge, graph.edgeRight, graph.edgeWeight, groups.partOf])
    hash.update(column);
  return { hash: hash.digest("hex"), history: instance };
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

async function compile(file: string, flags: PolicyFlags) {
  readBytes(file);
  const { compilePolicy } = await import("@groupmatch/codegen");
  const compiled = compilePolicy(file, {
    typesOf: (name) => shipped(`types/${name}`),
    onLoop: ON_LOOP,
    marks: MARKS,
  });
  const reliesOnHash = ["queue", "journal", "checkpoint"].some((flag) => flag in flags);
  for (const path of reliesOnHash ? (compiled.withComputedPaths ?? []) : []) {
    note(
      `note: ${relative("", path)} computes a path to load, so the policy's hash does not cover that file; write the path out`,
    );
  }
  return compiled;
}

/** Gives the policy that a command plays if none is named. */
export const usualPolicy = ({ onClock }: PolicyFlags): string =>
  onClock ? "continuous" : "binomial";
