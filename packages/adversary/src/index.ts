export type { Candidate } from "./draft/candidate.ts";
export type { Freedom } from "./draft/limits.ts";
export { hunt } from "./hunt.ts";
export type { HuntOptions } from "./options.ts";
export type { HuntResult } from "./report.ts";
export type { Checkpoint } from "./search/checkpoint.ts";
export type { HuntProgress } from "./search/state.ts";
export type { Search, Strategy } from "./search/strategy.ts";
export type { Size } from "./start/random-instance.ts";
