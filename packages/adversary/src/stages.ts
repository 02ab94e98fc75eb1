import type { StageRule } from "./budget.ts";
import { ROUND_WORK, SHRINK_WORK } from "./work.ts";

const shrinkingWork = (before: number): number => Math.max(1e9, before / 2);

/** A stress test goes through these in order, and leaves out those that its verdict makes needless. */
export const STRESS_STAGES = {
  checkPolicy: { endsAt: 0.15 },
  findTwin: { longest: 0.03 },
  /** Exploring ends at this limit if a hunt has a small member to start from, and otherwise at that of `explore`. */
  exploreBeforeHunts: { endsAt: 0.56 },
  explore: { endsAt: 0.66 },
  hunt: { endsAt: 0.68 },
  race: {
    endsAt: 0.84,
    work: (before, isTimed) => (isTimed ? Infinity : Math.max(2 * ROUND_WORK.racing, 0.4 * before)),
  },
  confirm: { endsAt: 0.88 },
  shrinkValues: { endsAt: 0.9, longest: 0.15, work: shrinkingWork },
  scoreAgain: { endsAt: 0.93 },
  shrinkParts: { endsAt: 0.95, longest: 0.1, work: () => 1e9 },
  simplify: { endsAt: 1, longest: 0.25, work: (_, isTimed) => (isTimed ? 4e9 : 1.5e9) },
  explain: { endsAt: 1.03 },
} satisfies Record<string, StageRule>;

/** A hunt's time limit covers only exploring. Its later stages are limited by work, so that their results repeat. */
export const HUNT_STAGES = {
  explore: { endsAt: 1 },
  race: { work: (before) => Math.min(4e9, Math.max(1e9, before)) },
  shrinkValues: { work: shrinkingWork },
  shrinkParts: { work: () => SHRINK_WORK.ofHunt },
} satisfies Record<string, StageRule>;
