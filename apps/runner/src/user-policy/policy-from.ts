import { definePolicy, forecast, getPolicy, lookahead, type Policy } from "@groupmatch/policies";
import { asDescribed } from "@groupmatch/policies/internal";
import { programPolicy } from "./program-policy.ts";
import { runCompiled } from "./run-compiled.ts";
import { isProgram, type LoadedDescription, type LoadedOrigin, origins } from "./source.ts";

/** Makes the policy, in the command and in each of its threads alike. */
export function policyFrom(description: LoadedDescription): Policy {
  const { name, origin } = description;
  const policy = origin ? loaded(name, origin) : getPolicy(name);
  if (origin) origins.set(policy.definition, origin);
  return asDescribed(policy, description);
}

function loaded(name: string, { source, history, hash }: LoadedOrigin): Policy {
  if (source) return isProgram(source) ? programPolicy(source) : runCompiled(source);
  const { definition } = history
    ? (name === "forecast" ? forecast : lookahead)(history)
    : getPolicy(name);
  return definePolicy({ ...definition, revision: hash });
}
