import {
  type Instance,
  optimum,
  outcomeOf,
  type PackedInstance,
  quote,
  refuse,
} from "@groupmatch/core";
import { isBuiltIn, type Policy, type Structure } from "@groupmatch/policies";
import { codeOf } from "@groupmatch/policies/internal";
import { Runs, skipLength } from "./runs.ts";
import { rulesOut } from "./sampled/chernoff.ts";
import { OrderScorer } from "./sampled/order-scorer.ts";
import { binomialChances } from "./skip-chances.ts";
import { CHECKING_WORK, runWork } from "./work.ts";

/**
 * Tries whether a policy of your own decides the same twice, and plays the `structure` that it
 * declares. Scores rest on both, so `evaluate` calls this first. It also suits your own tests.
 *
 * @param work - This is about how many nanoseconds the check may take. The default is 5e7.
 * @throws An `InputError` that says where the policy departs from either.
 */
export function checkPolicy(given: Instance, policy: Policy, work = CHECKING_WORK): void {
  if (isBuiltIn(policy)) return;
  const instance = outcomeOf(given);
  checkRepeats(instance, policy, work);
  const fault = policy.structure && structureFault(instance, policy, policy.structure, work);
  if (fault === undefined) return;
  const message = `the policy ${quote(policy.name)} does not play its declared structure: ${fault}`;
  refuse("wrong-structure", message, "correct `structure`, or leave it out");
}

export function checkRepeats(instance: PackedInstance, policy: Policy, work = CHECKING_WORK): void {
  if (isBuiltIn(policy)) return;
  const runs = new Runs(instance);
  const trials = Math.max(
    1,
    Math.min(20, Math.floor(work / 5 / runWork(instance.graph, instance.groups.count, policy))),
  );
  const [first, second] = [0, 1].map(() => {
    const decisions: string[] = [];
    runs.sample(policy, instance, 1, 0, trials, (_, outcomes) =>
      decisions.push(JSON.stringify(outcomes, ["skipped", "accepted", "blocked"])),
    );
    return decisions.join();
  });
  if (first === second) return;
  const message = `the policy ${quote(policy.name)} decides differently on the same order and seed`;
  const remedy = codeOf(policy).isProgram
    ? 'one process plays all runs, so reset all of its state at each "run" line, and draw only from the seed in that line'
    : "draw only from setting.random, and keep all state inside `start`";
  refuse("not-repeatable", message, remedy);
}

/** Describes the first way in which the policy's runs differ from the structure's, or gives undefined if none shows. */
export function structureFault(
  instance: PackedInstance,
  policy: Policy,
  structure: Structure,
  work: number,
): string | undefined {
  if (!isWellFormed(structure)) return "no such structure exists";
  const { graph, groups } = instance;
  const q = groups.count;
  const opt = optimum(graph) || 1;
  const runs = new Runs(instance);
  const scorer = new OrderScorer(graph);

  function faultOfRun(order: Int32Array, skipped: number, won: number): string | undefined {
    if (structure.skip.kind === "fixed" && skipped !== Math.min(q, structure.skip.count(q))) {
      return `it skipped ${skipped} groups, not ${structure.skip.count(q)}`;
    }
    let declared: number;
    if (structure.kind === "follows") {
      scorer.follow(structure.matching, groups, order, skipped);
      const started = Float64Array.from({ length: q + 1 }, (_, step) => Number(step > skipped));
      declared = scorer.shareFollowed(started, opt);
    } else {
      declared = scorer.shareAfterSample(structure, groups, order, skipped, "first", opt);
    }
    return Math.abs(won - declared) > 1e-9 ? `it won ${won} of OPT, not ${declared}` : undefined;
  }

  const trials = Math.max(3, Math.min(300, Math.floor(work / runWork(graph, q, policy))));
  let skippedInAll = 0;
  let fault: string | undefined;
  runs.sample(policy, instance, 1, 0, trials, (order, outcomes) => {
    const skipped = skipLength(outcomes);
    skippedInAll += skipped;
    fault ??= faultOfRun(order, skipped, runs.shareWon(outcomes, opt));
  });
  if (fault !== undefined || structure.skip.kind !== "binomial") return fault;

  const { p } = structure.skip;
  const seen = skippedInAll / (trials * q);
  if (rulesOut(p, seen, trials * q, 1e-9) || rulesOut(1 - p, 1 - seen, trials * q, 1e-9)) {
    return `it skipped a share ${seen.toFixed(3)} of the groups, not ${p}`;
  }
  const isBinomial = hasSkipLaw(runs, instance, policy, p, 8 * work);
  return isBinomial ? undefined : `its skip is not Binomial(q, ${p})`;
}

/**
 * Says whether the skip is Binomial(q, p). A sample cannot tell a p that is a little off, so this plays a policy on a
 * clock just before and after the share p, and lists the random choices of any other.
 */
function hasSkipLaw(
  runs: Runs,
  instance: PackedInstance,
  policy: Policy,
  p: number,
  mostWork: number,
): boolean {
  const q = instance.groups.count;
  if (policy.definition.onClock) {
    const skipsAt = (share: number) => skipLength(runs.playAt(policy, instance, share));
    return (p < 1e-6 || skipsAt(p - 1e-7) === q) && (p > 1 - 1e-6 || skipsAt(p + 1e-7) === 0);
  }
  if ((q + 1) * runWork(instance.graph, q, policy) > mostWork) return true;
  const seen = new Float64Array(q + 1);
  const isListed = runs.forEachPath(policy, instance, (_, outcomes, chance) => {
    seen[skipLength(outcomes)] += chance;
  });
  return !isListed || binomialChances(q, p).every((chance, k) => Math.abs(chance - seen[k]) < 1e-9);
}

function isWellFormed({ kind, matching, skip }: Structure): boolean {
  const hasSkip =
    skip?.kind === "binomial" ? skip.p >= 0 && skip.p <= 1 : typeof skip?.count === "function";
  const kinds = { heaviest: ["follows", "prices"], greedy: ["follows", "prices", "joins-sample"] };
  return hasSkip && kinds[matching]?.includes(kind);
}
