import { withRoom } from "../arrays.ts";
import { compareNames } from "./names.ts";

/** Makes it hard to choose names that crowd one slot. No id or result depends on it. */
const SALT = (Math.random() * 2 ** 32) | 0;

function hashOf(text: string, start: number, end: number): number {
  let hash = SALT;
  for (let at = start; at < end; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Names, numbered in the order they were added.
 *
 * A hash table with linear probing. Unlike a `Map` it finds a name inside a longer text without
 * copying it, and it grows without reading the names again.
 */
export class NameTable {
  readonly names: string[] = [];
  private hashes = new Int32Array(8);
  /** An id plus one, or 0. At most half are in use. */
  private slots = new Int32Array(16);

  /** The id of `text`, or of the part of it from `start` up to `end`. */
  idOf(text: string, start = 0, end = text.length): number | undefined {
    const { slots, hashes, names } = this;
    const hash = hashOf(text, start, end);
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id = slots[slot] - 1;
      if (hashes[id] === hash && isPartOf(names[id], text, start, end)) return id;
    }
    return undefined;
  }

  /** The name must be new. */
  add(name: string): number {
    const id = this.names.push(name) - 1;
    if (id === this.hashes.length) {
      this.hashes = withRoom(this.hashes, id + 1);
      this.slots = new Int32Array(2 * this.hashes.length);
      for (let earlier = 0; earlier < id; earlier++) this.seat(earlier);
    }
    this.hashes[id] = hashOf(name, 0, name.length);
    this.seat(id);
    return id;
  }

  /** The names in sorted order, the id at each position, and the position of each id. */
  sorted(): { names: string[]; idAt: number[]; rankOf: Int32Array } {
    const { names } = this;
    const idAt = names.map((_, id) => id).sort((a, b) => compareNames(names[a], names[b]));
    const rankOf = new Int32Array(names.length);
    for (let rank = 0; rank < idAt.length; rank++) rankOf[idAt[rank]] = rank;
    return { names: idAt.map((id) => names[id]), idAt, rankOf };
  }

  private seat(id: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = this.hashes[id] & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = id + 1;
  }
}

function isPartOf(name: string, text: string, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let at = start; at < end; at++) {
    if (name.charCodeAt(at - start) !== text.charCodeAt(at)) return false;
  }
  return true;
}
