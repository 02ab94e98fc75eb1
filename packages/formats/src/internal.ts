// These exports are for the other groupmatch packages only. Anything here may change in any release.

export { WINDOW_SECONDS } from "./cells/time-windows.ts";
export { openFile } from "./containers/open-file.ts";
export { LIMITS, pastLimit } from "./limits.ts";
export { NamedFiles } from "./named-files.ts";
export { readOpened } from "./read-instance.ts";
export { refuseUnused } from "./refuse-unused.ts";
export { writeRows } from "./tables/write-edge-list.ts";
