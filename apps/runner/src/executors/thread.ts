// The entry of a worker thread.
import { workerData } from "node:worker_threads";
import { chainTask, exhaustTask, orderTask, stressTask } from "@groupmatch/adversary/internal";
import { quote, refuse } from "@groupmatch/core";
import { atBestP, auditTask, scoreTask } from "@groupmatch/evaluate/internal";
import type { Task } from "@groupmatch/jobs";
import { forecast, getPolicy, guard, type Policy } from "@groupmatch/policies";
import { importStrategy } from "../io/load-strategy.ts";
import { fromSource } from "../user-policy/from-source.ts";
import { type Answer, answerOf, type PolicyReference, type TaskSetup } from "./messages.ts";

let run: ((job: never) => unknown) | undefined;

function policyOf(reference: PolicyReference): Policy {
  const { name, settings, source, history, guard: options, seeksBestP } = reference;
  const plain = source ? fromSource(source) : history ? forecast(history) : getPolicy(name);
  const policy = options ? guard(plain.with(settings), options) : plain.with(settings);
  return seeksBestP ? atBestP(policy) : policy;
}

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
  return found.prepare(instance, policies.map(policyOf));
}

export default (job: never): Promise<Answer> =>
  answerOf(async () => {
    run ??= await prepare(workerData);
    return run(job);
  });
