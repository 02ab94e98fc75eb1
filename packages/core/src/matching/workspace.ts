import type { PackedGraph } from "../instance/packed-graph.ts";
import { LIMITS } from "../limits.ts";
import type { Grid } from "./grid.ts";
import { allocate, type Block } from "./kernel.ts";

// These sizes are in bytes, and must agree with those in kernel/.
const CACHE_LINE = 64;
const EDGE = 16;
const LEFT = 32;
const RIGHT = 64;
const SEATS = 16;
const MOVE = 32;
const MOVE_HEAP = 16;
/** The price starts this many bytes into a right vertex's record. */
const PRICE_OFFSET = 32;
const HEAP_ENTRY = 32;

/**
 * Gives the most holders that a right vertex keeps in a plain list. With more, a look at one heap for each right
 * vertex is quicker than a look at each holder.
 */
const mostListed = (rights: number): number => 8 + (rights >> 3);

/** A workspace is the kernel's memory for one matching, with room for a fixed number of vertices and edges. */
export class Workspace {
  /** The block of memory starts with the kernel's `Matching` record. */
  readonly block: Block;
  readonly edgeRoom: number;
  readonly added: Int32Array;
  readonly filled: Int32Array;
  readonly edgeOf: Int32Array;
  readonly edgeAt: Int32Array;
  /** This view spans the prices and the matching. It starts with the records of the right vertices. */
  readonly state: Int32Array;
  /** Where right vertices have seats, this lists the left vertices that the latest path moved. */
  readonly moved: Int32Array;
  private readonly seats: Int32Array;
  private readonly ranges: Int32Array;
  private readonly edges: Int32Array;

  /** `open` has the open seats of each right vertex. Without it, each has one. */
  constructor(rights: number, lefts: number, edges: number, open: Float64Array | undefined) {
    const rows = 2 + Math.min(rights, Math.floor(lefts / mostListed(rights)));
    const ifSeated = (amount: number) => (open ? amount : 0);
    const sizes = {
      matching: 2 * CACHE_LINE,
      ranges: 8 * lefts,
      added: 4 * lefts,
      filled: 4 * lefts,
      rights: RIGHT * (rights + 1),
      edgeOf: 4 * lefts,
      edgeAt: 4 * rights,
      edges: EDGE * edges,
      seats: ifSeated(SEATS * rights),
      lefts: ifSeated(LEFT * lefts),
      moved: ifSeated(4 * (rights + 1)),
      fullMark: ifSeated(EDGE),
      moves: ifSeated(MOVE * edges),
      rows: ifSeated(MOVE_HEAP * (rights + 2) * rows),
      // This holds three lists and the heap. A search pushes once for each edge at most, and seldom so often.
      scratch: 12 * (rights + 1) + HEAP_ENTRY * (edges + 3),
    };
    const { block, at } = allocateParts(sizes);
    const { kernel, buffer, address } = block;
    this.block = block;
    this.edgeRoom = edges;
    this.ranges = new Int32Array(buffer, at.ranges, 2 * lefts);
    this.added = new Int32Array(buffer, at.added, lefts);
    this.filled = new Int32Array(buffer, at.filled, lefts);
    this.state = new Int32Array(buffer, at.rights, (at.edges - at.rights) / 4);
    this.edgeOf = new Int32Array(buffer, at.edgeOf, lefts);
    this.edgeAt = new Int32Array(buffer, at.edgeAt, rights);
    this.edges = new Int32Array(buffer, at.edges, sizes.edges / 4);
    this.moved = new Int32Array(buffer, at.moved, sizes.moved / 4);
    this.seats = new Int32Array(buffer, at.seats, sizes.seats / 4);
    const matching = [
      ...[at.edges, at.ranges, at.added, at.filled, at.edgeOf, at.edgeAt],
      ...[at.rights, at.rights + RIGHT * rights, at.scratch],
      ...[at.seats, at.lefts, at.moved, at.fullMark, at.moves].map(ifSeated),
      ...[at.rows, at.rows + sizes.rows, mostListed(rights)].map(ifSeated),
    ];
    new Int32Array(buffer, address, matching.length).set(matching);
    for (let right = 0; open && right < rights; right++) this.setOpen(right, open[right]);
    kernel.freeAll(address);
  }

  openAt(right: number): number {
    return this.seats[(SEATS / 4) * right];
  }

  /** Sets a right vertex's open seats. The matching must be empty, and `freeAll` must follow a change to or from 0. */
  setOpen(right: number, count: number): void {
    this.seats[(SEATS / 4) * right] = Math.min(count, LIMITS.vertices);
  }

  /** Copies a left vertex's edges of positive weight, in the units of `grid`. */
  load(
    { firstEdge, edgeRight, edgeWeight, edgeTie }: PackedGraph,
    left: number,
    grid: Grid,
    open: Float64Array | undefined,
  ): void {
    const { edges, ranges } = this;
    const rights = this.state.byteOffset;
    let edge = firstEdge[left];
    ranges[2 * left] = edge;
    for (const end = firstEdge[left + 1]; edge < end && edgeWeight[edge] > 0; edge++) {
      const units = grid.units(edgeWeight[edge]);
      // The units go in as a low and a high half. An Int32Array keeps a number's whole part, modulo 2^32.
      edges[4 * edge] = units;
      edges[4 * edge + 1] = units * 2 ** -32;
      edges[4 * edge + 2] = rights + RIGHT * edgeRight[edge];
      edges[4 * edge + 3] = edgeTie[edge];
    }
    ranges[2 * left + 1] = edge;
    // The seats at each edge's right vertex are set again, since a refilled graph may have other capacities.
    for (let at = firstEdge[left]; open && at < edge; at++) {
      this.setOpen(edgeRight[at], open[edgeRight[at]]);
    }
  }

  hasPrice(right: number): boolean {
    const at = (RIGHT * right + PRICE_OFFSET) / 4;
    const { state } = this;
    return (state[at] | state[at + 1] | state[at + 2] | state[at + 3]) !== 0;
  }

  /** Gives the units of a price, which a double holds exactly. */
  unitsOfPrice(right: number): number {
    const at = (RIGHT * right + PRICE_OFFSET) / 4;
    return (this.state[at] >>> 0) + this.state[at + 1] * 2 ** 32;
  }

  priceOf(right: number): [units: bigint, tie: bigint] {
    const [units, tie] = new BigInt64Array(
      this.state.buffer,
      this.state.byteOffset + RIGHT * right + PRICE_OFFSET,
      2,
    );
    return [units, tie];
  }
}

/** Allocates one block, and gives it with the address of each part. Every part starts a cache line. */
function allocateParts<Part extends string>(sizes: Record<Part, number>) {
  const at = { ...sizes };
  let bytes = 0;
  for (const part in sizes) {
    at[part] = bytes;
    bytes += Math.ceil(sizes[part] / CACHE_LINE) * CACHE_LINE;
  }
  const block = allocate(bytes);
  for (const part in sizes) at[part] += block.address;
  return { block, at };
}
