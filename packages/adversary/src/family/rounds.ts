import { randomStreams } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import { runJobs, type Session } from "@groupmatch/jobs";
import type { MemberJob, MemberResult } from "./member-job.ts";

/** What may end a round before all of its jobs have run. */
export interface Stop {
  /** Makes the round throw the signal's reason, and none of it counts. */
  readonly signal?: AbortSignal;
  /** Once this is true no job begins but the first of a round, and those that have begun count. */
  isLate?(): boolean;
}

/** A job, and what takes its result. Without a seed, it gets draws that no other job has. */
export interface PlannedLook {
  readonly job: Omit<MemberJob, "seed"> & { readonly seed?: number };
  take(result: MemberResult, work: number): void;
}

/** Enough jobs are under way that a long one leaves no worker idle. */
const LEAST_LANES = 16;
/** Jobs that take longer go a few at a time, or those under way would run far past the time. */
const SLOW_JOB_WORK = 1e8;
const UNUSABLE_WORK = 5e5;

/** Runs looks in rounds, and hands over a round's results only once it has ended. */
export class Rounds {
  /** How many rounds have ended, and the work of all their looks. */
  count = 0;
  work = 0;
  private readonly session: Session<MemberJob, MemberResult>;
  private readonly seed: number;
  private isSlow = false;

  constructor(session: Session<MemberJob, MemberResult>, seed: number) {
    this.session = session;
    this.seed = seed;
  }

  async run(looks: readonly PlannedLook[], { signal, isLate }: Stop): Promise<void> {
    const seeds = randomStreams(this.seed, "looks")(this.count);
    function* jobs(): Generator<MemberJob> {
      for (const [index, { job }] of looks.entries()) {
        if (index > 0 && isLate?.()) return;
        yield { seed: Math.floor(seeds.uniform() * 1e15), ...job };
      }
    }
    const results: MemberResult[] = [];
    await runJobs(this.withLanes(), jobs(), signal, (result) => results.push(result));

    const works = results.map(workOf);
    this.count++;
    this.work += sum(works);
    this.isSlow = isLate !== undefined && sum(works) > SLOW_JOB_WORK * works.length;
    for (const [index, result] of results.entries()) looks[index].take(result, works[index]);
  }

  private withLanes(): Session<MemberJob, MemberResult> {
    const { session, isSlow } = this;
    return {
      run: (job) => session.run(job),
      close: () => session.close(),
      get lanes() {
        const { lanes } = session;
        if (lanes === 1) return 1;
        return isSlow ? Math.max(2, Math.ceil(lanes / 4)) : Math.max(lanes, LEAST_LANES);
      },
    };
  }
}

const workOf = (result: MemberResult): number =>
  result.kind === "unusable"
    ? UNUSABLE_WORK
    : result.buildWork + (result.kind === "looked" ? result.look.work : 0);
