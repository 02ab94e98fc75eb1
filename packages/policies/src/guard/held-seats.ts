import { capacityOf, type Random } from "@groupmatch/core";
import type { TakenSeats } from "../referee/taken-seats.ts";
import type { SeenOptimum, SeenStep } from "./seen-optimum.ts";

/**
 * A held seat's chance of release depends on whom M(S), the heaviest matching of the groups seen, gives it to: the
 * arriving group, an earlier one or none. `earlier` is at most `unmatched`.
 */
interface Chances {
  readonly arriving: number;
  readonly earlier: number;
  readonly unmatched: number;
}

interface Seat {
  readonly right: number;
  readonly index: number;
  isHeld: boolean;
  /** This is the number of the latest call of `release` in which M(S) gave the seat to the arriving group. */
  arrivingAt: number;
}

/** These are the seats of one right vertex. Those that M(S) has never used are alike, so they are only counted. */
interface Seats {
  readonly right: number;
  readonly listed: Seat[];
  othersHeld: number;
}

/** Up to this many seats each get a coin toss, so that scoring can list the outcomes. More seats are drawn together. */
const MOST_COINS = 16;

/** This tracks the seats that a guard holds, and keeps `taken` from offering them. */
export class HeldSeats {
  private readonly seen: SeenOptimum;
  private readonly taken: TakenSeats;
  private readonly coins: Random;
  /** These seats are tracked one by one. The list starts with the first seat of each right vertex. */
  private readonly listed: Seat[] = [];
  private readonly several = new Map<number, Seats>();
  private released: number[] = [];
  private calls = 0;
  /** This counts the right vertices that still have a held seat. */
  private holding: number;

  constructor(seen: SeenOptimum, taken: TakenSeats, coins: Random) {
    const { graph } = seen;
    this.seen = seen;
    this.taken = taken;
    this.coins = coins;
    this.holding = graph.rightNames.length;
    taken.holdAll();
    for (let right = 0; right < graph.rightNames.length; right++) {
      const [first, othersHeld] = [this.list(right, 0, true), capacityOf(graph, right) - 1];
      if (othersHeld > 0) this.several.set(right, { right, listed: [first], othersHeld });
    }
  }

  get areAllReleased(): boolean {
    return this.holding === 0;
  }

  /**
   * Releases seats by their chances. `released` lists a right vertex, how many of its seats, and so on.
   * `fallenDue` lists the arriving group's edges in M(S) whose seats were just released.
   */
  release(arriving: SeenStep, chances: Chances): { released: number[]; fallenDue: number[] } {
    const { seen, coins, listed, several } = this;
    const fallenDue: number[] = [];
    this.released = [];
    if (chances.unmatched === 0) return { released: this.released, fallenDue };
    const call = ++this.calls;
    for (const seats of several.values()) this.listUsed(seats);

    for (const [i, edge] of arriving.edges.entries()) {
      const right = seen.graph.edgeRight[edge];
      const seat = several.get(right)?.listed[arriving.seats[i]] ?? listed[right];
      seat.arrivingAt = call;
      if (this.toss(seat, chances.arriving)) fallenDue.push(edge);
    }
    // Among many seats, it is quicker to draw how many to pass over than to toss a coin for each.
    const rate = listed.length > MOST_COINS ? chances.unmatched : 1;
    const gap = () =>
      rate === 1 ? 0 : Math.floor(Math.log1p(-coins.uniform()) / Math.log1p(-rate));
    for (let at = gap(); at < listed.length; at += 1 + gap()) {
      const seat = listed[at];
      if (!seat.isHeld || seat.arrivingAt === call) continue;
      this.toss(
        seat,
        (seat.index < seen.loads[seat.right] ? chances.earlier : chances.unmatched) / rate,
      );
    }
    for (const seats of several.values()) {
      const count = this.countReleased(seats.othersHeld, chances.unmatched);
      seats.othersHeld -= count;
      if (count > 0) this.free(seats.right, count);
    }
    return { released: this.released, fallenDue };
  }

  /** Releases a held seat with this chance, and says whether it did. */
  private toss(seat: Seat, chance: number): boolean {
    if (!seat.isHeld || !this.coins.chance(chance)) return false;
    seat.isHeld = false;
    this.free(seat.right, 1);
    return true;
  }

  private free(right: number, seats: number): void {
    this.released.push(right, seats);
    this.taken.release(right, seats);
    if (this.taken.heldAt(right) === 0) this.holding--;
  }

  /**
   * Lists the seats that M(S) has come to use. Each is any one of the unlisted seats, and so is held as often as
   * they are.
   */
  private listUsed(seats: Seats): void {
    const { right, listed } = seats;
    const capacity = capacityOf(this.seen.graph, right);
    while (listed.length < this.seen.loads[right]) {
      const isHeld = this.coins.chance(seats.othersHeld / (capacity - listed.length));
      seats.othersHeld -= Number(isHeld);
      listed.push(this.list(right, listed.length, isHeld));
    }
  }

  /**
   * Draws how many of `held` seats are released. Of many seats, the share `chance` is released, rounded at random.
   * That keeps each seat's own chance, which is all that the proof needs.
   */
  private countReleased(held: number, chance: number): number {
    if (held <= MOST_COINS) return this.coins.binomial(held, chance);
    const whole = Math.floor(held * chance);
    return whole + Number(this.coins.chance(held * chance - whole));
  }

  private list(right: number, index: number, isHeld: boolean): Seat {
    const seat = { right, index, isHeld, arrivingAt: 0 };
    this.listed.push(seat);
    return seat;
  }
}
