// Every amount of work that a search goes by stands here, in nanoseconds. A timed search measures
// work by the clock. Any other estimates it from sizes, so that it repeats on every machine.

/** A look scores one member of a family. These say what it may spend on trials, or on an exact score. */
export const LOOK_WORK = {
  first: 1e6,
  mostFurther: 6e7,
  exactInStress: 3e6,
  exactInHunt: 1e7,
  /** A hunt that can try every member shares this work among them, for exact scores. */
  exactOfAllListed: 4e9,
  /** This much work goes to checking that the policy repeats itself on a witness, and plays any declared structure. */
  checking: 1e7,
  /** The fresh trials of a witness take this much at least, in all their looks. */
  leastFresh: 8e8,
};

/** A round is a batch of looks that are planned together. */
export const ROUND_WORK = {
  /** A round of costly new members is cut short, so that the next can learn from it. */
  exploring: 1e9,
  racing: 5e8,
};

/** These are guesses at the work of things that have not been measured. */
export const GUESSED_WORK = {
  search: 1e10,
  job: 5e5,
  buildingEachPart: 1500,
  smallMember: 3e6,
};

/** A job, a trial or a decision counts as slow if it takes more work than these. */
export const SLOW_WORK = {
  /** Jobs that take longer on average go a few at a time, or those under way would run far past the time limit. */
  job: 1e8,
  /** A stress test with no time leaves out a member on which one trial would take longer. */
  untimedTrial: 3e8,
  /** A stress test hunts from no member with slower trials, since a short hunt would score next to no candidate. */
  huntedTrial: 2e6,
  /** A policy that states no `decisionWork` keeps the usual estimates until a decision takes over twice this. */
  decision: 2 ** 13,
};

/** Shrinking scores many instances, each exactly if that takes no more than `exact`, and else by trials. */
export const SHRINK_WORK = {
  keepingRatio: { exact: 1e8, sampled: 5e6 },
  keepingBreak: { exact: 1.5e8, sampled: 2e7 },
  /** The instance that shrinking ends with is scored again for this long. */
  last: 1e9,
  /** A hunt shrinks its witness for this long in all. */
  ofHunt: 1e10,
};

/** These are for the hunts that change a graph or its groups. */
export const HUNT_WORK = {
  /** A chain scores a candidate exactly if that takes no more than this. */
  mostExactScore: 8e6,
  /** An exhaustive search that needs more is refused, even when it is asked for. */
  mostExhaustive: 1e15,
};
