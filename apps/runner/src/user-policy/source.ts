import type { CompiledPolicy } from "@groupmatch/codegen";
import type { PackedInstance } from "@groupmatch/core";
import type { Policy, PolicyDefinition, PolicyDescription } from "@groupmatch/policies";
import { describePolicy } from "@groupmatch/policies/internal";

/** This describes the file of a policy that runs as a program, in another process. */
export interface ProgramFile {
  /** The path is absolute. */
  readonly path: string;
  /** The hash covers the file's content. */
  readonly hash: string;
  /** A scan of the program's text finds these numbers. A binary file has none. */
  readonly numbers: readonly number[];
}

/** This holds a user's policy as plain data, from which any thread can make it. */
export type PolicySource = (CompiledPolicy | ProgramFile) & {
  /** This is the file's name as the user typed it. */
  readonly file: string;
  /** One decision may take this many seconds. */
  readonly stepLimit: number;
};

/** The command made a policy from this: a user's code, or a history for `lookahead` or `forecast`. */
export interface LoadedOrigin {
  readonly hash: string;
  readonly file?: string;
  readonly source?: PolicySource;
  readonly history?: PackedInstance;
}

/** From this, any thread can make the policy again. */
export interface LoadedDescription extends PolicyDescription {
  readonly origin?: LoadedOrigin;
}

/** This holds the origin of each definition that the command has loaded. */
export const origins = new WeakMap<PolicyDefinition, LoadedOrigin>();

export const originOf = ({ definition }: Policy): LoadedOrigin | undefined =>
  origins.get(definition);

export const descriptionOf = (policy: Policy): LoadedDescription => ({
  ...describePolicy(policy),
  origin: originOf(policy),
});

export const DEFAULT_STEP_LIMIT = 10;

/** A compiled policy calls the function of this name in each loop. */
export const ON_LOOP = "__groupmatchLoop";

/** A compiled policy marks each branch that it reaches in the array of this name. */
export const MARKS = "__groupmatchMarks";

export const isProgram = (source: CompiledPolicy | ProgramFile): source is ProgramFile =>
  "path" in source;
