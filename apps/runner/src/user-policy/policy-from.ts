import { forecast, type Policy } from "@groupmatch/policies";
import { asDescribed, policyNamed } from "@groupmatch/policies/internal";
import { programPolicy } from "./program-policy.ts";
import { runCompiled } from "./run-compiled.ts";
import { isProgram, type LoadedDescription } from "./source.ts";

/** Makes the policy, in the command and in each of its threads alike. */
export function policyFrom(description: LoadedDescription): Policy {
  const { source, history } = description.origin ?? {};
  if (source) {
    return asDescribed(
      isProgram(source) ? programPolicy(source) : runCompiled(source),
      description,
    );
  }
  return asDescribed(history ? forecast(history) : policyNamed(description.name), description);
}
