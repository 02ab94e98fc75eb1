import { InputError, type PackedInstance, type Place, quote } from "@groupmatch/core";
import { describePolicy, printForFlag } from "../description.ts";
import type { Policy } from "../policy.ts";
import type { Violation } from "./violation.ts";

/** A policy's fault, and what replays it. */
export interface PolicyFault {
  readonly policy: string;
  /** What to give `--policy` for it, where that is not its name. */
  readonly spec?: string;
  /** What the policy did. */
  readonly cause: string;
  /** Absent only if no seed that was tried makes the same random choices. */
  readonly seed?: number;
  readonly order: readonly string[];
  /** Set where the instance is not the caller's own, as in a hunt. */
  readonly instance?: PackedInstance;
  /** In the policy's file, if it was loaded from one. */
  readonly place?: Place;
  /** What might mend it. */
  readonly advice?: string;
}

/** A policy threw or broke a rule. */
export class PolicyError extends InputError {
  readonly fault: PolicyFault;

  constructor(fault: PolicyFault) {
    const seed = fault.seed === undefined ? "" : `--seed ${fault.seed} `;
    const replay = `to replay it, use run with this instance and policy, and ${seed}--order ${shellWord(joinOrder(fault.order))}`;
    super({
      code: "policy",
      message: `the policy ${quote(fault.policy)} ${fault.cause}`,
      remedy: fault.advice ? `${fault.advice}; ${replay}` : replay,
      ...(fault.place && { place: fault.place }),
    });
    this.fault = fault;
  }
}

/** What the policy threw becomes the error's `cause`, so that a test runner shows its line. */
export function policyErrorOf(
  { message, place, advice, cause }: Violation,
  policy: Policy,
  run: Pick<PolicyFault, "seed" | "order">,
): PolicyError {
  const fault = {
    policy: policy.name,
    ...(policy.origin?.file && { spec: printForFlag(describePolicy(policy)) }),
    ...run,
    cause: message,
    ...(place && { place }),
    ...(advice && { advice }),
  };
  return Object.assign(new PolicyError(fault), { cause });
}

/** A policy's fault can be replayed only on the instance where it happened. Other errors pass. */
export function withInstance(error: unknown, instance: () => PackedInstance): unknown {
  if (!(error instanceof PolicyError) || error.fault.instance) return error;
  const { fault, cause } = error;
  return Object.assign(new PolicyError({ ...fault, instance: instance() }), { cause });
}

/** An order as `--order` takes it. Commas inside brackets need no quotes: `v[1,2]`. */
export function joinOrder(order: readonly string[]): string {
  const plain = order.every((name) => /^[\w.:-]+(\[[\d,-]+\])?$/.test(name));
  return plain ? order.join(",") : `[${order.map(quote).join(",")}]`;
}

/** `word`, quoted if a POSIX shell would not read it as it stands. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
