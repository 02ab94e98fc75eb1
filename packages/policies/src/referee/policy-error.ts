import { InputError, type PackedInstance, quote } from "@groupmatch/core";
import { shellWord } from "@groupmatch/core/internal";

/** A policy's fault, and what replays it. */
export interface PolicyFault {
  readonly policy: string;
  /** What the policy did. */
  readonly cause: string;
  /** Absent only if no seed that was tried makes the same random choices. */
  readonly seed?: number;
  readonly order: readonly string[];
  /** Set where the instance is not the caller's own, as in a hunt. */
  readonly instance?: PackedInstance;
}

/** A policy threw or broke a rule. */
export class PolicyError extends InputError {
  readonly fault: PolicyFault;

  constructor(fault: PolicyFault) {
    const seed = fault.seed === undefined ? "" : `--seed ${fault.seed} `;
    super({
      code: "policy",
      message: `the policy ${quote(fault.policy)} ${fault.cause}`,
      remedy: `to replay it, use run with this instance and policy, and ${seed}--order ${shellWord(joinOrder(fault.order))}`,
    });
    this.fault = fault;
  }
}

/** A policy's fault can be replayed only on the instance where it happened. Other errors pass. */
export const withInstance = (error: unknown, instance: () => PackedInstance): unknown =>
  error instanceof PolicyError ? new PolicyError({ ...error.fault, instance: instance() }) : error;

/** An order as `--order` takes it. Commas inside brackets need no quotes: `v[1,2]`. */
function joinOrder(order: readonly string[]): string {
  const plain = order.every((name) => /^[\w.:-]+(\[[\d,-]+\])?$/.test(name));
  return plain ? order.join(",") : `[${order.map(quote).join(",")}]`;
}
