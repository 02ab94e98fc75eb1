// For the other groupmatch packages only. Anything here may change in any release.
export { chainTask, exhaustTask } from "./search/tasks.ts";
