import { InputError } from "@groupmatch/core";
import { sum, weightFault } from "@groupmatch/core/internal";

/** What a bidder would pay for a set of items: finite, and 0 or more. */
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

/** The sum of the items' values. */
export function additive(values: ItemValues): Valuation {
  const lookUp = valuesOf(values);
  return (bundle) => sum(lookUp(bundle));
}

/** The value of the best item. */
export function unitDemand(values: ItemValues): Valuation {
  const lookUp = valuesOf(values);
  return (bundle) => Math.max(0, ...lookUp(bundle));
}

/** The largest of several additive valuations. */
export function xos(clauses: readonly ItemValues[]): Valuation {
  const sums = clauses.map(additive);
  return (bundle) => Math.max(0, ...sums.map((clause) => clause(bundle)));
}
