import { type Instance, outcomeOf, type PackedInstance, pack } from "@groupmatch/core";
import { matchAll, NONE, sum, weigh } from "@groupmatch/core/internal";
import { getPolicy, type Policy } from "@groupmatch/policies";
import { Runs, type RunVisitor } from "./runs.ts";
import { QUICK_WORK, runWork } from "./work.ts";

const FATES = ["skipped", "blocked", "neverProposed"] as const;
/** Under a demand, the loss is split as on this many outcomes. */
const OUTCOMES_EXPLAINED = 100;

/** These say where the weight went, as shares of OPT that add up to one. */
export interface Shares {
  /** The policy wins this share. */
  readonly won: number;
  /** This share is lost on edges of the optimum that arrived during the skip. */
  readonly skipped: number;
  /** This share is lost on edges of the optimum that were proposed but blocked. */
  readonly blocked: number;
  /** This share is lost on edges of the optimum that were never proposed. */
  readonly neverProposed: number;
  /** This says whether the loss was split over every run, or over a sample of runs. */
  readonly method: "exact" | "sampled";
}

/**
 * Splits what a policy with this `ratio` loses among three fates of an edge: skipped, blocked and never proposed.
 * Where a right vertex ends with less weight than it has in the optimum, the shortfall is put down to the fates of
 * the optimal edges that it missed. Gains at other right vertices are credited to the three fates in proportion.
 */
export function explain(
  given: Instance,
  spec: Policy | string,
  ratio: number,
  { seed = 1 }: { readonly seed?: number } = {},
): Shares {
  const instance = pack(given);
  const policy = getPolicy(spec);
  const outcomes = instance.demand ? OUTCOMES_EXPLAINED : 1;
  const lost = { skipped: 0, blocked: 0, neverProposed: 0 };
  let isExact = !instance.demand;
  for (let i = 0; i < outcomes; i++) {
    const found = lossesOn(outcomeOf(instance, seed + i), policy, seed + i, QUICK_WORK / outcomes);
    for (const fate of FATES) lost[fate] += found.lost[fate] * (instance.demand ? found.scale : 1);
    isExact &&= found.isExact;
  }

  const total = sum(Object.values(lost));
  const scale = total === 0 ? 0 : (1 - ratio) / total;
  const [skipped, blocked] = [lost.skipped * scale, lost.blocked * scale];
  const neverProposed = total === 0 ? 1 - ratio : lost.neverProposed * scale;
  return { won: ratio, skipped, blocked, neverProposed, method: isExact ? "exact" : "sampled" };
}

/** Gives the loss to each fate on one instance. Multiplied by `scale`, it is an expected weight. */
function lossesOn(instance: PackedInstance, policy: Policy, seed: number, work: number) {
  const { graph, groups } = instance;
  const { edgeLeft, edgeRight, edgeWeight } = graph;
  const best = matchAll("heaviest", graph);
  const opt = weigh(graph, best);
  const lost = { skipped: 0, blocked: 0, neverProposed: 0 };
  const [behind, missed] = [0, 1].map(() => new Float64Array(graph.rightNames.length));
  const edgeWon = new Int32Array(graph.leftNames.length);
  const stepOf = new Int32Array(groups.count);

  const visit: RunVisitor = (order, outcomes, chance) => {
    behind.fill(0);
    missed.fill(0);
    edgeWon.fill(NONE);
    for (let step = 0; step < order.length; step++) {
      stepOf[order[step]] = step;
      for (const edge of outcomes[step].accepted) {
        behind[edgeRight[edge]] -= edgeWeight[edge];
        edgeWon[edgeLeft[edge]] = edge;
      }
    }
    for (const edge of best) behind[edgeRight[edge]] += edgeWeight[edge];
    const unwon = best.filter((edge) => edgeWon[edgeLeft[edge]] !== edge);
    for (const edge of unwon) missed[edgeRight[edge]] += edgeWeight[edge];
    for (const edge of unwon) {
      const shortfall =
        (behind[edgeRight[edge]] / opt) * (edgeWeight[edge] / missed[edgeRight[edge]]);
      if (shortfall <= 0) continue;
      const { skipped, blocked } = outcomes[stepOf[groups.partOf[edgeLeft[edge]]]];
      const fate = skipped ? "skipped" : blocked.includes(edge) ? "blocked" : "neverProposed";
      lost[fate] += chance * shortfall;
    }
  };

  const runs = new Runs(instance);
  const affordable = work / runWork(graph, groups.count, policy);
  const orders = runs.orderCount(instance);
  const isExact =
    orders <= affordable &&
    runs.runCount(policy, instance) <= affordable &&
    runs.forEach(policy, instance, 0, orders, visit);
  if (isExact) return { lost, isExact, scale: opt };
  for (const fate of FATES) lost[fate] = 0;
  const trials = Math.max(8, Math.min(1e4, affordable / 4));
  runs.sample(policy, instance, seed, 0, trials, visit);
  return { lost, isExact, scale: opt / Math.ceil(trials) };
}
