import { availableParallelism } from "node:os";
import { type Executor, inPlace } from "@groupmatch/jobs";
import { fileOfStrategy } from "../io/load-strategy.ts";
import { descriptionOf, isProgram } from "../user-policy/source.ts";
import { resultOf } from "./messages.ts";
import type { Pool } from "./pool.ts";

/** Threads take about this long to start, so shorter work stays in place. */
const WORTH_MILLISECONDS = 150;

/** Runs jobs on `count` threads. Without a count they start in place, and move to threads if they take long. */
export function threadExecutor(count?: number): Executor {
  return {
    async open(task, instance, policies, work) {
      const descriptions = policies.map(descriptionOf);
      // A thread waits while its program decides, and meanwhile another run can use the core.
      const perCore = descriptions.some(({ origin }) => origin?.source && isProgram(origin.source))
        ? 2
        : 1;
      const size = count ?? perCore * availableParallelism();
      if (size === 1) return inPlace.open(task, instance, policies, work);

      const startsAtOnce = count !== undefined || work > WORTH_MILLISECONDS * 2e6;
      const local = startsAtOnce ? undefined : await inPlace.open(task, instance, policies, work);
      const moveAt = performance.now() + WORTH_MILLISECONDS;
      const isLocal = () => local !== undefined && performance.now() < moveAt;
      const setup = {
        task: task.name,
        instance,
        policies: descriptions,
        strategyFile: task.userCode && fileOfStrategy(task.userCode),
      };
      let pool: Promise<Pool> | undefined;
      return {
        get lanes() {
          return isLocal() ? 1 : 4 * size;
        },
        async run(job) {
          if (local && isLocal()) return local.run(job);
          pool ??= import("./pool.ts").then(({ Pool }) => new Pool(setup, size));
          return resultOf(await (await pool).run(job));
        },
        close: async () => (await pool)?.close(),
      };
    },
  };
}
