import { Console } from "node:console";
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type { CompiledPolicy } from "@groupmatch/codegen";
import { InputError, placingErrors } from "@groupmatch/core";
import * as policies from "@groupmatch/policies";
import { StepLimit, underLimit } from "@groupmatch/policies/internal";
import { readBytes } from "../io/files.ts";
import * as core from "./all-of-core.ts";
import { placeOf } from "./place-of.ts";
import { MARKS, ON_LOOP, type PolicySource } from "./source.ts";

/** A policy file gets the command's own packages, so it works in a folder with none installed. */
const PROVIDED = new Map<string, unknown>([
  ["@groupmatch/core", core],
  ["@groupmatch/policies", policies],
]);

/** Runs a compiled policy file, and returns its policy. */
export function runCompiled(source: PolicySource & CompiledPolicy): policies.Policy {
  const limit = new StepLimit(source.stepLimit, "end this loop, or raise --step-limit");
  const { numbers = [], branches = [] } = source;
  const marks = new Uint8Array(branches.length);
  refuseChangedFiles(source);
  const policy = loadModules(source, { limit, marks });

  const whenLoaded = marks.slice();
  function takeReached(): number[] {
    const reached = [...marks.keys()].filter((branch) => marks[branch] === 1);
    marks.set(whenLoaded);
    return reached;
  }
  const code = {
    numbers,
    branches,
    takeReached,
    file: source.file,
    revision: source.hash,
    earlierRevision: source.modulesHash,
  };
  return underLimit(policy, limit, (error) => placeOf(error, source), code);
}

/** Each thread reads these files anew, and a worker may do so days after it took their hash. */
function refuseChangedFiles({ otherFiles = [] }: CompiledPolicy): void {
  for (const { path, sha256 } of otherFiles) {
    if (createHash("sha256").update(readBytes(path)).digest("hex") === sha256) continue;
    throw new InputError({
      code: "bad-policy",
      message: "this file of the policy has changed since the policy was loaded",
      remedy: "start the command again, or the worker that has the file",
      place: { file: path },
    });
  }
}

function loadModules(
  source: PolicySource & CompiledPolicy,
  { limit, marks }: { limit: StepLimit; marks: Uint8Array },
): policies.Policy {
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
        [MARKS]: marks,
        __filename: path,
        __dirname: dirname(path),
      };
      // The code is put in a block, so that the file can itself declare the names in `scope`.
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
        const message = `the policy file threw ${String(error).split("\n")[0]}`;
        const remedy = /\bawait\b|import\.meta/.test(message)
          ? "it runs as CommonJS, so it has __dirname in place of a module's meta, and no top-level await"
          : "mend the code that runs when it loads";
        throw new InputError({
          code: "bad-policy",
          message,
          remedy,
          place: placeOf(error, source),
        });
      }
    },
  );
}
