import { capacityOf, type PackedGraph } from "../instance/packed-graph.ts";
import { LIMITS } from "../limits.ts";
import { HeaviestMatcher } from "./heaviest-matcher.ts";

/** A search for a new seat costs about as much as so many for a new left vertex. */
const COST_OF_OPENING = 4;

/**
 * The heaviest matching when each right vertex may use only the seats that it has been allowed, which
 * are none at first. It depends on the set of left vertices and on the allowances alone.
 *
 * A new seat is one search backwards from its right vertex, which lowers prices. If many seats are
 * allowed at once, the matching is solved again instead. It cannot be saved and restored.
 */
export class AllowanceMatcher extends HeaviestMatcher {
  private readonly allowed: Float64Array;
  /** The right vertices that have been allowed more seats than are open. */
  private readonly waiting: number[] = [];

  constructor(graph: PackedGraph) {
    const allowed = new Float64Array(graph.rightNames.length);
    super(graph, allowed);
    this.allowed = allowed;
  }

  override allow(right: number, seats: number): void {
    const { allowed } = this;
    const before = allowed[right];
    const open = Math.min(seats, capacityOf(this.graph, right), LIMITS.vertices);
    if (open <= before) return;
    if (before === this.workspace.openAt(right)) this.waiting.push(right);
    allowed[right] = open;
  }

  override get edgeOf(): Int32Array {
    this.openWaiting();
    return super.edgeOf;
  }

  override addAll(lefts: ArrayLike<number>, from: number, to: number): void {
    this.openWaiting();
    super.addAll(lefts, from, to);
  }

  override clear(): void {
    this.allowed.fill(0);
    this.waiting.length = 0;
    super.clear();
  }

  /** A right vertex with no open seat has a price and no holder, so all must be freed. */
  protected override free(): void {
    const { workspace, allowed } = this;
    for (let right = 0; right < allowed.length; right++) workspace.setOpen(right, allowed[right]);
    workspace.block.kernel.freeAll(workspace.block.address);
    this.seating?.clear();
  }

  private openWaiting(): void {
    const { waiting, workspace, allowed, addedCount } = this;
    if (waiting.length === 0) return;
    let searches = 0;
    for (const right of waiting) {
      if (workspace.hasPrice(right)) searches += allowed[right] - workspace.openAt(right);
    }
    if (COST_OF_OPENING * searches > addedCount + allowed.length) {
      this.free();
      this.search(0, addedCount);
    } else for (const right of waiting) this.openOneByOne(right);
    waiting.length = 0;
  }

  private openOneByOne(right: number): void {
    const { workspace } = this;
    const { kernel, address } = workspace.block;
    const open = this.allowed[right];
    while (workspace.openAt(right) < open) {
      this.seatMoved(kernel.openSeats(address, this.addedCount, right, open));
    }
  }
}
