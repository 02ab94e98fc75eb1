// For the other groupmatch packages only. Anything here may change in any release.
export * from "./editor.ts";
export * from "./formula.ts";
export * from "./with-arrivals.ts";
