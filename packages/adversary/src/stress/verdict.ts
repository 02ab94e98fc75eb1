// A claim is broken only by an exact score, or by Chernoff's bound on draws that chose nothing.
import { edgeCount, hasUniformOrder } from "@groupmatch/core/internal";
import { fallsBelow } from "@groupmatch/evaluate/internal";
import { limitsOf } from "../draft/limits.ts";
import { DEFAULT_TOLERANCE } from "../plan.ts";
import { scoreWithin, seedFor } from "../score-within.ts";
import { Deadline } from "../search/deadline.ts";
import { shrink } from "../witness/shrink.ts";
import { hasAdjacentTie } from "../witness/ties.ts";
import { paced, type StressPlan } from "./plan-stress.ts";
import { closestFirst, type Scored, scoreAttacks } from "./score-attacks.ts";

/** For each of at most eight tests: five suspects, two more looks, and the shrunk witness. */
const RISK = 1e-4;
// Multiples of the work for one attack.
const CONFIRMING = 8;
const SHRINKING = 30;
const MORE_LOOKS = 2;
/** Shrinking a broken claim may give up this much of the ratio, and a quarter of the gap at most. */
const MOST_TOLERANCE = 0.01;

export const isBroken = ({ score, claim }: Scored): boolean =>
  claim !== null && fallsBelow(score, claim, RISK);

const isExact = ({ score }: Scored): boolean => score.method === "exact";
const seemsBelow = ({ score, claim }: Scored): boolean => claim !== null && score.ratio < claim;

/** Scores the likeliest few again, on fresh draws. */
export async function confirmSuspects(
  plan: StressPlan,
  scored: readonly Scored[],
): Promise<Scored[]> {
  const closest = closestFirst(scored);
  const lowest = closest.reduce((a, b) => (b.score.ratio < a.score.ratio ? b : a));
  const suspects = [
    ...new Set([...closestFirst(scored, "high").slice(0, 2), ...closest.slice(0, 2), lowest]),
  ];
  let work = CONFIRMING * plan.work;
  const sampled = suspects.filter((suspect) => !isExact(suspect));
  const confirmed = [
    ...suspects.filter(isExact),
    ...(await scoreAttacks(plan, sampled, {
      stage: "confirm",
      work,
      seconds: plan.secondsUntil(0.85),
    })),
  ];
  if (confirmed.length === 0) {
    const again = { stage: "confirm", work: plan.work, seconds: Infinity };
    confirmed.push(...(await scoreAttacks(plan, [closest[0]], again)));
  }
  for (
    let look = 1;
    look <= MORE_LOOKS && !confirmed.some(isBroken) && plan.secondsUntil(0.85) > 0;
    look++
  ) {
    const [doubted] = closestFirst(confirmed.filter((each) => !isExact(each) && seemsBelow(each)));
    if (!doubted) break;
    work *= 2;
    const looking = { stage: `look ${look}`, work, seconds: plan.secondsUntil(0.9) };
    const [again = doubted] = await scoreAttacks(plan, [doubted], looking);
    confirmed[confirmed.indexOf(doubted)] = again;
  }
  return confirmed;
}

/** The smallest of those that are about as bad as the worst. A broken claim counts as worse. */
export function worstOf(confirmed: readonly Scored[]): Scored {
  const pool = confirmed.some(isBroken) ? confirmed.filter(isBroken) : confirmed;
  const lowest = Math.min(...pool.map(({ score }) => score.high));
  const size = ({ instance }: Scored) => edgeCount(instance.graph);
  return pool
    .filter(({ score }) => score.high <= lowest + MOST_TOLERANCE)
    .reduce((a, b) => (size(b) < size(a) ? b : a));
}

/** The same attack with a smaller instance, if that gives the same verdict. */
export async function shrinkWorst(plan: StressPlan, worst: Scored): Promise<Scored> {
  const { instance, score, claim } = worst;
  const policy = paced(plan.policy, plan.decisionWork);
  const deadline = new Deadline(Math.max(1, plan.secondsUntil(0.95)), plan.signal);
  const gap = isBroken(worst) ? (claim as number) - score.high : 0;
  const shrinking = {
    policy,
    limits: limitsOf(instance, {
      vary: hasUniformOrder(instance.arrivals) ? "grouping" : "weights",
    }),
    seed: plan.seed,
    tolerance: Math.max(DEFAULT_TOLERANCE, Math.min(MOST_TOLERANCE, gap / 4)),
    shrinkWork: SHRINKING * plan.work,
    keepsTies: hasAdjacentTie(instance),
    ownsNames: false,
    signal: deadline.signal,
  };
  const options = { seed: seedFor(plan.seed, "shrunk"), signal: plan.signal };
  let shrunk = worst;
  deadline.afterRound();
  await deadline.run(async () => {
    const witness = await shrink(shrinking, { instance, score, tolerance: null }, (smaller) =>
      scoreWithin(CONFIRMING * plan.work, smaller, policy, options),
    );
    shrunk = {
      ...worst,
      instance: witness.instance,
      score: witness.score,
      claim: plan.claimOn(witness.instance),
    };
  });
  plan.signal?.throwIfAborted();
  const isClaimKept = (shrunk.claim === null) === (claim === null);
  const isAsBad = isBroken(worst)
    ? isBroken(shrunk)
    : shrunk.score.ratio <= score.high + MOST_TOLERANCE;
  return isClaimKept && isAsBad ? shrunk : worst;
}
