import { membersOf, type PackedInstance, randomStreams } from "@groupmatch/core";
import { type Candidate, denseWeights, instanceOf } from "../draft/candidate.ts";
import { Draft } from "../draft/draft.ts";
import type { HuntPlan } from "../plan.ts";
import { race } from "../search/race.ts";
import { withoutTies } from "../witness/ties.ts";

/** Past this many pairs of vertices, scoring every attack would take long. */
const MOST_CELLS = 2500;
const STAGES = [
  { work: 5e6, keep: 12 },
  { work: 5e7, keep: 3 },
];

type Subject = Pick<HuntPlan, "start" | "policy" | "limits" | "seed" | "signal">;

/**
 * Gives the attacks that fit the limits and hurt the policy most, worst first. Without a structure a policy is scored
 * hundreds of times more slowly, and a search from a random start would seldom find instances as bad.
 */
export async function attackStarts(subject: Subject): Promise<Candidate[]> {
  const { leftNames, rightNames } = subject.start;
  if (leftNames.length * rightNames.length > MOST_CELLS) return [];
  const { leastGroups, mostGroups } = subject.limits;
  const { smallMembers } = await import("../attacks/small-members.ts");
  const fits = (instance: PackedInstance) =>
    instance.leftNames.length <= leftNames.length &&
    instance.rightNames.length <= rightNames.length;
  // Half as many groups are tried too, since the most groups may put every vertex alone and allow no large group.
  const counts = new Set([mostGroups, Math.max(leastGroups, Math.ceil(mostGroups / 2))]);
  const instances = [...counts].flatMap((groups) => smallMembers(groups, fits));
  return race(
    subject,
    instances.flatMap((instance) => embed(instance, subject) ?? []),
    STAGES,
  );
}

/** Makes a candidate of the instance, on the hunt's vertices. It gives undefined if the groups break the limits. */
function embed(instance: PackedInstance, { start, limits, seed }: Subject): Candidate | undefined {
  const { groups } = instance;
  const [lefts, rights] = [start.leftNames.length, start.rightNames.length];
  const groupOf = [...groups.partOf];
  const sizes = Array.from({ length: groups.count }, (_, g) => membersOf(groups, g).length);
  while (groupOf.length < lefts) {
    const open =
      sizes.length < limits.leastGroups ? -1 : sizes.findIndex((size) => size < limits.maxSize);
    const group = open === -1 ? sizes.push(0) - 1 : open;
    groupOf.push(group);
    sizes[group]++;
  }
  const draft = new Draft(lefts, rights, limits);
  draft.assign({ groupOf, weights: denseWeights(instance, start.graph) });
  draft.weights?.repair(randomStreams(seed, "start")(2));
  if (!draft.grouping.isLegal) return undefined;
  // A chain that began with equal weights could owe its low ratio to them, and lose it when the ties are broken.
  const candidate = draft.toCandidate();
  return { ...candidate, weights: denseWeights(withoutTies(instanceOf(start, candidate), limits)) };
}
