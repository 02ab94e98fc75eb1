// For the other groupmatch packages only. Anything here may change in any release.
export { endingOf } from "./containers/detect-format.ts";
export { openFile } from "./containers/open-file.ts";
export { NamedFiles } from "./named-files.ts";
export { READ_FORMATS, TIME_UNITS, WRITE_FORMATS } from "./options.ts";
export { readOpened } from "./read-instance.ts";
export { refuseUnused } from "./refuse-unused.ts";
export { writeRows } from "./tables/write-edge-list.ts";
