import type { Arrival, Edge, KnownDemand, Vertices } from "@groupmatch/core";
import { UnfitInput } from "../referee/violation.ts";
import { type DemandSetting, shapeOf, type TableShape } from "./table-shape.ts";

/** The table has at most so many entries, of 8 bytes each. */
const MOST_ENTRIES = 5e7;
const MOST_STEPS = 5e9;

/** All runs that are told one demand share its table. */
const tables = new WeakMap<KnownDemand, ValueTable>();

export function tableFor(setting: DemandSetting): ValueTable {
  const table = tables.get(setting.demand) ?? new ValueTable(setting);
  tables.set(setting.demand, table);
  return table;
}

/** This holds V(lines to come, seats left): the weight that the best policy can still expect to win. */
export class ValueTable {
  readonly shape: TableShape;
  /** This holds V for each state, one stage after another. The stage 0 has no lines to come, and the last has all. */
  private readonly values: Float64Array;

  constructor(setting: DemandSetting) {
    this.shape = shapeOf(setting);
    const { stages, states, steps } = this.shape;
    if (!(stages * states <= MOST_ENTRIES && steps <= MOST_STEPS)) {
      throw new UnfitInput({
        code: "limit",
        message:
          "the table of best-online would pass its limit of 50 million entries, or of 5 billion steps",
        remedy:
          "use lookahead, which needs no table; or fewer right vertices, or fewer different lines",
      });
    }
    this.values = new Float64Array(stages * states);
    const scratch = [new Float64Array(states), new Float64Array(states)];
    for (let stage = 1; stage < stages; stage++) this.fill(stage, setting.demand.inOrder, scratch);
  }

  /** This is V(all lines, all seats). */
  get expectedWeight(): number {
    return this.values[this.values.length - 1];
  }

  /** Gives the edges with which a group reaches the most, in weight now and in V at the stage that follows. */
  bestEdges(arrival: Arrival, nextStage: number): Edge[] {
    const { states } = this.shape;
    const later = this.valuesAt(nextStage);
    const choices = arrival.left.map((left) =>
      arrival.edgesOf(left).filter(({ right }) => arrival.isFree(right)),
    );
    const digits = this.digitsFor(arrival, choices.flat());
    // The seats that a guard holds now will be there for the groups to come.
    let first = 0;
    for (const [right, { stride }] of digits) {
      first += stride * (arrival.seatsLeft(right) + arrival.seatsHeld(right));
    }
    let ways = new Map<number, Way>([[first, { weight: 0 }]]);
    for (const edges of choices) {
      const extended = new Map(ways);
      for (const [state, before] of ways) {
        for (const edge of edges) {
          const { stride = 0, seats = 0 } = digits.get(edge.right) ?? {};
          const unsold = Math.floor(state / stride) % (seats + 1);
          if (stride > 0 && unsold <= arrival.seatsHeld(edge.right)) continue;
          const weight = before.weight + edge.weight;
          if (weight > (extended.get(state - stride)?.weight ?? -1)) {
            extended.set(state - stride, { weight, edge, before });
          }
        }
      }
      ways = extended;
    }
    const reach = ([state, { weight }]: [number, Way]) => weight + later[state % states];
    const [, best] = [...ways].reduce((a, b) => (reach(b) >= reach(a) ? b : a));
    const edges: Edge[] = [];
    for (let way: Way | undefined = best; way?.edge; way = way.before) edges.push(way.edge);
    return edges;
  }

  /**
   * Gives the digits for one decision. A live group that is of no kind in the demand may fill up a right vertex
   * that has no digit in the table, so such a vertex gets one above the others.
   */
  private digitsFor(arrival: Arrival, edges: readonly Edge[]): TableShape["digits"] {
    const digits = new Map(this.shape.digits);
    const wanted = new Map<string, number>();
    let stride = this.shape.states;
    for (const { right } of edges) {
      wanted.set(right, (wanted.get(right) ?? 0) + 1);
      if (digits.has(right) || (wanted.get(right) ?? 0) <= arrival.seatsLeft(right)) continue;
      const seats = arrival.seatsLeft(right) + arrival.seatsHeld(right);
      digits.set(right, { stride, seats });
      stride *= seats + 1;
    }
    return digits;
  }

  private valuesAt(stage: number): Float64Array {
    const { states } = this.shape;
    return this.values.subarray(stage * states, (stage + 1) * states);
  }

  /** Fills one stage. V is the mean, over the next line and its kind, of the most that the group can reach. */
  private fill(stage: number, inOrder: boolean | undefined, scratch: Float64Array[]): void {
    const values = this.valuesAt(stage);
    for (const [line, chanceOfLine] of this.nextLines(stage, inOrder)) {
      const later = this.valuesAt(stage - this.shape.strides[line]);
      let empty = 1;
      for (const { vertices, chance } of this.shape.lines[line].kinds) {
        addShare(values, chanceOfLine * chance, this.reachedBy(vertices, later, scratch));
        empty -= chance;
      }
      if (empty > 0) addShare(values, chanceOfLine * empty, later);
    }
  }

  /** Lists the lines that can come next at a stage, each with its chance. */
  nextLines(stage: number, inOrder: boolean | undefined): [number, number][] {
    const { lines, strides } = this.shape;
    if (inOrder) {
      let line = lines.length - 1;
      for (let toCome = stage; toCome > lines[line].count; line--) toCome -= lines[line].count;
      return [[line, 1]];
    }
    const counts = lines.map(({ count }, line) => Math.floor(stage / strides[line]) % (count + 1));
    const all = counts.reduce((total, count) => total + count, 0);
    return counts.flatMap((count, line) => (count > 0 ? [[line, count / all]] : []));
  }

  /**
   * Gives, for each state, the most that a group can reach now and `later`. Its vertices take a seat or none, one
   * at a time.
   */
  private reachedBy(
    vertices: Vertices,
    later: Float64Array,
    scratch: Float64Array[],
  ): Float64Array {
    const { digits, states } = this.shape;
    let before = later;
    for (const [i, weights] of Object.values(vertices).entries()) {
      const best = scratch[i % 2];
      best.set(before);
      for (const [right, weight] of Object.entries(weights)) {
        const { stride = 0, seats = 0 } = digits.get(right) ?? {};
        takeSeat(best, before, weight, stride, stride * (seats + 1) || states);
      }
      before = best;
    }
    return before;
  }
}

/** This is the heaviest way for some of a group's vertices to leave the seats in one state. */
interface Way {
  readonly weight: number;
  readonly edge?: Edge;
  readonly before?: Way;
}

function addShare(values: Float64Array, share: number, more: Float64Array): void {
  for (let state = 0; state < values.length; state++) values[state] += share * more[state];
}

/**
 * Raises `best` in each state where taking a seat of one right vertex reaches more. In each block of states, the
 * first `stride` have no seat left there.
 */
function takeSeat(
  best: Float64Array,
  before: Float64Array,
  weight: number,
  stride: number,
  block: number,
): void {
  for (let start = 0; start < best.length; start += block) {
    for (let state = start + stride, end = start + block; state < end; state++) {
      const reached = weight + before[state - stride];
      if (reached > best[state]) best[state] = reached;
    }
  }
}
