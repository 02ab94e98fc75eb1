import type { Arrival, Decide, SeenMatching, SkipRule } from "@groupmatch/core";

export const SKIP = {
  kind: "count",
  about: "how many groups are only watched (default ⌊q/e⌋)",
} as const;

export const skipCount = (groups: number, skip = Math.floor(groups / Math.E)): number => skip;

export const fixedSkip = (skip: number | undefined): SkipRule => ({
  kind: "fixed",
  count: (groups) => skipCount(groups, skip),
});

export const skipChance = (p: number) =>
  ({ kind: "chance", default: p, about: "the chance that a group is only watched" }) as const;

/** After the skip, each group proposes its edges in the matching of all groups seen. */
export function follow(seen: SeenMatching, isSkipped: (arrival: Arrival) => boolean): Decide {
  return (arrival) => {
    seen.add(arrival);
    return isSkipped(arrival) ? "skip" : arrival.propose(seen.edgesOf(arrival));
  };
}
