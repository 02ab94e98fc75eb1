// Each worker thread starts in this file.
import { setImmediate as nextTurn } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import { searchTasks } from "@groupmatch/adversary";
import { type InputError, quote, refuse } from "@groupmatch/core";
import { scoringTasks } from "@groupmatch/evaluate";
import { importStrategy } from "../io/load-strategy.ts";
import { policyFrom } from "../user-policy/policy-from.ts";
import { strayError } from "../user-policy/stray-error.ts";
import { type Answer, answerOf, type TaskSetup, userFilesOf } from "./messages.ts";

let run: ((job: never) => unknown) | undefined;
let stray: InputError | undefined;

const userFiles = userFilesOf(workerData);
if (userFiles.length > 0) {
  // An uncaught error would end the thread, and piscina would pass it on as our own error or not at all.
  process.on("uncaughtException", (error) => {
    stray ??= strayError(error, userFiles);
  });
}

async function prepare({ task, instance, policies, strategyFile }: TaskSetup) {
  const strategy = strategyFile === undefined ? undefined : await importStrategy(strategyFile);
  const tasks = [...scoringTasks, ...searchTasks(strategy)];
  const found =
    tasks.find(({ name }) => name === task) ??
    refuse("unknown-task", `there is no task ${quote(task)}`, "update groupmatch");
  return found.prepare(instance, policies.map(policyFrom));
}

export default (job: never): Promise<Answer> =>
  answerOf(async () => {
    run ??= await prepare(workerData);
    const result = await run(job);
    // Node reports a rejection that nothing handles only once this turn has ended.
    if (userFiles.length > 0) await nextTurn();
    if (stray) throw stray;
    return result;
  });
