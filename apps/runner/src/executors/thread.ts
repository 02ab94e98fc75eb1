// The entry of a worker thread.
import { workerData } from "node:worker_threads";
import { chainTask, exhaustTask, orderTask, stressTask } from "@groupmatch/adversary/internal";
import { quote, refuse } from "@groupmatch/core";
import { auditTask, scoreTask } from "@groupmatch/evaluate/internal";
import type { Task } from "@groupmatch/jobs";
import { getPolicy } from "@groupmatch/policies";
import { importStrategy } from "../io/load-strategy.ts";
import { fromSource } from "../user-policy/from-source.ts";
import { type Answer, answerOf, type TaskSetup } from "./messages.ts";

let run: ((job: never) => unknown) | undefined;

async function prepare({ task, instance, policies, strategyFile }: TaskSetup) {
  const strategy = strategyFile === undefined ? undefined : await importStrategy(strategyFile);
  const tasks: Task<never, unknown>[] = [
    scoreTask,
    auditTask,
    chainTask(strategy),
    exhaustTask,
    orderTask,
    stressTask,
  ];
  const found =
    tasks.find(({ name }) => name === task) ??
    refuse("unknown-task", `there is no task ${quote(task)}`, "update groupmatch");
  const loaded = policies.map(({ name, settings, source }) =>
    (source ? fromSource(source) : getPolicy(name)).with(settings),
  );
  return found.prepare(instance, loaded);
}

export default (job: never): Promise<Answer> =>
  answerOf(async () => {
    run ??= await prepare(workerData);
    return run(job);
  });
