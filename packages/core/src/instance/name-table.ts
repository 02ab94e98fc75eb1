import { compareNames } from "./names.ts";

/** Names, numbered in the order they were added. */
export class NameTable {
  readonly names: string[] = [];
  private readonly ids = new Map<string, number>();

  idOf(name: string): number | undefined {
    return this.ids.get(name);
  }

  /** The name must be new. */
  add(name: string): number {
    this.ids.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  /** The names in sorted order, the id at each position, and the position of each id. */
  sorted(): { names: string[]; idAt: number[]; rankOf: Int32Array } {
    const { names } = this;
    const idAt = names.map((_, id) => id).sort((a, b) => compareNames(names[a], names[b]));
    const rankOf = new Int32Array(names.length);
    for (let rank = 0; rank < idAt.length; rank++) rankOf[idAt[rank]] = rank;
    return { names: idAt.map((id) => names[id]), idAt, rankOf };
  }
}
