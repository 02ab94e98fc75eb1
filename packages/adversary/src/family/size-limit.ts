import { type Shape, sizeOf } from "./shape.ts";

/** One trial on an instance of this shape took this much work. */
export interface Timing {
  readonly shape: Shape;
  readonly trialWork: number;
}

/** This size is allowed before any has been timed. */
const FIRST_SIZE = 100;
/** However slow a policy is, it is tried on a few groups for one right vertex. */
const LEAST_SIZE = 10;
/** The slowest trial bounds the size only once it takes more than this share of the work that is allowed. */
const TELLING_SHARE = 0.1;

/**
 * This says how large a family's members may be, for a trial to take no more than some work. It expects the work
 * to grow as the cube of the size. The limit rises as trials prove quick, as far as the slowest of them allows.
 */
export class SizeLimit {
  private quickest: Timing | undefined;
  private slowest: Timing | undefined;
  private belowTooSlow = Infinity;

  /** `first` is the timing of a small instance from outside the family. */
  constructor(first?: Timing) {
    this.quickest = first;
  }

  sizeFor(work: number): number {
    const { quickest, slowest } = this;
    const isTelling = slowest !== undefined && slowest.trialWork > TELLING_SHARE * work;
    const size = Math.min(
      quickest ? sizeThatTakes(work, quickest) : FIRST_SIZE,
      isTelling ? sizeThatTakes(work, slowest) : Infinity,
      this.belowTooSlow,
    );
    return Math.max(LEAST_SIZE, size);
  }

  learnFrom({ shape, trialWork }: Timing): void {
    const timing = { shape, trialWork };
    const { quickest = timing, slowest = timing } = this;
    this.quickest = sizeThatTakes(1, timing) > sizeThatTakes(1, quickest) ? timing : quickest;
    this.slowest = trialWork > slowest.trialWork ? timing : slowest;
  }

  /** A trial on this shape was cut off, so the limit stays at half its size or less. */
  lowerBelow(shape: Shape): void {
    this.belowTooSlow = Math.min(this.belowTooSlow, sizeOf(shape) / 2);
  }
}

const sizeThatTakes = (work: number, { shape, trialWork }: Timing): number =>
  sizeOf(shape) * Math.cbrt(work / trialWork);
