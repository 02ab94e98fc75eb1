// Each session has a BullMQ queue of its own. Workers learn of it over publish/subscribe, which
// stores nothing, so an idle worker and a finished run leave no key in Redis.

import type { Redis } from "ioredis";
import type { TaskSetup } from "../executors/messages.ts";
import type { PolicySource } from "../user-policy/source.ts";

export const PREFIX = "groupmatch";
export const HEARTBEAT_MILLISECONDS = 500;
/** A run or a worker that has been silent this long is taken for dead. */
export const SILENCE_MILLISECONDS = 10_000;
/** A lost Redis, or a lack of workers, is waited out for this long, which is enough to restart either. */
export const RESTART_MILLISECONDS = 15_000;
/** BullMQ's check of the version needs INFO, which is in @dangerous. */
export const BULLMQ_OPTIONS = { prefix: PREFIX, skipVersionCheck: true };

/** The command sends a call to all workers at each heartbeat. */
export interface Call {
  readonly run: string;
  readonly version: string;
  /** A worker needs these policies of the user's for the run. Each is given by its name and content hash. */
  readonly needs: readonly { readonly name: string; readonly hash: string }[];
  readonly isOver?: boolean;
}

/** A worker sends a reply to each call. */
export interface Reply {
  readonly worker: string;
  readonly threads: number;
  readonly refusal?: { readonly message: string; readonly remedy: string };
  readonly hasLeft?: boolean;
}

/** Channels span all of a server's databases, so this channel's name holds the number of the database. */
export const callChannel = (redis: Redis): string => `${PREFIX}:${redis.options.db ?? 0}:calls`;
export const replyChannel = (run: string): string => `${PREFIX}:${run}:replies`;
export const setupKey = (run: string): string => `${PREFIX}:${run}:setup`;
export const beatKey = (run: string): string => `${PREFIX}:${run}:beat`;

/** Gives the setup with each policy's code replaced by what `sources` has under its hash, or by none. */
export function withSources(
  setup: TaskSetup,
  sources: ReadonlyMap<string, PolicySource>,
): TaskSetup {
  const policies = setup.policies.map(({ origin, ...policy }) => {
    const source = origin && sources.get(origin.hash);
    return { ...policy, origin: origin && { ...origin, source, file: source?.file } };
  });
  return { ...setup, policies };
}

/** Tries the main commands of one side, and changes nothing. `Connections` reports a refusal. */
export async function tryRights(redis: Redis, side: "run" | "worker"): Promise<void> {
  const key = setupKey("trial");
  await Promise.allSettled([
    redis.publish(side === "run" ? callChannel(redis) : replyChannel("trial"), ""),
    redis.eval("return 0", 1, key),
    // Redis checks the right first, and then refuses this timeout in place of waiting.
    side === "run" ? redis.xread("STREAMS", key, "0") : redis.bzpopmin(key, -1),
  ]);
}

export async function deleteKeys(redis: Redis, run: string): Promise<void> {
  for await (const keys of redis.scanStream({ match: `${PREFIX}:${run}:*`, count: 1000 })) {
    if (keys.length > 0) await redis.unlink(...keys);
  }
}

/** Calls `take` with each message on a channel. Anything that is not a JSON object is not ours. */
export async function listen<Message>(
  redis: Redis,
  channel: string,
  take: (message: Message) => void,
): Promise<void> {
  redis.on("message", (_, text) => {
    let message: unknown;
    try {
      message = JSON.parse(text);
    } catch {
      return;
    }
    if (typeof message === "object" && message !== null) take(message as Message);
  });
  await redis.subscribe(channel);
}

const ARRAYS = { Int32Array, Uint32Array, Float64Array };

/** Writes a value as JSON, in a form that can also hold typed arrays. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_, item) => {
    if (!ArrayBuffer.isView(item)) return item;
    const bytes = Buffer.from(item.buffer, item.byteOffset, item.byteLength).toString("base64");
    return { typedArray: item.constructor.name, bytes };
  });
}

export function decode<T>(text: string): T {
  return JSON.parse(text, (_, item) => {
    if (!Object.hasOwn(ARRAYS, item?.typedArray)) return item;
    const { buffer } = new Uint8Array(Buffer.from(item.bytes, "base64"));
    return new ARRAYS[item.typedArray as keyof typeof ARRAYS](buffer);
  });
}
