import type { Values } from "@groupmatch/dsl";
import type { Score } from "@groupmatch/evaluate";
import {
  emptyTally,
  exactScore,
  mergeTally,
  sampledScore,
  type Tally,
} from "@groupmatch/evaluate/internal";
import type { Policy } from "@groupmatch/policies";
import type { Looked } from "./member-job.ts";
import type { SearchedFamily } from "./searched-family.ts";
import { partsOf, type Shape } from "./shape.ts";

/** A member is one instance of a family, with all that the looks at it have found. */
export class Member {
  readonly family: SearchedFamily;
  readonly values: Values;
  /** Members are numbered from 0, in the order in which the search came to them. */
  readonly number: number;
  readonly shape: Shape;
  /** The policy must keep this ratio on the member. It is null if nothing is claimed. */
  readonly claim: number | null;
  /** Building the member takes `buildWork`. Its whole first look, with the building, took `firstWork`. */
  readonly buildWork: number;
  readonly firstWork: number;
  readonly tally: Tally = emptyTally();
  exact: number | null = null;
  /** In some trial, the policy accepted other edges than its twin. */
  departs = false;
  /**
   * A look at the member was cut off, so it takes no more trials. A policy may be slow in just the runs that it wins,
   * and to go on without those would bias the tally.
   */
  isEnded = false;
  work = 0;
  trialWork = 0;
  private readonly policy: string;
  private readonly guarantee: number | null;
  private readonly twinKeepsClaim: boolean;
  private readonly deviation: number;

  constructor(
    place: Pick<Member, "family" | "values" | "number">,
    first: Looked,
    {
      policies,
      claimOf,
    }: { policies: readonly Policy[]; claimOf(guarantee: number | null): number | null },
  ) {
    this.family = place.family;
    this.values = place.values;
    this.number = place.number;
    this.policy = policies[0].name;
    this.shape = first.shape;
    this.guarantee = first.guarantee;
    this.claim = claimOf(first.guarantee);
    this.twinKeepsClaim = (first.twinGuarantee ?? -1) >= (this.claim ?? 1) - 1e-9;
    this.buildWork = first.buildWork;
    this.deviation = first.look.deviation;
    this.add(first);
    this.firstWork = this.work;
  }

  add({ look, buildWork }: Looked): void {
    mergeTally(this.tally, look.tally);
    this.exact ??= look.exact;
    this.departs ||= look.departs;
    this.work += buildWork + look.work;
    this.trialWork = look.trialWork;
  }

  /** Takes in the trials of another look at the same instance. */
  addTrialsOf(other: Member): void {
    mergeTally(this.tally, other.tally);
  }

  /** The margin is how far the ratio seems to lie above the claim or, with no claim, above 0. */
  get margin(): number {
    return (this.exact ?? this.tally.mean) - (this.claim ?? 0);
  }

  /** Gives the margin's standard error. A few trials can agree by chance, so two typical deviations are added in. */
  get error(): number {
    const { count, squares } = this.tally;
    return this.exact === null ? Math.sqrt(squares + 2 * this.deviation ** 2) / count : 0;
  }

  /** The margin is unlikely to be larger than this, even if a rare trial wins everything. */
  get cautiousMargin(): number {
    return this.exact === null
      ? this.margin + 2.5 * this.error + 1 / this.tally.count
      : this.margin;
  }

  /** The policy has played as its twin in every trial so far, and the twin is proven to keep the claim here. */
  get seemsSafe(): boolean {
    return this.twinKeepsClaim && !this.departs;
  }

  get score(): Score {
    return this.exact === null
      ? sampledScore(this.policy, this.tally, this.guarantee)
      : exactScore(this.policy, this.exact, this.guarantee);
  }
}

/** Gives the members that have a claim, or all members if none has one. */
export function claimed(members: readonly Member[]): readonly Member[] {
  const some = members.filter(({ claim }) => claim !== null);
  return some.length > 0 ? some : members;
}

/**
 * Puts the members that are surely below their claims first, the furthest below in front. The others go by their ratios
 * and not their margins, since an easy instance too can just meet a guarantee that depends on the instance.
 */
export function worstFirst(a: Member, b: Member): number {
  const rankOf = ({ cautiousMargin, claim }: Member) =>
    Math.round(1e9 * (cautiousMargin < -1e-9 ? cautiousMargin : cautiousMargin + (claim ?? 0)));
  return rankOf(a) - rankOf(b) || partsOf(a.shape) - partsOf(b.shape);
}

export const worstOf = (members: readonly Member[]): Member =>
  claimed(members).reduce((a, b) => (worstFirst(b, a) < 0 ? b : a));
