// A family is a text with ranged parameters, and a member is the instance at one choice of values.
// This search seeks the member on which a policy's ratio lies furthest below its claim.
//
// It never scores a member once and for all. It takes looks, each a short spell of trials or an exact
// score, and adds them up in a `Member`. Looks run in rounds, and a round is planned only from the rounds
// before it, so the number of workers changes nothing. There are three kinds of round:
//
// - `explore` gives a first look to the new members that the `Explorer` proposes, and spends a share of
//   that work again on further looks.
// - `race` takes only further looks, which `allotWork` gives to the members that may be the lowest.
// - `lookAfresh` scores members on draws that chose nothing, for shrinking and for the last word.
//
// The caller says how long each goes on, by a `Stage` of its one `Budget`; `stages.ts` has the table.
// A slow policy is kept within that time in two ways. A member that is larger than its family's
// `SizeLimit` waits until smaller ones have proved quick. A look that still takes too long is cut off,
// which ends that member and lowers the limit.
import type { PackedInstance } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import { type Executor, withSession } from "@groupmatch/jobs";
import type { Policy } from "@groupmatch/policies";
import { codeOf } from "@groupmatch/policies/internal";
import { withSeats } from "../attacks/with-seats.ts";
import type { Stage } from "../budget.ts";
import { GUESSED_WORK, LOOK_WORK, ROUND_WORK } from "../work.ts";
import { allotWork } from "./allot-work.ts";
import { Explorer } from "./explorer.ts";
import { Member } from "./member.ts";
import type { Looked, MemberJob, MemberResult } from "./member-job.ts";
import { memberTask } from "./member-task.ts";
import { type PlannedLook, Rounds } from "./rounds.ts";
import type { SearchedFamily } from "./searched-family.ts";
import { type Shape, sizeOf } from "./shape.ts";
import { SizeLimit, type Timing } from "./size-limit.ts";
import type { Proposal } from "./sources.ts";

interface FamilySearchPlan {
  /** These are the policy and, if it has one, its twin. */
  readonly policies: readonly Policy[];
  readonly seed: number;
  /** If this is true, work is measured by the clock. Otherwise one seed gives one search, on any executor. */
  readonly isTimed: boolean;
  /** A new member is scored exactly if that takes no more than this much work. */
  readonly exactWork: number;
  /** A member on which a trial takes more work is left out. If this is Infinity, a slow decision is a fault instead. */
  readonly mostTrialWork: number;
  /** Each family's size limit starts from this timing. Without one, the defaults of every family are tried at once. */
  readonly timing?: Timing;
  readonly seats: number;
  claimOf(guarantee: number | null): number | null;
}

type Effort = Pick<MemberJob, "work" | "exactWork"> & Partial<Pick<MemberJob, "checks" | "seed">>;

const MOST_NEW_PER_ROUND = 48;
/** Further looks get this share of the work on new members. */
const RACING_SHARE = 0.6;
/**
 * Small members tell most for their cost, so a timed search begins with them. The work that a trial may take grows by
 * the factor `times`, until the share `endsAt` of the time has passed.
 */
const GROWTH = { times: 100, endsAt: 0.5 };
/** A trial is cut off at this many times its limit, but never so soon that a pause of the machine could do it. */
const CUT_OFF = { times: 2, leastSeconds: 0.25 };

export class FamilySearch {
  readonly plan: FamilySearchPlan;
  /** These numbers are written in the policy's code. */
  readonly numbers: readonly number[];
  /** The search has taken up these families. */
  readonly families: SearchedFamily[] = [];
  readonly members: Member[] = [];
  /** Some look has reached each of these branches of the policy's code. */
  readonly reached = new Set<number>();
  /** These members are larger than a slow policy is allowed so far. */
  waiting: { family: SearchedFamily; values: Values; size: number }[] = [];
  /** These are the shapes of the members whose looks were cut off. */
  readonly tooSlow: Shape[] = [];
  /** So many members have been proposed in the rounds that counted. */
  evaluations = 0;
  private readonly explorer: Explorer;
  private readonly limits = new Map<SearchedFamily, SizeLimit>();
  private readonly familiesThatDepart = new Set<SearchedFamily>();
  private readonly rounds: Rounds;
  private racingWork = 0;
  /** A trial on a new member should take no more than this much work. */
  private trialWork = 0;

