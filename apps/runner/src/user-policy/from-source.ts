import type { Policy } from "@groupmatch/policies";
import { programPolicy } from "./program-policy.ts";
import { runCompiled } from "./run-compiled.ts";
import { isProgram, type PolicySource } from "./source.ts";

export const fromSource = (source: PolicySource): Policy =>
  isProgram(source) ? programPolicy(source) : runCompiled(source);
