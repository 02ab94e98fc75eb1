import { pickWeighted, type Random, randomStreams } from "@groupmatch/core";
import { checkCount } from "@groupmatch/core/internal";
import { binomialChances } from "../skip-chances.ts";

const MOST_OUTCOMES = 4096;

/** Takes every path through a policy's finite random choices, one path for each run. */
export class ScriptedRandom implements Random {
  /** This turns false once the policy has drawn a real number, or has too many paths. */
  isFinite = true;
  /** This is the chance of the choices made so far in the run. */
  pathChance = 1;
  private readonly path: { chances: ArrayLike<number>; taken: number }[] = [];
  private depth = 0;
  private paths = 1;
  /** Once the paths cannot be listed, this stream supplies the draws, so that the run ends as a real one would. */
  private readonly fallback = randomStreams(1, "policy")(0);

  private readonly mostPaths: number;

  constructor(mostPaths = MOST_OUTCOMES) {
    this.mostPaths = Math.min(mostPaths, MOST_OUTCOMES);
  }

  uniform(): number {
    this.isFinite = false;
    return this.fallback.uniform();
  }

  int(count: number): number {
    checkCount(count);
    if (count > MOST_OUTCOMES) return Math.floor(this.uniform() * count);
    return this.choose(() => new Float64Array(count).fill(1 / count));
  }

  chance(p: number): boolean {
    return p >= 1 || (p > 0 && this.choose(() => [1 - p, p]) === 1);
  }

  binomial(trials: number, p: number): number {
    const count = Math.max(0, Math.ceil(trials) || 0);
    return this.choose(() => binomialChances(count, p > 0 ? Math.min(1, p) : 0));
  }

  /** Moves to the next path. After the last it returns false, and starts again. */
  next(): boolean {
    const { path } = this;
    path.length = this.depth;
    this.depth = 0;
    this.pathChance = 1;
    for (; path.length > 0; path.pop()) {
      const choice = path[path.length - 1];
      choice.taken = nextPossible(choice.chances, choice.taken + 1);
      if (choice.taken === choice.chances.length) continue;
      if (++this.paths > this.mostPaths) this.isFinite = false;
      return true;
    }
    this.paths = 1;
    return false;
  }

  private choose(listChances: () => ArrayLike<number>): number {
    // A loop that draws until it succeeds has no last path.
    if (this.depth >= MOST_OUTCOMES) {
      this.isFinite = false;
      return pickWeighted(Array.from(listChances()), this.fallback);
    }
    if (this.depth === this.path.length) {
      const chances = listChances();
      this.path.push({ chances, taken: nextPossible(chances, 0) });
    }
    const { chances, taken } = this.path[this.depth++];
    this.pathChance *= chances[taken];
    return taken;
  }
}

function nextPossible(chances: ArrayLike<number>, from: number): number {
  let outcome = from;
  while (outcome < chances.length && chances[outcome] === 0) outcome++;
  return outcome;
}
