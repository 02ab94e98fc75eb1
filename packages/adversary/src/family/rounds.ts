import { randomStreams } from "@groupmatch/core";
import { runJobs, type Session } from "@groupmatch/jobs";
import type { Stage } from "../budget.ts";
import { SLOW_WORK } from "../work.ts";
import { type MemberJob, type MemberResult, workOf } from "./member-job.ts";

/** A planned look is a job and the function that takes its result. A job with no seed gets draws of its own. */
export interface PlannedLook {
  readonly job: Omit<MemberJob, "seed"> & { readonly seed?: number };
  take(result: MemberResult, work: number): void;
}

/** On workers, at least so many quick jobs are under way at once, so that a long one leaves no worker idle. */
const LEAST_LANES = 16;

/** This runs looks in rounds, and hands over a round's results only once it has ended. */
export class Rounds {
  /** So many rounds have handed over their results. A round that was dropped is not counted. */
  count = 0;
  private readonly session: Session<MemberJob, MemberResult>;
  private readonly seed: number;
  private readonly isTimed: boolean;
  private isSlow = false;

  constructor(session: Session<MemberJob, MemberResult>, seed: number, isTimed: boolean) {
    this.session = session;
    this.seed = seed;
    this.isTimed = isTimed;
  }

  /**
   * Runs one round. Once the stage is over, no job begins but the first. A timed search keeps the results that it has
   * by then. An untimed one must be repeatable, so it drops a round that was cut short, and this returns false.
   */
  async run(looks: readonly PlannedLook[], stage: Stage): Promise<boolean> {
    const seeds = randomStreams(this.seed, "looks")(this.count);
    function* jobs(): Generator<MemberJob> {
      for (const [index, { job }] of looks.entries()) {
        if (index > 0 && stage.isOver) return;
        const timeLimits = job.timeLimits && { ...job.timeLimits, ...stage.timeLimits };
        yield { seed: Math.floor(seeds.uniform() * 1e15), ...job, timeLimits };
      }
    }
    const results: MemberResult[] = [];
    let work = 0;
    await runJobs(this.withLanes(), jobs(), stage.budget.signal, (result) => {
      results.push(result);
      work += workOf(result);
      this.isSlow = this.isTimed && work > SLOW_WORK.job * results.length;
    });
    if (!this.isTimed && results.length < looks.length) return false;

    this.count++;
    stage.budget.work += work;
    for (const [index, result] of results.entries()) looks[index].take(result, workOf(result));
    return true;
  }

  private withLanes(): Session<MemberJob, MemberResult> {
    const { session } = this;
    const isSlow = () => this.isSlow;
    return {
      run: (job) => session.run(job),
      close: () => session.close(),
      get lanes() {
        const { lanes } = session;
        if (lanes === 1) return 1;
        return isSlow() ? Math.max(2, Math.ceil(lanes / 4)) : Math.max(lanes, LEAST_LANES);
      },
    };
  }
}
