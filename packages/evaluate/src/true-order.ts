import { type ArrivalModel, type Instance, pack, withArrivalModel } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import { evaluate } from "./evaluate.ts";
import type { ScoringOptions } from "./options.ts";
import { student95 } from "./sampled/student.ts";
import { type Evaluation, ROUNDING, type Score, type TrueOrder } from "./score.ts";

/** An exact score shows no spread, so so many orders are sampled beside it. */
const ORDERS_FOR_SPREAD = 1000;

/**
 * Adds `trueOrder` to each score of an evaluation: how the policy does in the order that really
 * happened, beside what random orders give.
 *
 * @param on - This has the instance and the policies of the evaluation, and `arrivals` with the one
 * order that happened, as `trueOrderOf` of `@groupmatch/formats` gives it.
 */
export async function withTrueOrder(
  evaluation: Evaluation,
  on: {
    readonly instance: Instance;
    readonly policies: readonly (Policy | string)[];
    readonly arrivals: ArrivalModel;
  },
  options: ScoringOptions = {},
): Promise<Evaluation> {
  const { policies, arrivals } = on;
  const instance = pack(on.instance);
  const { results } = evaluation;
  const own = { ...options, exact: undefined, trials: undefined, precision: undefined };
  const effort = { share: 1 / 4 };
  const inOrder = await evaluate(withArrivalModel(instance, arrivals), policies, {
    ...own,
    effort,
  });
  const unsampled = policies.filter((_, i) => results[i].trials < 2);
  const trials = results.some(({ method }) => method === "exact") ? ORDERS_FOR_SPREAD : 2;
  const spreads =
    unsampled.length === 0 ? [] : (await evaluate(instance, unsampled, { ...own, trials })).results;
  return {
    ...evaluation,
    results: results.map((score, i) => {
      const sampled = score.trials < 2 ? spreads[unsampled.indexOf(policies[i])] : score;
      return { ...score, trueOrder: compare(inOrder.results[i], score.ratio, sampled) };
    }),
  };
}

function compare(inOrder: Score, mean: number, sampled: Score): TrueOrder {
  const { method, ratio, low, high, trials } = inOrder;
  // The usual range is Student's prediction interval for one more trial.
  const reach = marginOf(sampled) * Math.sqrt(sampled.trials + 1);
  const [usualLow, usualHigh] = [Math.max(0, mean - reach), Math.min(1, mean + reach)];
  const doubt = marginOf(inOrder) + ROUNDING;
  const outside = ratio + doubt < usualLow ? "below" : ratio - doubt > usualHigh ? "above" : null;
  return { method, ratio, low, high, trials, usualLow, usualHigh, outside };
}

const marginOf = ({ trials, standardError }: Score): number =>
  standardError === undefined ? 0 : student95(trials - 1) * standardError;
