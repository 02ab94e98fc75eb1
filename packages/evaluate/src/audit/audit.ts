import {
  hasUniformOrder,
  type Instance,
  optimum,
  outcomeOf,
  type PackedInstance,
  refuse,
} from "@groupmatch/core";
import { runJobs, type Session, type WorkOptions, withSession } from "@groupmatch/jobs";
import { factsOf, getPolicy, type Policy } from "@groupmatch/policies";
import { checkRepeats } from "../check-policy.ts";
import { checkScoringOptions } from "../options.ts";
import { ranges } from "../ranges.ts";
import { Runs } from "../runs.ts";
import { seatCount } from "../seat-count.ts";
import { EXACT_AUDIT_WORK, runWork } from "../work.ts";
import { type AuditJob, auditTask } from "./audit-task.ts";
import { availability, type Claim, proposedWeight, ratio } from "./claims.ts";
import { diagnose } from "./diagnose.ts";
import { guardClaims } from "./guard-audit.ts";
import {
  type Availability,
  availabilityOverTime,
  type Dependence,
  worstDependence,
} from "./observations.ts";
import { keptWeight, room } from "./paced-audit.ts";
import { type AuditSums, emptySums, mergeSums } from "./sums.ts";

/** This is what an audit found for one policy. */
export interface PolicyAudit {
  /** This names the policy. */
  readonly policy: string;
  /** This is true if every claim holds. */
  readonly holds: boolean;
  /** An exact audit watches every order, and a sampled one watches random orders. */
  readonly method: "exact" | "sampled";
  /** So many orders were sampled. An exact audit has 0. */
  readonly trials: number;
  /** These are the steps of the proof. */
  readonly claims: Claim[];
  /** This is null if no step follows the skip, and for a policy that is guarded or has the proof of `paced`. */
  readonly dependence: Dependence | null;
  /** This says how often seats are free, step by step. */
  readonly availability: Availability[];
  /** Where a claim fails, this states the cause, if one was found. */
  readonly fault?: string;
}

/** This is the result of `audit`. */
export interface Audit {
  /** This is true if every claim holds for every policy. */
  readonly holds: boolean;
  /** This is the weight of the heaviest matching. */
  readonly opt: number;
  /** The instance has so many groups. */
  readonly groups: number;
  /** This is the seed of the sampled orders. */
  readonly seed: number;
  /** There is one result for each policy, in the order in which the policies were given. */
  readonly results: PolicyAudit[];
}

/** These are the policies of the paper's Theorems 1, 6 and 7. */
export const THE_PAPERS = ["kesselheim", "binomial", "continuous"];
const MOST_EXACT_GROUPS = 8;
const JOBS = 32;

/**
 * Checks the paper's proof on an instance, or that of the guard or of `paced`. It trusts no declared structure, but
 * watches the referee play the policy: on every order where there are few, and otherwise on `trials` random ones. If
 * the instance has a demand, it checks the outcome that the seed draws.
 */
export async function audit(
  given: Instance,
  specs: readonly (Policy | string)[] = THE_PAPERS,
  options: WorkOptions & { readonly trials?: number } = {},
): Promise<Audit> {
  checkScoringOptions(options);
  const { seed = 1 } = options;
  const instance = outcomeOf(given, options.seed);
  const policies = specs.map((spec) => getPolicy(spec));
  if (!hasUniformOrder(instance.arrivals)) {
    const message = "the proof assumes a uniform order, and this instance has another";
    refuse("not-uniform", message, "audit it with uniform arrivals");
  }
  const opt = optimum(instance.graph);
  for (const policy of policies) checkRepeats(instance, policy);
  const work = policies.length * EXACT_AUDIT_WORK;
  const results: PolicyAudit[] = [];
  await withSession(auditTask, { instance, policies, work }, options, async (session) => {
    for (const [index, policy] of policies.entries()) {
      const onProgress = (done: number) => options.onProgress?.((index + done) / policies.length);
      const watching = { ...options, seed, onProgress, session, instance, policy, index, opt };
      results.push(
        judge(instance, policy, opt, seed, opt === 0 ? undefined : await watch(watching)),
      );
    }
  });
  const holds = results.every((result) => result.holds);
  return { holds, opt, groups: instance.groups.count, seed, results };
}

