import type { CompiledPolicy } from "@groupmatch/codegen";

/** A policy in another process. */
export interface ProgramFile {
  /** Absolute. */
  readonly path: string;
  /** Of the file's content. */
  readonly hash: string;
  /** Those that a scan of its text finds. */
  readonly numbers: readonly number[];
}

/** A user's policy as plain data, from which any thread can make it. */
export type PolicySource = (CompiledPolicy | ProgramFile) & {
  /** As it was typed. */
  readonly file: string;
  /** In seconds. */
  readonly stepLimit: number;
};

export const DEFAULT_STEP_LIMIT = 10;

/** The function that a compiled policy calls in each loop. */
export const ON_LOOP = "__groupmatchLoop";

/** The array in which a compiled policy marks each branch that it reaches. */
export const MARKS = "__groupmatchMarks";

export const isProgram = (source: CompiledPolicy | ProgramFile): source is ProgramFile =>
  "path" in source;
