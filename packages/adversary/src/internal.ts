// For the other groupmatch packages only. Anything here may change in any release.

export { memberTask } from "./family/member-task.ts";
export { orderTask } from "./order/order-task.ts";
export { chainTask, exhaustTask } from "./search/tasks.ts";
