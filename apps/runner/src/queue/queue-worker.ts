import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Diagnostic, quote } from "@groupmatch/core";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { TaskSetup } from "../executors/messages.ts";
import { Pool } from "../executors/pool.ts";
import { note } from "../terminal/output.ts";
import type { PolicySource } from "../user-policy/source.ts";
import { VERSION } from "../version.ts";
import { waitAtMost } from "./connect.ts";
import * as protocol from "./protocol.ts";

/**
 * Jobs run on threads, so a lock lapses only if the process has died. Its job then runs elsewhere.
 */
const RECOVERY = { lockDuration: 4000, stalledInterval: 1000, maxStalledCount: 20 };

interface JoinedRun {
  readonly worker: Worker;
  pool?: Promise<Pool>;
  calledAt: number;
}

/** Serves every run that calls, until it is closed. */
export class QueueWorker {
  private readonly id = randomUUID();
  private readonly redis: Redis;
  private readonly threads: number;
  /** This holds the worker's policies by content hash. A job names a policy, and can never bring its code. */
  private readonly sources: ReadonlyMap<string, PolicySource>;
  private readonly runs = new Map<string, JoinedRun>();
  private readonly watchdog = setInterval(
    () => this.leaveSilentRuns(),
    protocol.HEARTBEAT_MILLISECONDS,
  );
  private isClosed = false;

  constructor(redis: Redis, threads: number, sources: readonly PolicySource[]) {
    this.redis = redis;
    this.threads = threads;
    this.sources = new Map(sources.map((source) => [source.hash, source]));
  }

  hear(call: protocol.Call): void {
    const { run } = call;
    if (this.isClosed || typeof run !== "string" || !/^[\w-]+$/.test(run)) return;
    if (call.isOver) {
      void this.leave(run, true);
      return;
    }
    const refusal = this.refusalOf(call);
    if (!refusal) (this.runs.get(run) ?? this.join(run)).calledAt = performance.now();
    this.reply(run, { refusal });
  }

  /** Tells each run why this worker cannot go on. */
  giveUp({ message, remedy = "" }: Diagnostic): void {
    const refusal = { message: `a worker has stopped, as ${message}`, remedy };
    for (const run of this.runs.keys()) this.reply(run, { refusal });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.watchdog);
    await Promise.all([...this.runs.keys()].map((run) => this.leave(run, false)));
  }

  private refusalOf({ version, needs }: protocol.Call): protocol.Reply["refusal"] {
    if (version !== VERSION || !Array.isArray(needs)) {
      return {
        message: `a worker runs version ${VERSION}, and this command ${version}`,
        remedy: "install one version on all machines",
      };
    }
    const missing = needs.find((need) => !this.sources.has(need?.hash));
    if (missing === undefined) return undefined;
    const message = `a worker lacks the policy ${quote(String(missing?.name))}, or has a file with other content`;
    return {
      message,
      remedy: "give each worker the same file with --policy, and for a program --allow-programs",
    };
  }

  private join(run: string): JoinedRun {
    const work = async ({ data }: { data: string }) => {
      joined.pool ??= this.openPool(run);
      const answer = await joined.pool
        .then((pool) => pool.run(protocol.decode(data)))
        .catch((error) => {
          // A job cut short by leaving has not failed: its lock lapses, and it runs elsewhere.
          if (this.runs.get(run) === joined) throw error;
          return new Promise<never>(() => {});
        });
      return protocol.encode(answer);
    };
    const options = {
      ...RECOVERY,
      ...protocol.BULLMQ_OPTIONS,
      connection: this.redis,
      concurrency: this.threads + 1,
    };
    const joined: JoinedRun = { worker: new Worker(run, work, options), calledAt: 0 };
    joined.worker.on("error", (error) => this.runs.has(run) && note(`note: ${error.message}`));
    this.runs.set(run, joined);
    note(`joined the run ${run}`);
    return joined;
  }

  /** After Redis restarts, a job can get there before the command has stored the setup again. */
  private async setupOf(run: string): Promise<TaskSetup> {
    while (this.runs.has(run)) {
      const text = await this.redis.get(protocol.setupKey(run));
      if (text !== null) return protocol.decode(text);
      await sleep(protocol.HEARTBEAT_MILLISECONDS);
    }
    throw new Error(`the run ${run} ended before Redis had its instance`);
  }

  private async openPool(run: string): Promise<Pool> {
    return new Pool(protocol.withSources(await this.setupOf(run), this.sources), this.threads);
  }

  private async leave(run: string, isOver: boolean): Promise<void> {
    const joined = this.runs.get(run);
    if (!joined) return;
    this.runs.delete(run);
    await waitAtMost(joined.worker.close(true));
    await waitAtMost(Promise.resolve(joined.pool).then((pool) => pool?.close()));
    if (isOver) await waitAtMost(protocol.deleteKeys(this.redis, run));
    this.reply(run, { hasLeft: true });
    // The run may have ended for want of a right that this worker has lost too.
    if (!this.isClosed) await protocol.tryRights(this.redis, "worker");
  }

  /** Leaves the runs whose commands have gone silent, since a command that was killed cannot clear up after itself. */
  private leaveSilentRuns(): void {
    for (const [run, joined] of this.runs) {
      if (this.redis.status !== "ready") joined.calledAt = performance.now();
      else if (performance.now() - joined.calledAt > protocol.SILENCE_MILLISECONDS) {
        void this.leaveIfGone(run, joined);
      }
    }
  }

  /** Leaves a run if nothing listens for its replies. A command that is only paused still holds its subscription. */
  private async leaveIfGone(run: string, joined: JoinedRun): Promise<void> {
    joined.calledAt = performance.now();
    const [, listeners] = (await this.redis
      .pubsub("NUMSUB", protocol.replyChannel(run))
      .catch(() => [])) as unknown[];
    if (listeners === 0) await this.leave(run, true);
  }

  private reply(run: string, news: Pick<protocol.Reply, "refusal" | "hasLeft">): void {
    const reply: protocol.Reply = { worker: this.id, threads: this.threads, ...news };
    this.redis.publish(protocol.replyChannel(run), JSON.stringify(reply)).catch(() => {});
  }
}
