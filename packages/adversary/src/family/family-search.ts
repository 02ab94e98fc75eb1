import type { PackedInstance } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Values } from "@groupmatch/dsl";
import { type Executor, withSession } from "@groupmatch/jobs";
import type { Policy } from "@groupmatch/policies";
import { codeOf } from "@groupmatch/policies/internal";
import { withSeats } from "../attacks/with-seats.ts";
import { allotWork } from "./allot-work.ts";
import { Explorer } from "./explorer.ts";
import { Member } from "./member.ts";
import type { Looked, MemberJob, MemberResult } from "./member-job.ts";
import { memberTask } from "./member-task.ts";
import { type PlannedLook, Rounds, type Stop } from "./rounds.ts";
import type { SearchedFamily } from "./searched-family.ts";
import { sizeOf } from "./shape.ts";
import { SizeLimit } from "./size-limit.ts";
import type { Proposal } from "./sources.ts";

interface FamilySearchPlan {
  /** The policy and, if it has one, its twin. */
  readonly policies: readonly Policy[];
  readonly seed: number;
  /** Work is measured by the clock. Otherwise one seed gives one search, on any executor. */
  readonly isTimed: boolean;
  /** A new member is scored exactly if that takes no more than this. */
  readonly exactWork: number;
  /** A member on which a trial would take longer is left out. It may be Infinity. */
  readonly mostTrialWork: number;
  readonly seats: number;
  claimOf(guarantee: number | null): number | null;
}

type Effort = Pick<MemberJob, "work" | "exactWork"> & Partial<Pick<MemberJob, "checks" | "seed">>;

const USUAL_SEARCH_WORK = 1e10;
const FIRST_LOOK_WORK = 1e6;
const MOST_NEW_PER_ROUND = 48;
/** The work on further looks, as a share of that on new members. */
const RACING_SHARE = 0.6;

/**
 * Searches families in rounds. Each round scores new members briefly, and gives further trials to
 * those that may be the lowest. It is planned from the rounds before it alone.
 */
export class FamilySearch {
  readonly plan: FamilySearchPlan;
  /** Those in the policy's code. */
  readonly numbers: readonly number[];
  /** Those that have been tried at their defaults. */
  readonly families: SearchedFamily[] = [];
  readonly members: Member[] = [];
  /** The branches of the policy's code that any look has reached. */
  readonly reached = new Set<number>();
  /** Members that are larger than a slow policy is allowed so far. */
  waiting: { family: SearchedFamily; values: Values; size: number }[] = [];
  /** How many members have been proposed in whole rounds. */
  evaluations = 0;
  private readonly explorer: Explorer;
  private readonly limits = new Map<SearchedFamily, SizeLimit>();
  private readonly familiesThatDepart = new Set<SearchedFamily>();
  private readonly rounds: Rounds;
  private racingWork = 0;

  /** Opens a search, and closes it when `use` has ended. `sample` may be any instance. */
  static run<T>(
    plan: FamilySearchPlan & { readonly sample: PackedInstance; readonly executor?: Executor },
    use: (search: FamilySearch) => Promise<T>,
  ): Promise<T> {
    const on = { instance: plan.sample, policies: plan.policies, work: USUAL_SEARCH_WORK };
    return withSession(memberTask, on, { executor: plan.executor }, (session) =>
      use(new FamilySearch(plan, new Rounds(session, plan.seed))),
    );
  }

  private constructor(plan: FamilySearchPlan, rounds: Rounds) {
    this.plan = plan;
    this.rounds = rounds;
    this.numbers = codeOf(plan.policies[0]).numbers;
    this.explorer = new Explorer(this.numbers, plan.seed);
  }

  /** Of all looks so far. */
  get work(): number {
    return this.rounds.work;
  }

