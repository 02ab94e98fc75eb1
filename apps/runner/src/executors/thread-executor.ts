import { availableParallelism } from "node:os";
import { type Executor, inPlace } from "@groupmatch/jobs";
import { fileOfStrategy } from "../io/load-strategy.ts";
import { isProgram } from "../user-policy/source.ts";
import { resultOf } from "./messages.ts";
import type { Pool } from "./pool.ts";
import { referenceTo } from "./reference-to.ts";

/** Threads take about this long to start, so shorter work stays in place. */
const WORTH_MILLISECONDS = 150;

/** With no `count`, work moves to one thread a core once it has proved long enough. */
export function threadExecutor(count?: number): Executor {
  return {
    async open(task, instance, policies, work) {
      const references = policies.map(referenceTo);
      // A thread waits while its program decides, and meanwhile another run can use the core.
      const perCore = references.some(({ source }) => source && isProgram(source)) ? 2 : 1;
      const size = count ?? perCore * availableParallelism();
      if (size === 1) return inPlace.open(task, instance, policies, work);

      const startsAtOnce = count !== undefined || work > WORTH_MILLISECONDS * 2e6;
      const local = startsAtOnce ? undefined : await inPlace.open(task, instance, policies, work);
      const moveAt = performance.now() + WORTH_MILLISECONDS;
      const isLocal = () => local !== undefined && performance.now() < moveAt;
      const setup = {
        task: task.name,
        instance,
        policies: references,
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