  /** Opens a search, and closes it when `use` has ended. `sample` may be any instance. */
  static run<T>(
    plan: FamilySearchPlan & { readonly sample: PackedInstance; readonly executor?: Executor },
    use: (search: FamilySearch) => Promise<T>,
  ): Promise<T> {
    const on = { instance: plan.sample, policies: plan.policies, work: GUESSED_WORK.search };
    return withSession(memberTask, on, { executor: plan.executor }, (session) =>
      use(new FamilySearch(plan, new Rounds(session, plan.seed, plan.isTimed))),
    );
  }

  private constructor(plan: FamilySearchPlan, rounds: Rounds) {
    this.plan = plan;
    this.rounds = rounds;
    this.numbers = codeOf(plan.policies[0]).numbers;
    this.explorer = new Explorer(this.numbers, plan.seed);
  }

  /** Takes up families, and scores each at its defaults. */
  async begin(families: readonly SearchedFamily[], stage: Stage): Promise<void> {
    const { timing } = this.plan;
    this.allowTrialsFor(stage);
    const works = new Map<SearchedFamily, number>();
    const planned = families.map((family): PlannedLook => {
      this.limits.set(family, new SizeLimit(timing));
      const isLimited = timing !== undefined && !family.isUsers;
      const { job, take } = this.firstLook(family, family.defaults, isLimited);
      return {
        job,
        take: (result, work) => {
          this.families.push(family);
          works.set(family, work);
          this.evaluations++;
          take(result, work);
        },
      };
    });
    await this.rounds.run(planned, stage);
    this.explorer.addFamilies(works);
    this.explorer.learnFrom(this.members);
  }

  /** Runs one round. Returns false if there was no new member to try, or no time for the round. */
  async explore(stage: Stage): Promise<boolean> {
    const count = Math.min(MOST_NEW_PER_ROUND, 2 << Math.min(8, this.rounds.count));
    const proposals = this.explorer.propose(count);
    this.allowTrialsFor(stage);
    const allowed = this.takeFromWaiting();
    if (proposals.length + allowed.length === 0) return false;
    const isLimited = this.plan.mostTrialWork < Infinity;
    const planned = [
      ...allowed.map(({ family, values }) => this.firstLook(family, values, isLimited)),
      ...proposals.map((it) => this.firstLook(it.family, it.values, isLimited, it)),
      ...this.furtherLooks(this.racingWork),
    ];
    if (!(await this.rounds.run(planned, stage))) return false;
    this.evaluations += proposals.length;
    this.explorer.learnFrom(this.members);
    return true;
  }

  /** Runs a round with no new members. Returns false if no member is in doubt. */
  async race(work: number, stage: Stage): Promise<boolean> {
    const planned = this.furtherLooks(work);
    return (await this.rounds.run(planned, stage)) && planned.length > 0;
  }

  /**
   * Scores the member at each of the values on fresh draws, and then forgets them. The list has a gap
   * where the values give no member or the look was cut off, and it ends where the stage did.
   */
  async lookAfresh(
    { family, number }: Member,
    all: readonly Values[],
    looks: Effort,
    stage: Stage,
  ): Promise<(Member | undefined)[]> {
    const members: (Member | undefined)[] = [];
    const planned = all.map((values) => ({
      job: this.jobFor(family, values, looks),
      take: (result: MemberResult) => {
        const place = { family, number, values };
        members.push(result.kind === "looked" ? new Member(place, result, this.plan) : undefined);
      },
    }));
    await this.rounds.run(planned, stage);
    return members;
  }

  instanceOf({ family, values }: Pick<Member, "family" | "values">): PackedInstance {
    return withSeats(family.family.member(values).instance, this.plan.seats);
  }

  private jobFor(family: SearchedFamily, values: Values, looks: Effort): PlannedLook["job"] {
    const { description: _, ...attack } = family.attack;
    const { seats, isTimed, mostTrialWork } = this.plan;
    const eachRun = Math.max(CUT_OFF.leastSeconds, (CUT_OFF.times * mostTrialWork) / 1e9);
    const timeLimits = mostTrialWork === Infinity ? undefined : isTimed ? { eachRun } : {};
    return { attack, values, seats, isTimed, timeLimits, checks: false, ...looks };
  }

