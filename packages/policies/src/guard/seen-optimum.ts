import type { PackedGraph } from "@groupmatch/core";
import { createMatcher, NONE } from "@groupmatch/core/internal";

/** What one group's arrival does to M(S). */
export interface SeenStep {
  /** The group's edges in M(S), and the seat of each. */
  readonly edges: readonly number[];
  readonly seats: readonly number[];
  /** The right vertices that gained a holder, once for each. With `isAnew`, they count from an empty matching. */
  readonly filled: readonly number[];
  readonly isAnew: boolean;
}

/** Whether a run's order is "new", is new but will be "kept" for others, or is the "same" as the one kept. */
export type OrderUse = "new" | "kept" | "same";

/** M(S) as a guard needs it. The guards that are played on one order find it only once. */
export class SeenOptimum {
  readonly graph: PackedGraph;
  /** How many seats of each right vertex M(S) uses. */
  readonly loads: Int32Array;
  private readonly matcher;
  private kept: SeenStep[] | undefined;
  private step = 0;
  private addedCount = 0;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.loads = new Int32Array(graph.rightNames.length);
    this.matcher = createMatcher("heaviest", graph);
  }

  begin(use: OrderUse): void {
    this.step = 0;
    this.loads.fill(0);
    if (use === "same") return;
    this.kept = use === "kept" ? [] : undefined;
    this.addedCount = 0;
    this.matcher.clear();
  }

  add(members: Int32Array): SeenStep {
    const { kept, loads } = this;
    const step = kept?.[this.step] ?? this.solve(members);
    if (kept) kept[this.step++] = step;
    if (step.isAnew) loads.fill(0);
    for (const right of step.filled) loads[right]++;
    return step;
  }

  private solve(members: Int32Array): SeenStep {
    const { matcher, addedCount } = this;
    const { ceiling } = matcher.grid;
    matcher.addAll(members, 0, members.length);
    this.addedCount += members.length;
    const isAnew = matcher.grid.ceiling !== ceiling;
    const [edges, filled]: number[][] = [[], []];
    for (const left of members) if (matcher.edgeOf[left] !== NONE) edges.push(matcher.edgeOf[left]);
    for (let i = isAnew ? 0 : addedCount; i < this.addedCount; i++) {
      if (matcher.filled[i] !== NONE) filled.push(matcher.filled[i]);
    }
    return { edges, seats: edges.map((edge) => matcher.seatOf(edge)), filled, isAnew };
  }
}