interface Watching extends WorkOptions {
  readonly session: Session<AuditJob, AuditSums | null>;
  readonly instance: PackedInstance;
  readonly policy: Policy;
  readonly index: number;
  readonly opt: number;
  readonly trials?: number;
}

async function watch(watching: Watching): Promise<AuditSums> {
  const { session, instance, index, opt, trials, signal } = watching;
  const q = instance.groups.count;
  const each =
    runWork(instance.graph, q, watching.policy) +
    2 * q * Math.min(seatCount(instance.graph), 2 ** 18 / q);

  async function collect(count: number, seed?: number): Promise<AuditSums | undefined> {
    const sums = emptySums(instance, seed === undefined);
    const parts = [...ranges(0, count, Math.ceil(count / JOBS))];
    const jobs = parts.map((range) => ({ ...range, policy: index, opt, seed }));
    let isWhole = true;
    await runJobs(session, jobs, signal, (part, { to }) => {
      if (part) mergeSums(sums, part);
      else isWhole = false;
      watching.onProgress?.(to / count);
    });
    return isWhole ? sums : undefined;
  }

  if (trials === undefined && q <= MOST_EXACT_GROUPS && seatCount(instance.graph) <= 2 ** 11) {
    const runs = new Runs(instance);
    const isQuick = runs.runCount(watching.policy, instance) * each <= EXACT_AUDIT_WORK;
    const sums = isQuick ? await collect(runs.orderCount(instance)) : undefined;
    if (sums) return sums;
  }
  const affordable = Math.max(100, Math.min(20_000, Math.floor(EXACT_AUDIT_WORK / 4 / each)));
  return (await collect(trials ?? affordable, watching.seed)) as AuditSums;
}

function judge(
  instance: PackedInstance,
  policy: Policy,
  opt: number,
  seed: number,
  sums?: AuditSums,
) {
  const heading = { policy: policy.name, holds: true, method: "exact", trials: 0 } as const;
  if (!sums) return { ...heading, claims: [], dependence: null, availability: [] };
  const ownProof = ownProofClaims(instance, policy, opt, sums);
  // A greedy matching has at least half the weight of the heaviest, so Lemma 2 promises half as much for it.
  const { structure } = policy;
  const share = structure?.kind === "follows" && structure.matching === "greedy" ? 1 / 2 : 1;
  const lemmas = ownProof ?? [
    ...proposedWeight(instance, sums, opt, share),
    ...availability(instance, sums),
  ];
  const claims = [...lemmas, ...ratio(sums, policy.guarantee(factsOf(instance)))];
  const holds = claims.every((claim) => claim.holds);
  const fault = holds || ownProof ? undefined : diagnose(instance, policy, seed);
  return {
    ...heading,
    ...(sums.setRuns.length === 0 && { method: "sampled" as const, trials: sums.totals[0] }),
    holds,
    claims,
    dependence: ownProof ? null : worstDependence(instance, sums),
    availability: ownProof ? [] : availabilityOverTime(instance, sums),
    ...(fault !== undefined && { fault }),
  };
}

/** Checks the claims of the guard's proof or of `paced`'s. Gives undefined if the policy has only the paper's. */
function ownProofClaims(instance: PackedInstance, policy: Policy, opt: number, sums: AuditSums) {
  if (policy.guard) return guardClaims(instance, sums, opt, policy.guard, policy.playing);
  if (policy.definition.proof !== "paced") return undefined;
  return [...keptWeight(instance, sums, opt), ...room(instance, sums)];
}
