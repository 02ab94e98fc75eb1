import { setTimeout as sleep } from "node:timers/promises";
import { refuse } from "@groupmatch/core";
import { Redis } from "ioredis";
import { type Address, parseAddress } from "./parse-address.ts";

const PATIENCE_MILLISECONDS = 5000;

/** The connections to one Redis server. They reconnect by themselves once they have worked. */
export class Connections {
  readonly address: Address;
  private readonly open: Redis[] = [];

  constructor(url: string) {
    this.address = parseAddress(url);
  }

  async connect(): Promise<Redis> {
    // BullMQ's blocking commands need the retries to be unbounded. It copies these options for
    // connections of its own, and with `lazyConnect` it would never retry one whose first try failed.
    const redis = new Redis({
      ...this.address.options,
      maxRetriesPerRequest: null,
      disconnectTimeout: 100,
    });
    this.open.push(redis);
    const patience = Math.max(PATIENCE_MILLISECONDS, this.address.options.connectTimeout ?? 0);
    const cause = await new Promise<string | undefined>((settle) => {
      redis.on("error", (error: NodeJS.ErrnoException) => settle(error.message || error.code));
      redis.ping().then(
        () => settle(undefined),
        (error: Error) => settle(error.message),
      );
      sleep(patience, undefined, { ref: false }).then(() => settle("it does not answer"));
    });
    if (cause === undefined) return redis;
    this.close();
    return refuse(
      "no-redis",
      `cannot use Redis at ${this.address.name}: ${cause}`,
      "start redis-server there, check the address and password, or leave out --queue",
    );
  }

  close(): void {
    for (const redis of this.open.splice(0)) redis.disconnect();
  }
}

/** Waits for `work`, but not for ever: a dead server never answers. */
export async function waitAtMost(work: Promise<unknown>, milliseconds = 2000): Promise<void> {
  const timer = new AbortController();
  await Promise.race([
    work.catch(() => {}),
    sleep(milliseconds, undefined, { signal: timer.signal }),
  ]);
  timer.abort();
}