  private allowTrialsFor({ budget }: Stage): void {
    const grown = budget.isTimed ? Math.min(1, budget.shareUsed / GROWTH.endsAt) : 1;
    this.trialWork = this.plan.mostTrialWork * GROWTH.times ** (grown - 1);
  }

  /** Takes the waiting members that are now allowed, as many as half a round can hold. */
  private takeFromWaiting() {
    let work = 0;
    const taken = this.waiting.filter(({ family, size }) => {
      const share = size / this.mostSize(family);
      if (share > 1 || work > ROUND_WORK.exploring / 2) return false;
      work += GUESSED_WORK.smallMember + 3 * this.trialWork * share ** 3;
      return true;
    });
    this.waiting = this.waiting.filter((it) => !taken.includes(it));
    return taken;
  }

  /**
   * Gives the largest size that is allowed now. A family with only one member takes the highest limit of all families,
   * since it has no smaller members to time.
   */
  private mostSize(family: SearchedFamily): number {
    const limits = family.dimensions > 0 ? [this.limits.get(family)] : [...this.limits.values()];
    return Math.max(...limits.map((limit) => limit?.sizeFor(this.trialWork) ?? 0));
  }

  private firstLook(
    family: SearchedFamily,
    values: Values,
    isLimited: boolean,
    proposal?: Proposal,
  ): PlannedLook {
    const { exactWork, policies } = this.plan;
    // A policy that is scored by its declared structure is checked on each member for playing that structure.
    const checks = policies[0].structure !== undefined;
    const job = {
      ...this.jobFor(family, values, { work: LOOK_WORK.first, exactWork, checks }),
      mostSize: isLimited ? this.mostSize(family) : undefined,
    };
    const take = (result: MemberResult, work: number) => {
      this.racingWork += RACING_SHARE * work;
      proposal?.charge(work);
      if (result.kind === "looked") this.admit(family, values, result);
      else if (result.kind === "too-slow") this.noteTooSlow(family, result.shape);
      else if (result.kind === "too-large") {
        this.waiting.push({ family, values, size: sizeOf(result.shape) });
      } else if (result.kind === "unusable" && result.fault) family.noteFault(values, result.fault);
    };
    return { job, take };
  }

  private furtherLooks(work: number): PlannedLook[] {
    const allotments = allotWork(this.members, work);
    // Work that no member can use is not saved up, but work spent beyond the share is taken from the next round.
    const left = allotments.reduce((rest, { cost }) => rest - cost, work);
    this.racingWork = Math.min(0, left);
    return allotments.map(({ member, work: more }) => ({
      // An exact score is worth more than trials, so it may cost what all earlier looks did.
      job: this.jobFor(member.family, member.values, { work: more, exactWork: member.work }),
      take: (result) => {
        if (member.isEnded) return;
        if (result.kind === "looked") {
          member.add(result);
          this.noteNews(member, result);
        } else {
          member.isEnded = true;
          this.noteTooSlow(member.family, member.shape);
        }
      },
    }));
  }

  private admit(family: SearchedFamily, values: Values, result: Looked): void {
    const number = this.members.length;
    const member = new Member({ family, values, number }, result, this.plan);
    this.members.push(member);
    this.limits.get(family)?.learnFrom(member);
    this.noteNews(member, result);
  }

  private noteTooSlow(family: SearchedFamily, shape: Shape): void {
    this.tooSlow.push(shape);
    this.limits.get(family)?.lowerBelow(shape);
  }

  /**
   * Has the explorer sweep from a member that reached a new branch of the policy's code, or that is the first in its
   * family on which the policy departs from its twin.
   */
  private noteNews(member: Member, { reached }: Looked): void {
    const before = this.reached.size + this.familiesThatDepart.size;
    for (const branch of reached) this.reached.add(branch);
    if (member.departs) this.familiesThatDepart.add(member.family);
    const isNews = this.reached.size + this.familiesThatDepart.size > before;
    // The defaults are swept in any case.
    if (isNews && member.values !== member.family.defaults) this.explorer.followLead(member);
  }
}
