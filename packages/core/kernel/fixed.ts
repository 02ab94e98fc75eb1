// AssemblyScript. What src/matching/arrival-solver.ts calls: a graph that is loaded once.
import { reserveHeap } from "./heap";
import { EDGE, edgeAt, LEFT, leftAt, NONE, reserve } from "./records";
import { addressOfRight, grid, unitsOf } from "./rights";
import { search } from "./search";

let edges: u32 = 0;
let lefts: u32 = 0;
/** The weights, as doubles in the order of the edges. */
let weights: u32 = 0;

/** Makes room for a graph, and returns where its weights go. */
export function createFixed(leftCount: u32, edgeCount: u32): u32 {
  edges = reserve(edgeCount * EDGE);
  lefts = reserve(leftCount * LEFT);
  weights = reserve(edgeCount * 8);
  reserveHeap(edgeCount);
  return weights;
}

export function setLeft(left: u32, firstEdge: u32, lastEdge: u32): void {
  leftAt(lefts + left * LEFT).first = edges + firstEdge * EDGE;
  leftAt(lefts + left * LEFT).last = edges + lastEdge * EDGE;
  leftAt(lefts + left * LEFT).grid = i32.MIN_VALUE;
}

export function setEdge(edge: u32, right: u32, tie: u32): void {
  edgeAt(edges + edge * EDGE).right = addressOfRight(right);
  edgeAt(edges + edge * EDGE).tie = tie;
}

/**
 * Adds batches of left vertices. `sequence` lists the vertices, and `ends` where each batch stops
 * in it. Right after its batch, each vertex's edge goes to its place in `proposals`.
 */
export function addBatches(
  sequence: u32,
  start: u32,
  ends: u32,
  batches: u32,
  proposals: u32,
): void {
  let from = start;
  for (let batch: u32 = 0; batch < batches; batch++) {
    const to = load<u32>(ends + 4 * batch);
    for (let i = from; i < to; i++) add(lefts + load<u32>(sequence + 4 * i) * LEFT);
    for (let i = from; i < to; i++) {
      const held = leftAt(lefts + load<u32>(sequence + 4 * i) * LEFT).held;
      store<i32>(proposals + 4 * i, held === 0 ? NONE : (held - edges) / EDGE);
    }
    from = to;
  }
}

function add(address: u32): void {
  const left = leftAt(address);
  if (left.grid !== grid) {
    left.grid = grid;
    for (let at = left.first; at < left.last; at += EDGE) {
      edgeAt(at).units = unitsOf(load<f64>(weights + (at - edges) / 2));
    }
  }
  left.held = 0;
  search(address);
}
