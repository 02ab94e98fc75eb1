import { withRoom } from "../arrays.ts";
import { compareNames } from "./names.ts";
import { NONE } from "./packed-graph.ts";

/** Makes it hard to choose names that crowd one slot. No id or result depends on it. */
const SALT = (Math.random() * 2 ** 32) | 0;

function hashOf(text: string): number {
  let hash = SALT;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Names, numbered in the order they were added.
 *
 * A hash table with linear probing. It loads a large file sooner than a `Map` does, as it grows
 * without reading the names again.
 */
export class NameTable {
  readonly names: string[] = [];
  private hashes = new Int32Array(8);
  /** An id plus one, or 0. At most half are in use. */
  private slots = new Int32Array(16);

  idOf(name: string): number | undefined {
    const { slots, hashes, names } = this;
    const hash = hashOf(name);
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot] - 1;
      if (hashes[id] === hash && names[id] === name) return id;
    }
    return undefined;
  }

  /** The name must be new. */
  add(name: string): number {
    const id = this.names.push(name) - 1;
    if (id === this.hashes.length) {
      this.hashes = withRoom(this.hashes, id + 1);
      this.slots = new Int32Array(2 * this.hashes.length);
      for (let earlier = 0; earlier < id; earlier++) this.place(earlier);
    }
    this.hashes[id] = hashOf(name);
    this.place(id);
    return id;
  }

  /** The kept names in sorted order, the id at each position, and the position of each id or else `NONE`. */
  sorted(isKept = (_id: number) => true): { names: string[]; idAt: number[]; rankOf: Int32Array } {
    const { names } = this;
    const idAt = [...names.keys()].filter(isKept).sort((a, b) => compareNames(names[a], names[b]));
    const rankOf = new Int32Array(names.length).fill(NONE);
    for (let rank = 0; rank < idAt.length; rank++) rankOf[idAt[rank]] = rank;
    return { names: idAt.map((id) => names[id]), idAt, rankOf };
  }

  private place(id: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = this.hashes[id] & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = id + 1;
  }
}
