// The table of `best-online` has a stage for each set of lines to come, and in it a state for each way that seats can be left.
import type { KnownDemand, Vertices } from "@groupmatch/core";

/** The table needs no more of a run's setting than this. */
export interface DemandSetting {
  readonly demand: KnownDemand;
  capacityOf(right: string): number;
}

/** A right vertex's seats left, from 0 to `seats`, are one digit of a state's number. */
interface Digit {
  readonly stride: number;
  readonly seats: number;
}

/** This is a line of the demand. In random order, lines with the same chances count as one. */
interface Line {
  count: number;
  readonly kinds: readonly { readonly vertices: Vertices; readonly chance: number }[];
}

export interface TableShape {
  /** A right vertex that can never fill up has no digit. */
  readonly digits: ReadonlyMap<string, Digit>;
  readonly states: number;
  readonly lines: readonly Line[];
  /** This gives the index in `lines` of each line of the demand. */
  readonly lineOf: readonly number[];
  /** A stage's number falls by this much when a group of the line arrives. */
  readonly strides: readonly number[];
  readonly stages: number;
  /** Filling the table takes about so many steps. */
  readonly steps: number;
  /** The decisions of one run take at most about so many steps. */
  readonly runSteps: number;
}

export function shapeOf({ demand, capacityOf }: DemandSetting): TableShape {
  const lines: Line[] = [];
  const indexByChances = new Map<unknown, number>();
  const lineOf = demand.lines.map(({ count, chances }, i) => {
    const possible = Object.entries(chances).filter(([, chance]) => chance > 0 && count > 0);
    const key = demand.inOrder ? i : JSON.stringify(possible.toSorted());
    const index = indexByChances.get(key) ?? lines.length;
    indexByChances.set(key, index);
    lines[index] ??= {
      count: 0,
      kinds: possible.map(([name, chance]) => ({ vertices: demand.kinds[name], chance })),
    };
    lines[index].count += count;
    return index;
  });

  const digits = new Map<string, Digit>();
  let states = 1;
  for (const [right, wanted] of mostWanted(lines)) {
    const seats = capacityOf(right);
    if (wanted <= seats) continue;
    digits.set(right, { stride: states, seats });
    states *= seats + 1;
  }

  let stages = 1;
  const strides = lines.map(({ count }) => {
    const stride = demand.inOrder ? 1 : stages;
    stages += stride * count;
    return stride;
  });
  const passes = lines.reduce((total, { count, kinds }) => {
    const parts = kinds.flatMap(({ vertices }) => Object.values(vertices));
    const each = parts.reduce((sum, weights) => sum + 2 + Object.keys(weights).length, 1);
    return total + each * (demand.inOrder ? count : (stages * count) / (count + 1));
  }, 0);
  const runSteps = lines.reduce(
    (total, { count, kinds }) =>
      total +
      count * kinds.reduce((most, it) => Math.max(most, decisionSteps(it.vertices, states)), 0),
    0,
  );
  const steps = passes * (states + PASS_STEPS);
  return { digits, states, lines, lineOf, strides, stages, steps, runSteps };
}

/** Extending one way to seat a group by one edge costs this many steps. */
const WAY_STEPS = 30;

/** A decision tries each edge of a vertex after each state that the vertices before it can leave. */
function decisionSteps(vertices: Vertices, states: number): number {
  let [ways, steps] = [1, 0];
  for (const weights of Object.values(vertices)) {
    const edges = Object.keys(weights).length;
    steps += WAY_STEPS * ways * edges;
    ways = Math.min(states, ways * (1 + edges));
  }
  return steps;
}

/** A pass over the states of a stage costs this much even if there are very few. */
const PASS_STEPS = 50;

/** Counts the vertices that can want each right vertex, in any one outcome. */
function mostWanted(lines: readonly Line[]): Map<string, number> {
  const total = new Map<string, number>();
  for (const { count, kinds } of lines) {
    const most = new Map<string, number>();
    for (const { vertices } of kinds) {
      const own = new Map<string, number>();
      for (const [right, weight] of Object.values(vertices).flatMap(Object.entries)) {
        if (weight > 0) own.set(right, (own.get(right) ?? 0) + 1);
      }
      for (const [right, wanted] of own) most.set(right, Math.max(most.get(right) ?? 0, wanted));
    }
    for (const [right, wanted] of most) total.set(right, (total.get(right) ?? 0) + count * wanted);
  }
  return total;
}
