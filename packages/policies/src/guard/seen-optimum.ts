import type { PackedGraph } from "@groupmatch/core";
import { createMatcher, NONE } from "@groupmatch/core/internal";

/** This says what one group's arrival does to M(S), the heaviest matching of the groups seen. */
export interface SeenStep {
  /** These are the group's edges in M(S), and `seats` has the seat of each. */
  readonly edges: readonly number[];
  readonly seats: readonly number[];
  /** This lists a right vertex once for each seat that it has newly filled. With `isAnew`, it lists all filled seats. */
  readonly filled: readonly number[];
  readonly isAnew: boolean;
}

/** A run's order is "new", or is new and will be "kept" for later runs, or is the "same" as the one that was kept. */
export type OrderUse = "new" | "kept" | "same";

/** This keeps M(S) up to date for a guard. Guards that are played on one order share the work of finding it. */
export class SeenOptimum {
  readonly graph: PackedGraph;
  /** This counts the seats of each right vertex that M(S) uses. */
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
