import type { Random } from "@groupmatch/core";
import { capacityOf, type Matcher } from "@groupmatch/core/internal";
import type { TakenSeats } from "../referee/taken-seats.ts";

/** The chance that a held seat is released, by whom M(S) gives it to. */
interface Chances {
  readonly arriving: number;
  readonly earlier: number;
  readonly unmatched: number;
}

/** Seats of one vertex that M(S) has never used. They are alike, so they are only counted. */
interface Unused {
  readonly right: number;
  /** The first of them. */
  seat: number;
  held: number;
}

/** Past this many unused seats, their share is released in place of a coin for each. */
const MOST_COINS = 64;

/** The seats that a guard holds. It keeps `taken` from offering them. */
export class HeldSeats {
  private readonly seen: Matcher;
  private readonly taken: TakenSeats;
  private readonly coins: Random;
  /** The held seats that are known one by one. */
  private readonly rights: number[] = [];
  private readonly seats: number[] = [];
  private readonly unused: Unused[] = [];
  /** For each right vertex, the latest call of `release` whose group M(S) matches to it. */
  private readonly wantedAt: Int32Array;
  private calls = 0;

  constructor(seen: Matcher, taken: TakenSeats, coins: Random) {
    const { graph } = seen;
    this.seen = seen;
    this.taken = taken;
    this.coins = coins;
    this.wantedAt = new Int32Array(graph.rightNames.length);
    taken.holdAll();
    for (let right = 0; right < graph.rightNames.length; right++) {
      const held = capacityOf(graph, right);
      if (held > 1) this.unused.push({ right, seat: 0, held });
      else this.list(right, 0);
    }
  }

  /** `released` has pairs of a right vertex and a number of its seats. */
  release(
    arriving: readonly number[],
    chances: Chances,
  ): { released: number[]; fallenDue: number[] } {
    const { seen, taken, coins, rights, seats, wantedAt } = this;
    const { edgeRight } = seen.graph;
    const [released, fallenDue]: number[][] = [[], []];
    if (chances.unmatched === 0) return { released, fallenDue };
    for (const unused of this.unused) this.listUsed(unused);
    const call = ++this.calls;
    const keyOf = (right: number, seat: number) => seat * wantedAt.length + right;
    const edgeIn = new Map(
      arriving.map((edge) => [keyOf(edgeRight[edge], seen.seatOf(edge)), edge]),
    );
    for (const edge of arriving) wantedAt[edgeRight[edge]] = call;

    let kept = 0;
    for (let i = 0; i < rights.length; i++) {
      const right = rights[i];
      const seat = seats[i];
      const edge = wantedAt[right] === call ? edgeIn.get(keyOf(right, seat)) : undefined;
      const chance =
        edge !== undefined
          ? chances.arriving
          : seat < seen.loadAt(right)
            ? chances.earlier
            : chances.unmatched;
      if (chance > 0 && coins.chance(chance)) {
        released.push(right, 1);
        if (edge !== undefined) fallenDue.push(edge);
      } else {
        rights[kept] = right;
        seats[kept++] = seat;
      }
    }
    rights.length = seats.length = kept;

    for (const unused of this.unused) {
      const count = this.countReleased(unused.held, chances.unmatched);
      unused.held -= count;
      if (count > 0) released.push(unused.right, count);
    }
    for (let i = 0; i < released.length; i += 2) taken.release(released[i], released[i + 1]);
    return { released, fallenDue };
  }

  /** A seat that M(S) comes to use is any one of the unused, and so held as often as they are. */
  private listUsed(unused: Unused): void {
    const capacity = capacityOf(this.seen.graph, unused.right);
    for (const load = this.seen.loadAt(unused.right); unused.seat < load; unused.seat++) {
      if (unused.held === 0 || !this.coins.chance(unused.held / (capacity - unused.seat))) continue;
      unused.held--;
      this.list(unused.right, unused.seat);
    }
  }

  /** The proof needs only each seat's own chance, which both ways keep. */
  private countReleased(held: number, chance: number): number {
    if (held === 0) return 0;
    if (held <= MOST_COINS) return this.coins.binomial(held, chance);
    const whole = Math.floor(held * chance);
    return whole + Number(this.coins.chance(held * chance - whole));
  }

  private list(right: number, seat: number): void {
    this.rights.push(right);
    this.seats.push(seat);
  }
}
