import { quote, refuse } from "@groupmatch/core";
import type { LosingRun } from "@groupmatch/evaluate";
import type { Policy, Step } from "@groupmatch/policies";
import type { StressOptions } from "./options.ts";
import type { StressResult } from "./result.ts";
import { stress } from "./stress.ts";

const DEFAULT_BUDGET = 200;

/**
 * Runs a stress test for a test suite, and throws if the claim is broken. The error shows the simplest witness, a run
 * that goes wrong and the seed. Unless you give a time, the test is limited by a budget, so that a failure repeats.
 *
 * @throws An `Error` whose `result` is the `StressResult`, if the claim is broken.
 */
export async function assertRatio(
  policy: Policy | string,
  options: StressOptions = {},
): Promise<StressResult> {
  const budget = options.budget ?? (options.time === undefined ? DEFAULT_BUDGET : undefined);
  const result = await stress(policy, { ...options, budget });
  const { holds, seed, losingRun } = result;
  const { claim, ratio, method, attack, description, instance } = result.simplest ?? result;
  const name = quote(result.policy);
  if (holds === null)
    refuse("no-claim", `the policy ${name} states no guarantee`, "give `atLeast`");
  if (holds) return result;
  const { print } = await import("@groupmatch/dsl");
  const lines = [
    `The policy ${name} keeps ${ratio.toPrecision(4)} of the optimum (${method}), below ${claim}.`,
    JSON.stringify({ seed, budget, time: options.time }),
    `Attack: ${attack}. ${description}`,
    `The lowest ratio found is ${result.ratio.toPrecision(4)}.`,
    ...(losingRun ? [losingRunText(losingRun)] : []),
    "Shrunk witness:",
    print(instance),
  ];
  // Test runners print an error's enumerable properties, and this one is large.
  throw Object.defineProperty(new Error(lines.join("\n")), "result", { value: result });
}

const MOST_EDGES_SHOWN = 6;

function losingRunText({ seed, steps, reference }: LosingRun): string {
  const edgesAt = ({ accepted }: Step) => JSON.stringify(accepted.slice(0, MOST_EDGES_SHOWN));
  const [own, theirs] = [steps[steps.length - 1], reference.step].map(edgesAt);
  return `With the seed ${seed}, at step ${steps.length}, it accepts ${own} where ${reference.policy} accepts ${theirs}.`;
}
