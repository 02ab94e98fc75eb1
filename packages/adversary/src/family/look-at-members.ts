import { InputError, type PackedInstance } from "@groupmatch/core";
import type { Family } from "@groupmatch/dsl";
import { lookAt } from "@groupmatch/evaluate/internal";
import { factsOf, type Policy } from "@groupmatch/policies";
import { codeOf, fitsGroups } from "@groupmatch/policies/internal";
import { familyOf } from "../attacks/family-of.ts";
import { withSeats } from "../attacks/with-seats.ts";
import { inTime } from "../on-instance.ts";
import { GUESSED_WORK } from "../work.ts";
import type { MemberJob, MemberResult } from "./member-job.ts";
import { partsOf, shapeOf, sizeOf } from "./shape.ts";

/** Gives the function that runs a job of `memberTask`: it builds one member, and takes one look at it. */
export function lookAtMembers(policies: readonly Policy[]) {
  const [policy, twin] = policies;
  const { takeReached } = codeOf(policy);
  const families = new Map<string, Family>();

  function build({ attack, values, seats }: MemberJob): PackedInstance {
    const key = JSON.stringify(attack);
    const family = families.get(key) ?? familyOf(attack);
    families.set(key, family);
    return withSeats(family.member(values).instance, seats);
  }

  return async (job: MemberJob): Promise<MemberResult> => {
    const began = performance.now();
    let instance: PackedInstance;
    try {
      instance = build(job);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { kind: "unusable", fault: error.diagnostics[0] };
    }
    const shape = shapeOf(instance);
    const buildWork =
      GUESSED_WORK.job +
      (job.isTimed
        ? (performance.now() - began) * 1e6
        : GUESSED_WORK.buildingEachPart * partsOf(shape));
    const facts = factsOf(instance);
    if (policy.guard && !fitsGroups(policy.guard, facts.groups)) {
      return { kind: "unusable", fault: null };
    }
    if (sizeOf(shape) > (job.mostSize ?? Infinity)) {
      return { kind: "too-large", shape, work: buildWork };
    }
    takeReached?.();
    const look = await inTime(policy, instance, job.timeLimits, (limited) =>
      lookAt(instance, policies.with(0, limited), job),
    );
    if (!look) {
      const work = job.isTimed ? (performance.now() - began) * 1e6 : buildWork;
      return { kind: "too-slow", shape, work };
    }
    return {
      kind: "looked",
      shape,
      look,
      buildWork,
      guarantee: policy.guarantee(facts),
      twinGuarantee: twin?.guarantee(facts) ?? null,
      reached: takeReached?.() ?? [],
    };
  };
}
