import type { Member } from "./member.ts";
import { sizeOf } from "./shape.ts";

/** This size is allowed before any has been timed. */
const FIRST_SIZE = 100;
/** A trial that takes this share of the limit says how much room is left. */
const TELLING_SHARE = 0.1;

/**
 * How large a family's members may be, so that no trial of a slow policy takes much longer than
 * `mostTrialWork`. The limit rises as trials prove quick, as far as the slowest of them allows.
 */
export class SizeLimit {
  private readonly mostTrialWork: number;
  private allowedByAny = FIRST_SIZE;
  private slowest = { trialWork: 0, allows: Infinity };

  constructor(mostTrialWork: number) {
    this.mostTrialWork = mostTrialWork;
  }

  get size(): number {
    return Math.min(this.allowedByAny, this.slowest.allows);
  }

  learnFrom({ shape, trialWork }: Member): void {
    const allows = sizeOf(shape) * Math.cbrt(this.mostTrialWork / trialWork);
    this.allowedByAny = Math.max(this.allowedByAny, allows);
    if (trialWork > Math.max(this.slowest.trialWork, TELLING_SHARE * this.mostTrialWork)) {
      this.slowest = { trialWork, allows };
    }
  }
}