  /** Takes up families, and scores each at its defaults. */
  async begin(families: readonly SearchedFamily[], stop: Stop): Promise<void> {
    const works = new Map<SearchedFamily, number>();
    const planned = families.map((family): PlannedLook => {
      this.limits.set(family, new SizeLimit(this.plan.mostTrialWork));
      const { job, take } = this.firstLook(family, family.defaults);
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
    await this.rounds.run(planned, stop);
    this.explorer.addFamilies(works);
    this.explorer.learnFrom(this.members);
  }

  /** One round. Returns false if there was no new member to try. */
  async explore(stop: Stop): Promise<boolean> {
    const count = Math.min(MOST_NEW_PER_ROUND, 2 << Math.min(8, this.rounds.count));
    const proposals = this.explorer.propose(count);
    const allowed = this.waiting.filter((it) => it.size <= this.mostSize(it.family));
    if (proposals.length + allowed.length === 0) return false;
    this.waiting = this.waiting.filter((it) => !allowed.includes(it));
    const racing = this.furtherLooks(this.racingWork);
    await this.rounds.run(
      [
        ...allowed.map(({ family, values }) => this.firstLook(family, values)),
        ...proposals.map((proposal) => this.firstLook(proposal.family, proposal.values, proposal)),
        ...racing,
      ],
      stop,
    );
    this.evaluations += proposals.length;
    this.explorer.learnFrom(this.members);
    return true;
  }

  /** A round with no new members. Returns false if no member is in doubt. */
  async race(work: number, stop: Stop): Promise<boolean> {
    const planned = this.furtherLooks(work);
    await this.rounds.run(planned, stop);
    return planned.length > 0;
  }

  /** A member for each of the values that gives one, from fresh draws. The search forgets them. */
  async lookAfresh(
    { family, number }: Member,
    all: readonly Values[],
    looks: Effort,
    stop: Stop,
  ): Promise<Member[]> {
    const members: Member[] = [];
    const planned = all.map((values) => ({
      job: this.jobFor(family, values, looks),
      take: (result: MemberResult) => {
        if (result.kind !== "looked") return;
        members.push(new Member({ family, number, values }, result, this.plan));
      },
    }));
    await this.rounds.run(planned, stop);
    return members;
  }

  instanceOf({ family, values }: Member): PackedInstance {
    return withSeats(family.family.member(values).instance, this.plan.seats);
  }

  private jobFor(family: SearchedFamily, values: Values, looks: Effort): PlannedLook["job"] {
    const { description: _, ...attack } = family.attack;
    const { seats, isTimed } = this.plan;
    return { attack, values, seats, isTimed, checks: false, ...looks };
  }

  private mostSize(family: SearchedFamily): number {
    return (this.limits.get(family) as SizeLimit).size;
  }

  private firstLook(family: SearchedFamily, values: Values, proposal?: Proposal): PlannedLook {
    const { exactWork, policies } = this.plan;
    // A policy that is scored by a structure has to bear it out on each member.
    const checks = policies[0].structure !== undefined;
    const isLimited = proposal !== undefined && this.plan.mostTrialWork < Infinity;
    const job = {
      ...this.jobFor(family, values, { work: FIRST_LOOK_WORK, exactWork, checks }),
      mostSize: isLimited ? this.mostSize(family) : undefined,
    };
    const take = (result: MemberResult, work: number) => {
      this.racingWork += RACING_SHARE * work;
      proposal?.charge(work);
      if (result.kind === "looked") this.admit(family, values, result);
      else if (result.kind === "too-large") {
        this.waiting.push({ family, values, size: sizeOf(result.shape) });
      } else if (result.fault) family.noteFault(values, result.fault);
    };
    return { job, take };
  }

  private furtherLooks(work: number): PlannedLook[] {
    const allotments = allotWork(this.members, work);
    // Work that no member wants is not saved up, but work beyond the share is owed.
    this.racingWork = Math.min(0, work - sum(allotments.map(({ cost }) => cost)));
    return allotments.map(({ member, work: more }) => ({
      // An exact score is worth more than trials, so it may cost what all earlier looks did.
      job: this.jobFor(member.family, member.values, { work: more, exactWork: member.work }),
      take: (result) => {
        if (result.kind !== "looked") return;
        member.add(result);
        this.noteNews(member, result);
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

  /** A new branch, or a family's first departure from the twin, says where to look next. */
  private noteNews(member: Member, { reached }: Looked): void {
    const before = this.reached.size + this.familiesThatDepart.size;
    for (const branch of reached) this.reached.add(branch);
    if (member.departs) this.familiesThatDepart.add(member.family);
    const isNews = this.reached.size + this.familiesThatDepart.size > before;
    // The defaults are swept in any case.
    if (isNews && member.values !== member.family.defaults) this.explorer.followLead(member);
  }
}
