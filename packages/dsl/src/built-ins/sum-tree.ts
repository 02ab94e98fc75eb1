/**
 * A binary tree of sums over weights, in which a draw and a change each cost a logarithm. Each sum is
 * worked out again from its two halves, so rounding does not build up over many changes.
 */
export class SumTree {
  /** The tree holds this many weights, of which the unused ones are 0. */
  readonly room: number;
  /** The halves of the sum at `node` are at `2 * node` and `2 * node + 1`, and the total is at 1. */
  private readonly sums: Float64Array;

  constructor(weights: readonly number[]) {
    this.room = SumTree.roomFor(weights.length);
    this.sums = new Float64Array(2 * this.room);
    this.sums.set(weights, this.room);
    for (let node = this.room - 1; node >= 1; node--) this.addUp(node);
  }

  static roomFor(count: number): number {
    return 2 ** (32 - Math.clz32(Math.max(1, count - 1)));
  }

  get total(): number {
    return this.sums[1];
  }

  set(index: number, weight: number): void {
    this.sums[this.room + index] = weight;
    for (let node = (this.room + index) >> 1; node >= 1; node >>= 1) this.addUp(node);
  }

  /** Finds the weight that lies at a share of the total. Rounding never leads to a weight of 0. */
  indexAt(share: number): number {
    const { sums, room } = this;
    let rest = share * this.total;
    let node = 1;
    while (node < room) {
      node *= 2;
      if (rest >= sums[node] && sums[node + 1] > 0) rest -= sums[node++];
    }
    return node - room;
  }

  private addUp(node: number): void {
    this.sums[node] = this.sums[2 * node] + this.sums[2 * node + 1];
  }
}
