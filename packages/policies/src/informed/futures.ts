// A future is a list of groups that may yet come. These draw futures from what any policy is told.
import type { Arrival, KnownDemand, Setting, Vertices } from "@groupmatch/core";
import { DemandLaw, NONE } from "@groupmatch/core/internal";

export interface Futures {
  /** Takes note of an arriving group. Futures that are drawn afterwards hold only the groups to come after it. */
  see(arrival: Arrival): void;
  /** This many groups are still expected. */
  readonly toCome: number;
  /** This counts the known groups from which futures are drawn. Under a demand there is nothing to learn, and it is 0. */
  readonly learnt: number;
  draw(): Vertices[];
}

/**
 * On a clock, an early arrival suggests a great number of groups to come. The estimate is cut to this many times
 * the number of known groups.
 */
const MOST_GROWTH = 20;

/** Draws from the demand or, without one, from the history and the groups that have been seen. */
export function futuresOf(setting: Setting, history: readonly Vertices[]): Futures {
  return setting.demand ? fromDemand(setting, setting.demand) : fromGroupsSeen(setting, history);
}

function fromDemand({ random }: Setting, demand: KnownDemand): Futures {
  const kinds = Object.values(demand.kinds);
  // This law has one place for each line.
  const lines = demand.lines.map(({ chances }) => ({ count: 1, chances }));
  const law = new DemandLaw(Object.keys(demand.kinds), { lines });
  const counts = demand.lines.map(({ count }) => count);
  return {
    toCome: counts.reduce((total, count) => total + count, 0),
    learnt: 0,
    see(this: { toCome: number }, { line = 0 }) {
      counts[line]--;
      this.toCome--;
    },
    draw() {
      const future: Vertices[] = [];
      for (const [line, count] of counts.entries()) {
        for (let i = 0; i < count; i++) {
          const kind = law.drawAt(line, random);
          if (kind !== NONE) future.push(kinds[kind]);
        }
      }
      return future;
    },
  };
}

function fromGroupsSeen(setting: Setting, history: readonly Vertices[]): Futures {
  const known = [...history];
  let toCome = 0;
  return {
    get toCome() {
      return toCome;
    },
    get learnt() {
      return known.length;
    },
    see(arrival) {
      const { step, progress } = arrival;
      const weightsOf = (left: string) =>
        Object.fromEntries(arrival.edgesOf(left).map(({ right, weight }) => [right, weight]));
      known.push(Object.fromEntries(arrival.left.map((left) => [left, weightsOf(left)])));
      toCome = setting.onClock
        ? Math.round(Math.min(MOST_GROWTH * known.length, step / progress - step))
        : setting.groups - step;
    },
    // The draw uses `uniform`, which tells scoring at once that these choices are too many to list.
    draw: () =>
      Array.from(
        { length: toCome },
        () => known[Math.floor(setting.random.uniform() * known.length)],
      ),
  };
}
