// For the other groupmatch packages only. Anything here may change in any release.

export { orderTask } from "./order/order-task.ts";
export { chainTask, exhaustTask } from "./search/tasks.ts";
export { stressTask } from "./stress/stress-task.ts";
