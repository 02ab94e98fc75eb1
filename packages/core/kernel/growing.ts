// AssemblyScript. What src/matching/live-matcher.ts calls: left vertices that come one at a time.
// No search reaches a vertex that holds no edge, so only the matched ones keep their room.
import { reserveHeap } from "./heap";
import { EDGE, edgeAt, LEFT, leftAt, NONE, RIGHT, reserve, rightAt } from "./records";
import { addressOfRight, rights, rightsEnd, unitsOf } from "./rights";
import { search } from "./search";

/** An edge as the caller hands it over. */
@unmanaged
class StagedEdge {
  weight: f64;
  right: u32;
  tie: u32;
}

/** It follows a `Left`, and the vertex's edges follow it. */
@unmanaged
class Tag {
  /** The caller's number for the first edge. */
  firstEdge: i32;
  /** How many edges the room can hold. */
  degree: u32;
  /** While the room is spare: the next spare room of its size, or 0. */
  nextSpare: u32;
}

const TAG: u32 = 16;

let stage: u32 = 0;
/** For each degree, the first spare room of that size, or 0. */
let spares: u32 = 0;
let edgesInRooms: u32 = 0;
let heapEntries: u32 = 0;

function tagOf(left: u32): Tag {
  return changetype<Tag>(left + LEFT);
}

/** Returns where a vertex's edges are to be staged. */
export function createGrowing(rightCount: u32, expectedEdges: u32): u32 {
  stage = reserve(rightCount * EDGE);
  spares = reserve(4 * rightCount + 4);
  heapEntries = expectedEdges;
  reserveHeap(heapEntries);
  return stage;
}

/** Adds a vertex with the staged edges. Returns its room, or 0 if it stays unmatched. */
export function addStaged(degree: u32, firstEdge: i32): u32 {
  // Prices never fall, so an edge that is not worth its price never will be.
  let size = degree * EDGE;
  for (; size > 0; size -= EDGE) {
    const lightest = changetype<StagedEdge>(stage + size - EDGE);
    if (unitsOf(lightest.weight) >= rightAt(addressOfRight(lightest.right)).price) break;
  }
  if (size === 0) return 0;
  const left = takeRoom(degree);
  const first = leftAt(left).first;
  leftAt(left).last = first + size;
  for (let offset: u32 = 0; offset < size; offset += EDGE) {
    const staged = changetype<StagedEdge>(stage + offset);
    const edge = edgeAt(first + offset);
    edge.units = unitsOf(staged.weight);
    edge.right = addressOfRight(staged.right);
    edge.tie = staged.tie;
  }
  tagOf(left).firstEdge = firstEdge;
  const dropped = search(left);
  if (dropped !== 0) release(dropped);
  return dropped === left ? 0 : left;
}

/** The edge of the vertex that has this room now, or NONE. */
export function edgeHeldBy(room: u32): i32 {
  const left = leftAt(room);
  return left.held === 0 ? NONE : tagOf(room).firstEdge + (left.held - left.first) / EDGE;
}

/** The address 0 stands for no holder. The memory there is all zeros, so it gives NONE. */
export function edgeAtRight(right: u32): i32 {
  return edgeHeldBy(rightAt(addressOfRight(right)).holder);
}

/** Call it before `restart`. */
export function releaseAll(): void {
  for (let at = rights; at < rightsEnd; at += RIGHT) {
    if (rightAt(at).holder !== 0) release(rightAt(at).holder);
  }
}

function takeRoom(degree: u32): u32 {
  const spare = load<u32>(spares + 4 * degree);
  if (spare !== 0) {
    store<u32>(spares + 4 * degree, tagOf(spare).nextSpare);
    return spare;
  }
  // A search pushes at most once for each edge, and the heap is empty between searches.
  edgesInRooms += degree;
  if (edgesInRooms > heapEntries) {
    heapEntries = 2 * edgesInRooms;
    reserveHeap(heapEntries);
  }
  const room = reserve(LEFT + TAG + degree * EDGE);
  leftAt(room).first = room + LEFT + TAG;
  tagOf(room).degree = degree;
  return room;
}

function release(room: u32): void {
  const spare = spares + 4 * tagOf(room).degree;
  leftAt(room).held = 0;
  tagOf(room).nextSpare = load<u32>(spare);
  store<u32>(spare, room);
}
