import { setTimeout as sleep } from "node:timers/promises";
import { refuse } from "@groupmatch/core";
import { Redis } from "ioredis";

const PATIENCE_MILLISECONDS = 5000;

/** The connections to one Redis server. They reconnect by themselves once they have worked. */
export class Connections {
  /** The address without its user and password. */
  readonly name: string;
  private readonly address: string;
  private readonly open: Redis[] = [];

  constructor(address: string) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    const isValid =
      url &&
      /^rediss?:$/.test(url.protocol) &&
      url.hostname !== "" &&
      /^\/?\d*$/.test(url.pathname) &&
      url.hash === "";
    if (!isValid || /%(?![0-9a-f]{2})/i.test(address) || url.search.includes("@")) {
      refuse(
        "bad-option",
        "--queue is not the address of a Redis server",
        "write redis://HOST or redis://:PASSWORD@HOST:PORT/DB, with the password percent-encoded",
      );
    }
    this.address = address;
    this.name = `${url.protocol}//${url.host}${url.pathname}`;
  }

  async connect(): Promise<Redis> {
    // BullMQ's blocking commands need the retries to be unbounded.
    const redis = new Redis(this.address, {
      lazyConnect: true,
      maxRetriesPerRequest: null,
      disconnectTimeout: 100,
    });
    this.open.push(redis);
    const cause = await new Promise<string | undefined>((settle) => {
      redis.on("error", (error: NodeJS.ErrnoException) => settle(error.message || error.code));
      redis
        .connect()
        .then(() => redis.ping())
        .then(
          () => settle(undefined),
          (error: Error) => settle(error.message),
        );
      sleep(PATIENCE_MILLISECONDS, undefined, { ref: false }).then(() =>
        settle("it does not answer"),
      );
    });
    if (cause === undefined) return redis;
    this.close();
    return refuse(
      "no-redis",
      `cannot use Redis at ${this.name}: ${cause}`,
      "start redis-server there, check the address and password, or leave out --queue",
    );
  }

  close(): void {
    for (const redis of this.open.splice(0)) redis.disconnect();
  }
}

/** Waits for `work`, but not for ever: a dead server never answers. */
export async function briefly(work: Promise<unknown>, milliseconds = 2000): Promise<void> {
  const timer = new AbortController();
  await Promise.race([
    work.catch(() => {}),
    sleep(milliseconds, undefined, { signal: timer.signal }),
  ]);
  timer.abort();
}
