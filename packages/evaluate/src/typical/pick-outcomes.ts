import { optimum, type PackedInstance, pickWeighted, type Random } from "@groupmatch/core";
import { copiesOf, sum } from "@groupmatch/core/internal";
import { OUTCOME_WORK, orderWork, QUICK_WORK } from "../work.ts";
import { boundOnOpt, largestOutcome, lawOf } from "./demand-size.ts";

/** This picks the outcomes of a demand for sampling. A sum over them counts each by its `weight`. */
export interface Picker {
  /** A weight is at most 1, and no weight times its outcome's OPT is greater than this. */
  readonly scale: number;
  /** This is E[OPT], where every outcome has been solved. */
  readonly opt?: number;
  pick(random: Random): { kinds: number[]; weight: number };
}

/** Picks each outcome with its own chance. */
export function plainPicker(instance: PackedInstance): Picker {
  const law = lawOf(instance);
  return {
    scale: Math.min(Number.MAX_VALUE, boundOnOpt(instance)) || 1,
    pick: (random) => ({ kinds: law.draw(random), weight: 1 }),
  };
}

/** Pickers are kept, since an evaluation and its task ask for the same one, which may have to solve every outcome. */
const pickers = new WeakMap<PackedInstance, Picker>();

export function bestPicker(instance: PackedInstance): Picker {
  const picker = pickers.get(instance) ?? pickerByOpt(instance);
  pickers.set(instance, picker);
  return picker;
}

/**
 * Where the outcomes are few enough to solve, half of the picks go by chance, and half by chance times
 * OPT. So an outcome that is rare and heavy is played as often as it matters.
 */
function pickerByOpt(instance: PackedInstance): Picker {
  const law = lawOf(instance);
  const each = QUICK_WORK / law.outcomeCount - OUTCOME_WORK;
  if (!(each > 0 && orderWork(largestOutcome(instance).graph) <= each))
    return plainPicker(instance);
  const outcomes = Array.from({ length: law.outcomeCount }, (_, rank) => law.listed(rank));
  const parts = outcomes.map(
    ({ kinds, chance }) => chance * optimum(copiesOf(instance, kinds).graph),
  );
  const opt = sum(parts);
  const odds = outcomes.map(({ chance }, rank) => chance + (opt > 0 ? parts[rank] / opt : 0));
  return {
    scale: opt || 1,
    opt,
    pick(random) {
      const rank = pickWeighted(odds, random);
      return { kinds: outcomes[rank].kinds, weight: outcomes[rank].chance / odds[rank] };
    },
  };
}
