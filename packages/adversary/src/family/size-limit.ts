import type { Member } from "./member.ts";
import { verticesOf } from "./shape.ts";

/** So few vertices are always allowed. */
const LEAST_VERTICES = 100;

/**
 * How large a family's members may be, so that no trial of a slow policy takes much longer than
 * `mostTrialWork`. The limit rises as trials prove quick, as if their work grew with the cube of
 * the vertices, and it stays below any size that has proved too slow.
 */
export class SizeLimit {
  private readonly mostTrialWork: number;
  private allowed = LEAST_VERTICES;
  private tooSlow = Infinity;

  constructor(mostTrialWork: number) {
    this.mostTrialWork = mostTrialWork;
  }

  get vertices(): number {
    return Math.min(this.allowed, this.tooSlow / 2);
  }

  learnFrom({ shape, trialWork }: Member): void {
    const room = this.mostTrialWork / trialWork;
    if (room < 1) this.tooSlow = Math.min(this.tooSlow, verticesOf(shape));
    else this.allowed = Math.max(this.allowed, verticesOf(shape) * Math.cbrt(room));
  }
}
