import { InputError } from "@groupmatch/core";
import { sum, weightFault } from "@groupmatch/core/internal";

/** A valuation gives what a bidder would pay for a set of items, which must be finite, and 0 or more. */
export type Valuation = (bundle: readonly string[]) => number;

/** This gives the value of each item, by name. An item that is not listed is worth 0. */
export type ItemValues = Readonly<Record<string, number>>;

export function checkValue(value: number): number {
  const fault = weightFault(value);
  if (fault) throw new InputError(fault);
  return value;
}

function valuesOf(values: ItemValues): (bundle: readonly string[]) => number[] {
  const byItem = new Map(Object.entries(values).map(([item, value]) => [item, checkValue(value)]));
  return (bundle) => [...new Set(bundle)].map((item) => byItem.get(item) ?? 0);
}

/** Values a bundle at the sum of its items' values. */
export function additive(values: ItemValues): Valuation {
  const lookUp = valuesOf(values);
  return (bundle) => sum(lookUp(bundle));
}

/** Values a bundle at the value of its best item. */
export function unitDemand(values: ItemValues): Valuation {
  const lookUp = valuesOf(values);
  return (bundle) => Math.max(0, ...lookUp(bundle));
}

/** Values a bundle at the largest of several additive valuations. */
export function xos(clauses: readonly ItemValues[]): Valuation {
  const sums = clauses.map(additive);
  return (bundle) => Math.max(0, ...sums.map((clause) => clause(bundle)));
}
