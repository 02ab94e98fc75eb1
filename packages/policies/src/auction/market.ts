import { InputError, refuse } from "@groupmatch/core";
import { compareNames, declaredTwice } from "@groupmatch/core/internal";
import { checkValue, type Valuation } from "./valuation.ts";

/** Items and the bidders who want them. */
export interface Market {
  /** These are the names of the items. */
  readonly items: readonly string[];
  /** This gives the valuation of each bidder, by name. */
  readonly bidders: ReadonlyMap<string, Valuation>;
  /** Gives these bidders the bundles of most total value. The result depends on their set, and not on their order. */
  allocate(bidders: readonly string[]): Map<string, string[]>;
}

const MOST_ITEMS = 14;

/** Makes a market of any valuations, with up to 14 items. It allocates exactly, in 3^items steps a bidder. */
export function createMarket(
  itemNames: readonly string[],
  valuations: Readonly<Record<string, Valuation>>,
): Market {
  const items = itemNames.toSorted(compareNames);
  const repeated = items.find((item, i) => item === items[i + 1]);
  if (repeated !== undefined) throw new InputError(declaredTwice("item", repeated));
  if (items.length > MOST_ITEMS) {
    const message = `${items.length} items go past the limit of ${MOST_ITEMS} for exact welfare`;
    refuse("limit", message, "use fewer items; `groupMarket` has no such limit");
  }
  const itemsIn = (set: number) => items.filter((_, i) => (set >> i) & 1);
  const sets = 1 << items.length;
  const bidders = new Map(Object.entries(valuations));
  const tabulate = (valuation: Valuation) =>
    Float64Array.from({ length: sets }, (_, set) => checkValue(valuation(itemsIn(set))));
  const tables = new Map([...bidders].map(([name, valuation]) => [name, tabulate(valuation)]));

  function allocate(present: readonly string[]): Map<string, string[]> {
    const names = present.toSorted(compareNames);
    const bundles = bestBundles(
      names.map((name) => tables.get(name) ?? new Float64Array(sets)),
      sets,
    );
    return new Map(names.map((name, i) => [name, itemsIn(bundles[i])]));
  }
  return { items, bidders, allocate };
}

/** Gives each bidder's items, as bits, in an allocation of most value. No one gets an item that adds nothing. */
function bestBundles(tables: readonly Float64Array[], sets: number): number[] {
  let welfare = new Float64Array(sets);
  const choices = tables.map((values) => {
    const next = new Float64Array(sets).fill(-1);
    const choice = new Int32Array(sets);
    for (let set = 0; set < sets; set++) {
      for (let bundle = set; ; bundle = (bundle - 1) & set) {
        const total = values[bundle] + welfare[set ^ bundle];
        if (total >= next[set]) {
          next[set] = total;
          choice[set] = bundle;
        }
        if (bundle === 0) break;
      }
    }
    welfare = next;
    return choice;
  });
  const bundles: number[] = [];
  for (let bidder = tables.length - 1, rest = sets - 1; bidder >= 0; bidder--) {
    bundles[bidder] = choices[bidder][rest];
    rest ^= bundles[bidder];
  }
  return bundles;
}
