import type { CompiledPolicy } from "@groupmatch/codegen";
import type { PackedInstance } from "@groupmatch/core";
import type { Policy, PolicyDefinition, PolicyDescription } from "@groupmatch/policies";
import { describePolicy } from "@groupmatch/policies/internal";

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

/** What the command made a policy from: a user's code, or a history for `lookahead` or `forecast`. */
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

/** The function that a compiled policy calls in each loop. */
export const ON_LOOP = "__groupmatchLoop";

/** The array in which a compiled policy marks each branch that it reaches. */
export const MARKS = "__groupmatchMarks";

export const isProgram = (source: CompiledPolicy | ProgramFile): source is ProgramFile =>
  "path" in source;
