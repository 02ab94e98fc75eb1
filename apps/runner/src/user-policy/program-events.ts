import type { MessagePort } from "node:worker_threads";

/** What the relay thread is started with. It adds 1 to `posted[0]` after each message on `port`. */
export interface RelaySetup {
  readonly command: readonly string[];
  readonly port: MessagePort;
  readonly posted: Int32Array;
}

export type ProgramEvent =
  | { readonly kind: "started" }
  | { readonly kind: "line"; readonly line: string }
  /** `how` goes on from "the policy X …". */
  | { readonly kind: "ended"; readonly how: string; readonly lastErrors: string };
