import { hasUniformOrder, type PackedInstance, type Partition } from "@groupmatch/core";
import type { Policy } from "@groupmatch/policies";
import type { NamedGroups } from "@groupmatch/policies/internal";
import type { LocalGroups } from "./local-groups.ts";
import { remembered } from "./remembered.ts";

/** Scores one grouping after another, of one graph or of one piece of it. */
export interface GroupingScorer {
  /** One score takes so many trials. An exact scorer needs only 1. */
  readonly trials: number;
  /** Gives the share of OPT won in one trial. `allGroups` counts the groups outside the piece too. */
  score(groups: LocalGroups, allGroups: number, opt: number, trialId: number): number;
}

/** A subject is a policy, together with the instance whose groups or weights are varied. */
export interface Subject {
  readonly start: PackedInstance;
  readonly policy: Policy;
}

export interface GroupingScoring extends Subject {
  readonly mostGroups: number;
  /** A grouping is scored exactly if that takes no more work than this. */
  readonly mostExactWork: number;
  /** This is called when a policy makes too many random choices to list on one grouping, so a sample stands in. */
  onSampling?(): void;
}

const namesOf = remembered((count) => Array.from({ length: count }, (_, group) => `g${group + 1}`));

/** Names the groups as the policy is shown them. An arrival model that names groups fixes the grouping. */
export function nameGroups(start: PackedInstance, groups: Partition): NamedGroups {
  return hasUniformOrder(start.arrivals) ? { groups, groupNames: namesOf(groups.count, 0) } : start;
}
