import {
  type ArrivalModel,
  exponential,
  pickWeighted,
  type Random,
  shuffle,
} from "@groupmatch/core";
import { indices, sum } from "@groupmatch/core/internal";
import { indexNames } from "../index-names.ts";

/** An arrival model over group indices. */
export interface OrderLaw {
  /** Overwrites `order` with a random one. */
  draw(order: Int32Array, random: Random): void;
  /** Gives the chance of an order. A model that lists its orders has `listed` instead. */
  chanceOf?(order: Int32Array): number;
  readonly listed?: readonly { readonly order: Int32Array; readonly chance: number }[];
}

export function orderLaw(model: ArrivalModel, groupNames: readonly string[]): OrderLaw {
  if (model.kind === "uniform" || model.kind === "clock") return uniformLaw(groupNames.length);
  const index = indexNames(groupNames);
  const idOf = (name: string) => index.get(name) as number;
  switch (model.kind) {
    case "orders": {
      const chances = toChances(model.orders.map(({ weight }) => weight));
      const listed = model.orders.map(({ groups }, i) => ({
        order: Int32Array.from(groups, idOf),
        chance: chances[i],
      }));
      return { listed, draw: (order, r) => order.set(listed[pickWeighted(chances, r)].order) };
    }
    case "biased": {
      const weights = groupNames.map(() => 1);
      for (const { group, weight } of model.biases) weights[idOf(group)] = weight;
      return plackettLuce(weights);
    }
    case "mallows":
      return mallows(model.order.map(idOf), model.dispersion);
  }
}

function toChances(weights: readonly number[]): number[] {
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const total = sum(weights.map((weight) => weight / largest));
  return weights.map((weight) => weight / largest / total);
}

function uniformLaw(count: number): OrderLaw {
  let chance = 1;
  for (let i = 2; i <= count && chance > 0; i++) chance /= i;
  return {
    draw(order, random) {
      for (let i = 0; i < count; i++) order[i] = i;
      shuffle(order, random);
    },
    chanceOf: () => chance,
  };
}

function plackettLuce(weights: readonly number[]): OrderLaw {
  return {
    // Sorting the groups by exponential times, with the weights as rates, gives each order just its Plackett–Luce chance.
    draw(order, random) {
      const rings = weights.map((weight) => Math.log(exponential(random)) - Math.log(weight));
      order.set(indices(weights.length).sort((a, b) => rings[a] - rings[b]));
    },
    chanceOf(order) {
      const waiting = Array.from(order, (group) => weights[group]);
      return waiting.reduce((chance, _, i) => chance * toChances(waiting.slice(i))[0], 1);
    },
  };
}

/**
 * Gives the Mallows law. Each group of `centre` in turn is inserted ahead of j earlier ones, with chance ∝
 * dispersion^j.
 */
function mallows(centre: readonly number[], dispersion: number): OrderLaw {
  const jump = (earlier: number, u: number): number => {
    if (dispersion === 1) return Math.floor(u * (earlier + 1));
    const drawn = Math.log1p(-u * (1 - dispersion ** (earlier + 1))) / Math.log(dispersion);
    return Math.min(earlier, Math.floor(drawn));
  };
  return {
    draw(order, random) {
      for (let earlier = 0; earlier < centre.length; earlier++) {
        const at = earlier - jump(earlier, random.uniform());
        order.copyWithin(at + 1, at, earlier);
        order[at] = centre[earlier];
      }
    },
    chanceOf(order) {
      const stepOf = centre.map((group) => order.indexOf(group));
      let chance = 1;
      let allJumps = 0;
      for (const [earlier, step] of stepOf.entries()) {
        const jumped = stepOf.slice(0, earlier).filter((other) => other > step).length;
        allJumps += dispersion ** earlier;
        chance *= dispersion ** jumped / allJumps;
      }
      return chance;
    },
  };
}
