import { InputError, type PackedInstance, type Place, type Policy, quote } from "@groupmatch/core";
import { describePolicy, printPolicy } from "../description.ts";
import { codeOf } from "../policy-code.ts";
import type { Violation } from "./violation.ts";

/** This says what a policy did wrong, and what replays it. */
export interface PolicyFault {
  /** This is the policy's name. */
  readonly policy: string;
  /** For a policy that was loaded from a file, this is its text with the file's path in place of the definition's name. */
  readonly spec?: string;
  /** This says what the policy did. */
  readonly cause: string;
  /** `play` repeats the fault with this seed. It is absent if no seed that was tried makes the same random choices. */
  readonly seed?: number;
  /** These are the groups, in the order of the run that failed. */
  readonly order: readonly string[];
  /** The fault happened on this instance. It is set only where that is not the caller's own, as in a hunt. */
  readonly instance?: PackedInstance;
  /** This is the place in the policy's file, if it was loaded from one. */
  readonly place?: Place;
  /** This says what might mend the fault. */
  readonly advice?: string;
}

/** A policy threw or broke a rule. What it threw is the error's `cause`. */
export class PolicyError extends InputError {
  /** This has all that is needed to replay the fault. */
  readonly fault: PolicyFault;

  /** An executor makes the error again from a `fault` that has come from another thread. */
  constructor(fault: PolicyFault) {
    const seed = fault.seed === undefined ? "" : `seed: ${fault.seed}, `;
    const options = `{ ${seed}order: [${fault.order.map(quote).join(", ")}] }`;
    const replay = `to replay it, call play with this instance and policy, and ${options}`;
    super({
      code: "policy",
      message: `the policy ${quote(fault.policy)} ${fault.cause}`,
      remedy: fault.advice ? `${fault.advice}; ${replay}` : replay,
      ...(fault.place && { place: fault.place }),
    });
    this.fault = fault;
  }
}

/** Makes the error for a violation. What the policy threw becomes its `cause`, so that a test runner shows that line. */
export function policyErrorOf(
  { message, place, advice, cause }: Violation,
  policy: Policy,
  run: Pick<PolicyFault, "seed" | "order">,
): PolicyError {
  const { file } = codeOf(policy);
  const fault = {
    policy: policy.name,
    ...(file && { spec: printPolicy({ ...describePolicy(policy), name: file }) }),
    ...run,
    cause: message,
    ...(place && { place }),
    ...(advice && { advice }),
  };
  return Object.assign(new PolicyError(fault), { cause });
}

/** Adds the instance to a `PolicyError` that lacks one, since the fault replays only there. Other errors are unchanged. */
export function withInstance(error: unknown, instance: () => PackedInstance): unknown {
  if (!(error instanceof PolicyError) || error.fault.instance) return error;
  const { fault, cause } = error;
  return Object.assign(new PolicyError({ ...fault, instance: instance() }), { cause });
}
