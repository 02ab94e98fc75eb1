import { withRoom } from "../arrays.ts";
import { firstSeats } from "../instance/capacities.ts";
import { beats, capacityOf, NONE, type PackedGraph } from "../instance/packed-graph.ts";
import { scramble } from "../random/hash.ts";

// The fields of a node. Node 0 is the empty tree, and node l + 1 is the left vertex l.
const [EDGE, HEAVIER, LIGHTER, SIZE, WANTED, IS_STALE, IS_LISTED, KEY] = [0, 1, 2, 3, 4, 5, 6, 7];
const NODE = 8;

const ROUNDED = new Float32Array(1);
const ROUNDED_BITS = new Int32Array(ROUNDED.buffer);

/** It never falls as the weight rises. Kept in the node, it spares a large tree most reads of the graph. */
function keyOf(weight: number): number {
  ROUNDED[0] = weight;
  return ROUNDED_BITS[0];
}

/**
 * The seat rule: seat k of a right vertex holds its k-th heaviest matched edge.
 *
 * Each right vertex has a treap of its edges with the size of every subtree, so a seat is found in
 * logarithmic time and an empty one costs nothing. The trees catch up only when they are asked.
 */
export class Seating {
  private readonly graph: PackedGraph;
  private readonly roots: Int32Array;
  private nodes = new Int32Array(NODE);
  /** The nodes that have been set since `clear`, and those that the trees have yet to follow. */
  private readonly listed: number[] = [];
  private readonly stale: number[] = [];
  private readonly rightsUsed: number[] = [];
  private table: { first: Int32Array; edges: Int32Array } | undefined;

  constructor(graph: PackedGraph) {
    this.graph = graph;
    this.roots = new Int32Array(graph.rightNames.length);
  }

  /** Notes a left vertex's matched edge, or NONE. */
  set(left: number, edge: number): void {
    const node = NODE * (left + 1);
    const nodes = withRoom(this.nodes, node + NODE);
    this.nodes = nodes;
    nodes[node + WANTED] = edge;
    if (!nodes[node + IS_LISTED]) {
      nodes[node + IS_LISTED] = 1;
      nodes[node + EDGE] = NONE;
      this.listed.push(node);
    }
    if (!nodes[node + IS_STALE]) this.stale.push(node);
    nodes[node + IS_STALE] = 1;
  }

  clear(): void {
    const { nodes, roots, listed, stale, rightsUsed } = this;
    for (const node of listed) nodes[node + IS_LISTED] = nodes[node + IS_STALE] = 0;
    for (const right of rightsUsed) roots[right] = 0;
    listed.length = stale.length = rightsUsed.length = 0;
  }

  /** How many matched edges at this edge's right vertex beat it. */
  countAbove(edge: number): number {
    const { graph } = this;
    const nodes = this.current();
    const key = keyOf(graph.edgeWeight[edge]);
    let count = 0;
    for (let node = this.roots[graph.edgeRight[edge]]; node !== 0; ) {
      const isAbove = this.isAbove(node, edge, key);
      if (isAbove) count += 1 + nodes[nodes[node + HEAVIER] + SIZE];
      node = nodes[node + (isAbove ? LIGHTER : HEAVIER)];
    }
    return count;
  }

  loadAt(right: number): number {
    return this.current()[this.roots[right] + SIZE];
  }

  lastAt(right: number): number {
    const nodes = this.current();
    let node = this.roots[right];
    if (nodes[node + SIZE] < capacityOf(this.graph, right)) return NONE;
    while (nodes[node + LIGHTER] !== 0) node = nodes[node + LIGHTER];
    return nodes[node + EDGE];
  }

  bySeat(): Int32Array {
    const nodes = this.current();
    if (!this.table) {
      const first = firstSeats(this.graph);
      this.table = { first, edges: new Int32Array(first[this.roots.length]) };
    }
    const { first, edges } = this.table;
    const write = (node: number, from: number): void => {
      if (node === 0) return;
      const seat = from + nodes[nodes[node + HEAVIER] + SIZE];
      write(nodes[node + HEAVIER], from);
      edges[seat] = nodes[node + EDGE];
      write(nodes[node + LIGHTER], seat + 1);
    };
    edges.fill(NONE);
    for (let right = 0; right < this.roots.length; right++) write(this.roots[right], first[right]);
    return edges;
  }

  private current(): Int32Array {
    const { nodes, roots, stale } = this;
    const { edgeRight, edgeWeight } = this.graph;
    for (let node = stale.pop(); node !== undefined; node = stale.pop()) {
      const [held, wanted] = [nodes[node + EDGE], nodes[node + WANTED]];
      nodes[node + IS_STALE] = 0;
      if (held === wanted) continue;
      if (held !== NONE) roots[edgeRight[held]] = this.remove(roots[edgeRight[held]], node);
      nodes[node + EDGE] = wanted;
      if (wanted === NONE) continue;
      nodes[node + KEY] = keyOf(edgeWeight[wanted]);
      const right = edgeRight[wanted];
      if (roots[right] === 0) this.rightsUsed.push(right);
      roots[right] = this.insert(roots[right], node);
    }
    return nodes;
  }

  // These three return the new root.

  private insert(root: number, node: number): number {
    const { nodes } = this;
    if (root === 0) {
      nodes[node + HEAVIER] = nodes[node + LIGHTER] = 0;
      return this.resized(node);
    }
    const side = this.sideOf(node, root);
    const child = this.insert(nodes[root + side], node);
    nodes[root + side] = child;
    nodes[root + SIZE]++;
    if (child !== node || scramble(child) <= scramble(root)) return root;
    const other = HEAVIER + LIGHTER - side;
    nodes[root + side] = nodes[child + other];
    nodes[child + other] = this.resized(root);
    return this.resized(child);
  }

  private remove(root: number, node: number): number {
    const { nodes } = this;
    if (root === node) return this.join(nodes[node + HEAVIER], nodes[node + LIGHTER]);
    const side = this.sideOf(node, root);
    nodes[root + side] = this.remove(nodes[root + side], node);
    nodes[root + SIZE]--;
    return root;
  }

  private join(heavier: number, lighter: number): number {
    const { nodes } = this;
    if (heavier === 0 || lighter === 0) return heavier + lighter;
    if (scramble(heavier) > scramble(lighter)) {
      nodes[heavier + LIGHTER] = this.join(nodes[heavier + LIGHTER], lighter);
      return this.resized(heavier);
    }
    nodes[lighter + HEAVIER] = this.join(heavier, nodes[lighter + HEAVIER]);
    return this.resized(lighter);
  }

  private sideOf(node: number, root: number): number {
    return this.isAbove(root, this.nodes[node + EDGE], this.nodes[node + KEY]) ? LIGHTER : HEAVIER;
  }

  private isAbove(node: number, edge: number, key: number): boolean {
    const { nodes } = this;
    if (nodes[node + KEY] !== key) return nodes[node + KEY] > key;
    return nodes[node + EDGE] !== edge && beats(this.graph, nodes[node + EDGE], edge);
  }

  private resized(node: number): number {
    const { nodes } = this;
    nodes[node + SIZE] =
      1 + nodes[nodes[node + HEAVIER] + SIZE] + nodes[nodes[node + LIGHTER] + SIZE];
    return node;
  }
}
