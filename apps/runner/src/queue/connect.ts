import { setTimeout as sleep } from "node:timers/promises";
import { InputError, refuse } from "@groupmatch/core";
import { Redis, type RedisOptions } from "ioredis";
import { note } from "../terminal/output.ts";
import { type Address, parseAddress } from "./parse-address.ts";
import { HEARTBEAT_MILLISECONDS, RESTART_MILLISECONDS } from "./protocol.ts";
import { type RedisError, type Refusal, refusalIn } from "./refusals.ts";

const PATIENCE_MILLISECONDS = 5000;
/** ioredis takes this from `reconnectOnError` as the order to send the command again. */
const RESEND = 2;
/** Without these commands a run still gets its answer, but it leaves keys behind. */
const FOR_CLEARING_UP = ["scan", "unlink", "pubsub"];
/** These commands only name a connection or end it. */
const NEEDLESS = ["client", "quit"];

/**
 * These are the connections to one Redis server, with those that BullMQ opens. They reconnect by
 * themselves once they have worked. BullMQ tries a refused command for ever, so the errors that
 * will not pass are picked out here, and given to `failed`.
 */
export class Connections {
  readonly address: Address;
  private readonly open = new Set<Redis>();
  private readonly notes = new Set<string>();
  private watchdog: NodeJS.Timeout | undefined;
  private silentBeats = 0;
  private isClosed = false;
  private fail: (error: InputError) => void = () => {};
  /** This rejects once the queue can no longer be used. */
  readonly failed = new Promise<never>((_, reject) => {
    this.fail = reject;
  });

  constructor(url: string) {
    this.address = parseAddress(url);
    this.failed.catch(() => {});
  }

  /** This says whether the server has missed its latest pings. */
  get areSilent(): boolean {
    return this.silentBeats > 2;
  }

  async connect(): Promise<Redis> {
    // BullMQ's blocking commands need the retries to be unbounded. It copies these options for
    // connections of its own, and with `lazyConnect` it would never retry one whose first try failed.
    const redis = this.create({
      ...this.address.options,
      maxRetriesPerRequest: null,
      disconnectTimeout: 100,
      // The ready check needs INFO, which is in @dangerous. So a loading server is asked again.
      enableReadyCheck: false,
      reconnectOnError: (error) => {
        this.judge(error);
        return error.message.startsWith("LOADING") && RESEND;
      },
    });
    const patience = Math.max(PATIENCE_MILLISECONDS, this.address.options.connectTimeout ?? 0);
    const answer = new Promise<string | undefined>((settle) => {
      redis.on("error", (error: RedisError) => settle(error.message || error.code));
      redis.ping().then(
        () => settle(undefined),
        (error: Error) => settle(error.message),
      );
      sleep(patience, undefined, { ref: false }).then(() => settle("it does not answer"));
    });
    const cause = await this.unlessFailed(answer);
    if (cause !== undefined) {
      refuse(
        "no-redis",
        `cannot use Redis at ${this.address.name}: ${cause}`,
        "start redis-server there, check the address and password, or leave out --queue",
      );
    }
    void this.keepPinging(redis);
    this.watchdog ??= setInterval(() => this.beat(), HEARTBEAT_MILLISECONDS);
    return redis;
  }

  unlessFailed<Result>(work: Promise<Result>): Promise<Result> {
    return Promise.race([this.failed, work]);
  }

  failure({ message, remedy }: Refusal, code = "queue"): InputError {
    return new InputError({ code, message, remedy, place: { file: this.address.name } });
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.watchdog);
    for (const redis of this.open) redis.disconnect();
  }

  private create(options: RedisOptions): Redis {
    const redis = new Redis(options);
    redis.duplicate = (more?: RedisOptions) => this.create({ ...options, ...more });
    this.open.add(redis);
    // BullMQ opens a connection again if it seems stuck, and may do so after `close`.
    return redis
      .on("connecting", () => (this.isClosed ? redis.disconnect() : this.open.add(redis)))
      .on("end", () => this.open.delete(redis))
      .on("error", (error) => this.judge(error));
  }

  private judge(error: RedisError): void {
    const refusal = refusalIn(error, this.address.options.username ? "USER" : "default");
    const command = error.command?.name ?? "";
    if (!refusal || NEEDLESS.includes(command)) return;
    if (!FOR_CLEARING_UP.includes(command)) {
      this.fail(this.failure(refusal, this.watchdog ? "queue" : "no-redis"));
    } else if (!this.notes.has(command)) {
      this.notes.add(command);
      note(`note: keys may stay behind, as ${refusal.message}; ${refusal.remedy}`);
    }
  }

  private async keepPinging(redis: Redis): Promise<void> {
    while (!this.isClosed) {
      if (await redis.ping().catch(() => false)) this.silentBeats = 0;
      await sleep(HEARTBEAT_MILLISECONDS, undefined, { ref: false });
    }
  }

  /** This counts beats and not time, so that a pause of this process is not held against Redis. */
  private beat(): void {
    if (++this.silentBeats * HEARTBEAT_MILLISECONDS < RESTART_MILLISECONDS) return;
    const remedy = "start it again, and then this command";
    this.fail(this.failure({ message: "the connection to Redis is lost", remedy }));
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
