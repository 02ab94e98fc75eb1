import type { Member } from "./member.ts";
import { sizeOf } from "./shape.ts";

/** This size is allowed before any has been timed. */
const FIRST_SIZE = 100;

/**
 * How large a family's members may be, so that no trial of a slow policy takes much longer than
 * `mostTrialWork`. The limit rises as trials prove quick, and stays below any size that proved slow.
 */
export class SizeLimit {
  private readonly mostTrialWork: number;
  private allowed = FIRST_SIZE;
  private tooSlow = Infinity;

  constructor(mostTrialWork: number) {
    this.mostTrialWork = mostTrialWork;
  }

  get size(): number {
    return Math.min(this.allowed, 0.9 * this.tooSlow);
  }

  learnFrom({ shape, trialWork }: Member): void {
    const room = this.mostTrialWork / trialWork;
    if (room < 1) this.tooSlow = Math.min(this.tooSlow, sizeOf(shape));
    else this.allowed = Math.max(this.allowed, sizeOf(shape) * Math.cbrt(room));
  }
}
