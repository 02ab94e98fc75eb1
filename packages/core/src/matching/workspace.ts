import type { PackedGraph } from "../instance/packed-graph.ts";
import { LIMITS } from "../limits.ts";
import type { Grid } from "./grid.ts";
import { allocate, type Block } from "./kernel.ts";

// Sizes in bytes, as in kernel/records.ts and kernel/heap.ts.
const CACHE_LINE = 64;
const EDGE = 16;
const SEAT = 32;
const RIGHT = 64;
/** Of the prices in a right vertex's record. */
const PRICE_OFFSET = 32;
const HEAP_ENTRY = 32;

/** The kernel's memory for one matching, with room for so many vertices and edges. */
export class Workspace {
  /** It starts with the `Matching` record. */
  readonly block: Block;
  readonly edgeRoom: number;
  readonly added: Int32Array;
  readonly edgeOf: Int32Array;
  readonly edgeAt: Int32Array;
  /** All that adding a vertex changes, apart from `added`. It starts with the right vertices. */
  readonly state: Int32Array;
  /** What the kernel's `listMoved` writes. */
  readonly moved: Int32Array;
  private readonly otherSeats: Int32Array;
  private readonly ranges: Int32Array;
  private readonly edges: Int32Array;

  constructor({ rightNames, capacity }: PackedGraph, lefts: number, edges: number) {
    const rights = rightNames.length;
    const ifSeated = (amount: number) => (capacity ? amount : 0);
    const sizes = [
      CACHE_LINE,
      8 * lefts,
      4 * lefts,
      RIGHT * (rights + 1),
      4 * lefts,
      4 * rights,
      ifSeated(SEAT * lefts),
      ifSeated(4 * rights),
      EDGE * edges,
      ifSeated(4 * rights),
      // Three lists and the heap. A search pushes once for each edge at most, and seldom so often.
      12 * (rights + 1) + HEAP_ENTRY * (edges + 3),
    ].map((bytes) => Math.ceil(bytes / CACHE_LINE) * CACHE_LINE);
    this.block = allocate(sizes.reduce((a, b) => a + b));
    const { kernel, buffer, address } = this.block;
    let end = address;
    const [
      ,
      ranges,
      added,
      records,
      edgeOf,
      edgeAt,
      seats,
      openSeats,
      edgeList,
      otherSeats,
      scratch,
    ] = sizes.map((bytes) => {
      end += bytes;
      return end - bytes;
    });
    this.edgeRoom = edges;
    this.ranges = new Int32Array(buffer, ranges, 2 * lefts);
    this.added = new Int32Array(buffer, added, lefts);
    this.state = new Int32Array(buffer, records, (edgeList - records) / 4);
    this.edgeOf = new Int32Array(buffer, edgeOf, lefts);
    this.edgeAt = new Int32Array(buffer, edgeAt, rights);
    this.edges = new Int32Array(buffer, edgeList, (EDGE / 4) * edges);
    this.moved = new Int32Array(buffer, scratch, rights + 1);
    this.otherSeats = new Int32Array(buffer, otherSeats, ifSeated(rights));
    const recordsEnd = records + RIGHT * rights;
    const matching = [edgeList, ranges, added, edgeOf, edgeAt, records, recordsEnd, scratch];
    matching.push(...[seats, otherSeats, openSeats].map(ifSeated));
    new Int32Array(buffer, address, matching.length).set(matching);
    kernel.freeAll(address);
  }

  /** Copies a left vertex's edges of positive weight, in the units of `grid`. */
  load(
    { firstEdge, edgeRight, edgeWeight, edgeTie, capacity }: PackedGraph,
    left: number,
    grid: Grid,
  ): void {
    const { edges, ranges } = this;
    const rights = this.state.byteOffset;
    let edge = firstEdge[left];
    ranges[2 * left] = edge;
    for (const end = firstEdge[left + 1]; edge < end && edgeWeight[edge] > 0; edge++) {
      const units = grid.units(edgeWeight[edge]);
      // The low and the high half. Storing a number here keeps its whole part, modulo 2^32.
      edges[4 * edge] = units;
      edges[4 * edge + 1] = units * 2 ** -32;
      edges[4 * edge + 2] = rights + RIGHT * edgeRight[edge];
      edges[4 * edge + 3] = edgeTie[edge];
    }
    ranges[2 * left + 1] = edge;
    // By edge, since a graph that is refilled may have other capacities each time.
    for (let at = firstEdge[left]; capacity && at < edge; at++) {
      this.otherSeats[edgeRight[at]] = Math.min(capacity[edgeRight[at]] - 1, LIMITS.vertices);
    }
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
