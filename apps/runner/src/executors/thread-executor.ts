import { availableParallelism } from "node:os";
import { type Executor, inPlace } from "@groupmatch/jobs";
import { fileOfStrategy } from "../io/load-strategy.ts";
import { resultOf } from "./messages.ts";
import type { Pool } from "./pool.ts";
import { referenceTo } from "./reference-to.ts";

/** Threads take about this long to start, so shorter work stays in place. */
const WORTH_MILLISECONDS = 150;

/** With no `count`, work moves to one thread a core once it has proved long enough. */
export function threadExecutor(count?: number): Executor {
  const size = count ?? availableParallelism();
  return {
    async open(task, instance, policies, work) {
      if (size === 1) return inPlace.open(task, instance, policies, work);

      const startsAtOnce = count !== undefined || work > WORTH_MILLISECONDS * 2e6;
      const local = startsAtOnce ? undefined : await inPlace.open(task, instance, policies, work);
      const moveAt = performance.now() + WORTH_MILLISECONDS;
      const isLocal = () => local !== undefined && performance.now() < moveAt;
      const setup = {
        task: task.name,
        instance,
        policies: policies.map(referenceTo),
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
