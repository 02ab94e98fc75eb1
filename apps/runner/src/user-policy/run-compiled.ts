import { Console } from "node:console";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type { CompiledPolicy } from "@groupmatch/codegen";
import { InputError, refuse } from "@groupmatch/core";
import { placingErrors } from "@groupmatch/core/internal";
import * as policies from "@groupmatch/policies";
import { isBuiltIn, toViolation } from "@groupmatch/policies/internal";
import * as core from "./all-of-core.ts";
import { placeOf } from "./place-of.ts";
import { ON_LOOP, type PolicySource } from "./source.ts";
import { StepLimit } from "./step-limit.ts";

/** A policy file gets the command's own packages, so it works in a folder with none installed. */
const PROVIDED = new Map<string, unknown>([
  ["@groupmatch/core", core],
  ["@groupmatch/policies", policies],
]);

/** Runs a compiled policy file, and returns its policy. */
export function runCompiled(source: PolicySource & CompiledPolicy): policies.Policy {
  const limit = new StepLimit(source.stepLimit);
  const policy = loadModules(source, limit);
  if (isBuiltIn(policy) && !policy.guard) return policy;

  function watched<Input, Output>(work: (input: Input) => Output, input: Input): Output {
    try {
      return limit.timed(work, input);
    } catch (error) {
      throw Object.assign(toViolation(error), { place: placeOf(error, source) });
    }
  }
  const { definition, settings } = policy;
  const start: typeof definition.start = (setting, values) => {
    const decide = watched(() => definition.start(setting, values), undefined);
    return typeof decide === "function" ? (arrival) => watched(decide, arrival) : decide;
  };
  // The definition may be an instance of a class, whose methods need it as their `this`.
  const wrapped = Object.create(definition, {
    start: { value: start },
    guarantee: { value: definition.guarantee?.bind(definition) },
    structure: { value: definition.structure?.bind(definition) },
  });
  const limited = policies.definePolicy(wrapped).with(settings);
  return policy.guard ? policies.guard(limited, policy.guard) : limited;
}

function loadModules(source: PolicySource & CompiledPolicy, limit: StepLimit): policies.Policy {
  const { modules } = source;
  // What a policy logs must not end up in the results.
  const console = new Console(process.stderr);
  const loaded = new Map<number, { exports: unknown }>();

  function load(index: number): unknown {
    if (!loaded.has(index)) {
      const { path, code, imports } = modules[index];
      const module = { exports: {} };
      loaded.set(index, module);
      const require = (name: string) => {
        const own = imports.find(([text]) => text === name);
        return own ? load(own[1]) : (PROVIDED.get(name) ?? createRequire(path)(name));
      };
      const scope = {
        module,
        exports: module.exports,
        require,
        console,
        [ON_LOOP]: limit.onLoop,
        __filename: path,
        __dirname: dirname(path),
      };
      // In a block, so that the file can declare these names itself.
      compileFunction(`"use strict";{\n${code.replace(/^#!.*/, "")}\n}`, Object.keys(scope), {
        filename: path,
      })(...Object.values(scope));
    }
    return loaded.get(index)?.exports;
  }

  return placingErrors(
    () => ({ file: modules[0].path }),
    () => {
      try {
        const exports = Object(limit.timed(load, 0));
        const exported = Object(exports.default ?? exports);
        return "definition" in exported
          ? (exported as policies.Policy)
          : policies.definePolicy(exported);
      } catch (error) {
        if (error instanceof InputError) throw error;
        const remedy =
          "it runs as CommonJS, so it has __dirname in place of a module's meta, and no top-level await";
        return refuse(
          "bad-policy",
          `the policy file threw ${String(error).split("\n")[0]}`,
          error instanceof SyntaxError ? remedy : "mend the code that runs when it loads",
        );
      }
    },
  );
}
