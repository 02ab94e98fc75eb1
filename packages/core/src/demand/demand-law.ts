import type { PackedInstance } from "../instance/instance.ts";
import { NONE } from "../instance/packed-graph.ts";
import type { Random } from "../random/random.ts";
import { CHANCE_ROUNDING, type Demand, type DemandLine } from "./demand.ts";

/** These are the kinds that can come in one arrival, by index. NONE stands for an empty arrival. */
interface Choices {
  readonly kinds: readonly number[];
  readonly chances: readonly number[];
  /** Entry i is the sum of `chances` up to and including entry i. */
  readonly sums: readonly number[];
}

/** This draws or lists what comes at each place of a demand. Places follow the lines, and count from 0. */
export class DemandLaw {
  /** Each place has its choices here, and the places of one line share the same object. */
  readonly places: readonly Choices[];

  constructor(groupNames: PackedInstance["groupNames"], { lines }: Demand) {
    const index = new Map(groupNames.map((name, kind) => [name, kind]));
    const share = 1 / groupNames.length;
    const uniform = choicesOf(groupNames.map((_, kind) => [kind, share]));
    const listed = ({ chances }: DemandLine) =>
      chances &&
      choicesOf(
        Object.entries(chances).map(([name, chance]) => [index.get(name) ?? NONE, chance ?? 0]),
      );
    this.places = lines.flatMap((line) => Array(line.count).fill(listed(line) ?? uniform));
  }

  /** Counts the outcomes that have a chance above 0. */
  get outcomeCount(): number {
    return this.places.reduce((count, { kinds }) => count * kinds.length, 1);
  }

  /** Draws the kind at each place. */
  draw(random: Random): number[] {
    return this.places.map((_, place) => this.drawAt(place, random));
  }

  drawAt(place: number, random: Random): number {
    const { kinds, sums } = this.places[place];
    const drawn = random.uniform();
    let [low, high] = [0, kinds.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (drawn < sums[middle]) high = middle;
      else low = middle + 1;
    }
    return kinds[low];
  }

  /** Gives the outcome with this number, which is below `outcomeCount`, and its chance. */
  listed(rank: number): { kinds: number[]; chance: number } {
    let [rest, chance] = [rank, 1];
    const kinds = this.places.map((choices) => {
      const choice = rest % choices.kinds.length;
      rest = Math.floor(rest / choices.kinds.length);
      chance *= choices.chances[choice];
      return choices.kinds[choice];
    });
    return { kinds, chance };
  }
}

/** The kinds are sorted, so that no draw depends on the order in which a line lists them. */
function choicesOf(given: [kind: number, chance: number][]): Choices {
  const possible = given.filter(([, chance]) => chance > 0).sort(([a], [b]) => a - b);
  let total = 0;
  const sums = possible.map(([, chance]) => {
    total += chance;
    return total;
  });
  if (total < 1 - CHANCE_ROUNDING * Math.max(1, possible.length / 1000)) {
    possible.push([NONE, 1 - total]);
  }
  return {
    kinds: possible.map(([kind]) => kind),
    chances: possible.map(([, chance]) => chance),
    sums,
  };
}
