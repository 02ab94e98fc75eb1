import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@groupmatch/core";
import type { Executor, Session } from "@groupmatch/jobs";
import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { type Answer, resultOf, type TaskSetup } from "../executors/messages.ts";
import { windUpOnInterrupt } from "../interrupt.ts";
import { argumentsFor, commandLine } from "../terminal/command-line.ts";
import { note } from "../terminal/output.ts";
import { descriptionOf } from "../user-policy/source.ts";
import { VERSION } from "../version.ts";
import { Connections, waitAtMost } from "./connect.ts";
import * as protocol from "./protocol.ts";

const FIRST_REPLY_MILLISECONDS = 5000;

interface WaitingJob {
  readonly job: unknown;
  resolve(answer: Answer): void;
  reject(error: Error): void;
  /** This is true if Redis did not have the job when `restore` last looked for it. */
  wasMissing?: boolean;
}

/** Sends jobs to `groupmatch worker` processes. */
export function queueExecutor(address: string): Executor {
  return {
    async open(task, instance, policies) {
      // An interrupted run removes its keys too.
      windUpOnInterrupt();
      const connections = new Connections(address);
      let session: QueueSession | undefined;
      try {
        session = new QueueSession(connections, await connections.connect());
        await session.begin({ task: task.name, instance, policies: policies.map(descriptionOf) });
      } catch (error) {
        await session?.close();
        connections.close();
        throw error;
      }
      return session;
    },
  };
}

class QueueSession implements Session<unknown, never> {
  private readonly id = randomUUID();
  private readonly connections: Connections;
  private readonly redis: Redis;
  private queue: Queue | undefined;
  private events: QueueEvents | undefined;
  private heartbeat: NodeJS.Timeout | undefined;
  private needs: protocol.Call["needs"] = [];
  /** This holds each worker's number of threads, and when it last replied. */
  private readonly workers = new Map<string, { threads: number; heardAt: number }>();
  private readonly refusals = new Map<string, NonNullable<protocol.Reply["refusal"]>>();
  /** A job leaves this map at its first answer, so a job that ran twice counts once. */
  private readonly waiting = new Map<string, WaitingJob>();
  /** Once this is set, every job fails with it. */
  private fault: InputError | undefined;
  private setup = "";
  private isRestoring = false;
  private jobs = 0;
  private silentBeats = 0;

  constructor(connections: Connections, redis: Redis) {
    this.connections = connections;
    this.redis = redis;
    connections.failed.catch((error) => this.failAll(error));
  }

  get lanes(): number {
    return (
      4 *
      Math.max(
        1,
        [...this.workers.values()].reduce((all, { threads }) => all + threads, 0),
      )
    );
  }

  async begin(setup: TaskSetup): Promise<void> {
    const { id, connections, redis: connection } = this;
    this.needs = setup.policies.flatMap(({ name, origin }) =>
      origin?.source ? [{ name, hash: origin.hash }] : [],
    );
    await connections.unlessFailed(protocol.tryRights(connection, "run"));
    const subscriber = await connections.connect();
    await connections.unlessFailed(
      protocol.listen(subscriber, protocol.replyChannel(id), (reply: protocol.Reply) =>
        this.hear(reply),
      ),
    );
    // No policy's code is sent. Each worker puts in its own copy, which it finds by the hash.
    this.setup = protocol.encode(protocol.withSources(setup, new Map()));
    await connections.unlessFailed(this.storeSetup());
    this.heartbeat = setInterval(() => this.beat(), protocol.HEARTBEAT_MILLISECONDS);
    this.call();
    for (const began = performance.now(); this.workers.size === 0; await sleep(10)) {
      if (this.fault) throw this.fault;
      const isLate = performance.now() - began > FIRST_REPLY_MILLISECONDS;
      if (isLate && !connections.areSilent) throw this.noWorker();
    }

    this.queue = new Queue(id, {
      ...protocol.BULLMQ_OPTIONS,
      connection,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    const reading = { ...protocol.BULLMQ_OPTIONS, connection, lastEventId: "0", autorun: false };
    this.events = new QueueEvents(id, reading);
    // BullMQ would read no event if it could not name its connection, and Redis 6 has that in @dangerous.
    this.events.getBackend().setName = async () => {};
    // Errors are ignored here, since `Connections` reports each failure that lasts.
    this.events.run().catch(() => {});
    this.queue.on("error", () => {});
    this.events.on("error", () => {});
    this.events.on("completed", ({ jobId, returnvalue }, eventId) => {
      this.take(jobId)?.resolve(protocol.decode(returnvalue));
      this.dropEventsBefore(eventId);
    });
    this.events.on("failed", ({ jobId, failedReason }) =>
      this.take(jobId)?.reject(
        this.failure(`a worker failed at a job: ${failedReason}`, "look at that worker's output"),
      ),
    );
  }

  async run<Result>(job: unknown): Promise<Result> {
    if (this.fault) throw this.fault;
    const jobId = `job-${this.jobs++}`;
    const answer = await new Promise<Answer>((resolve, reject) => {
      this.waiting.set(jobId, { job, resolve, reject });
      this.submit(jobId, job);
    });
    return resultOf(answer);
  }

  async close(): Promise<void> {
    const { queue, events } = this;
    this.queue = undefined;
    clearInterval(this.heartbeat);
    this.call(true);
    // The keys are deleted after the workers have left, since one that is still attached would make them anew.
    for (
      const began = performance.now();
      this.workers.size > 0 && !this.connections.areSilent && performance.now() - began < 3000;
    )
      await sleep(10);
    await waitAtMost(Promise.all([events?.close(), queue?.close()]));
    await waitAtMost(protocol.deleteKeys(this.redis, this.id));
    this.connections.close();
  }

  private async storeSetup(): Promise<void> {
    await this.redis.set(protocol.setupKey(this.id), this.setup).catch((error: Error) => {
      throw this.failure(
        `Redis refused the instance: ${error.message}`,
        "check its memory limit and permissions",
      );
    });
  }

  private submit(jobId: string, job: unknown): void {
    this.queue
      ?.add("job", protocol.encode(job), { jobId })
      .catch((error: Error) =>
        this.take(jobId)?.reject(
          this.failure(`Redis refused a job: ${error.message}`, "check the server"),
        ),
      );
  }

  /**
   * BullMQ keeps each result in its stream of events, and its own cap on that would drop unread
   * ones too. A Redis older than 6.2 refuses this, and is left with that cap.
   */
  private dropEventsBefore(eventId: string): void {
    if (this.queue) this.redis.xtrim(this.queue.toKey("events"), "MINID", eventId).catch(() => {});
  }

  /** Puts back what Redis has lost, as it does when it restarts, fails over or is flushed. */
  private async restore(queue: Queue): Promise<void> {
    const jobIds = [...this.waiting.keys()];
    const keys = [protocol.setupKey(this.id), ...jobIds.map((jobId) => queue.toKey(jobId))];
    const [hasSetup, ...hasJob] = await Promise.all(keys.map((key) => this.redis.exists(key)));
    if (!this.queue) return;
    // A server that is full or read-only still passes messages, but no worker can finish a job.
    await this.redis.set(protocol.beatKey(this.id), "").catch((error: Error) => {
      if (error.name !== "ReplyError" || error.message.startsWith("BUSY")) throw error;
      throw this.failure(`Redis refused a write: ${error.message}`, "check the server");
    });
    if (!hasSetup && this.queue) {
      note(
        `note: Redis at ${this.connections.address.name} has lost this run; sending its jobs again`,
      );
      await this.storeSetup();
    }
    for (const [index, jobId] of jobIds.entries()) {
      const waiter = this.waiting.get(jobId);
      if (!waiter) continue;
      // A finished job is missing too, while its answer is on the way. So a job is lost only if it is missing twice.
      const isLost = !hasJob[index] && waiter.wasMissing;
      waiter.wasMissing = !hasJob[index] && !isLost;
      if (isLost) this.submit(jobId, waiter.job);
    }
  }

  private startRestoring(): void {
    if (!this.queue || this.isRestoring) return;
    this.isRestoring = true;
    this.restore(this.queue)
      .catch((error) => {
        // Any other failure is of the connection, and the next beat tries again.
        if (error instanceof InputError) this.failAll(error);
      })
      .finally(() => {
        this.isRestoring = false;
      });
  }

  private failAll(error: InputError): void {
    this.fault ??= error;
    for (const jobId of [...this.waiting.keys()]) this.take(jobId)?.reject(this.fault);
  }

  private take(jobId: string) {
    const waiter = this.waiting.get(jobId);
    this.waiting.delete(jobId);
    return waiter;
  }

  private call(isOver = false): void {
    const call: protocol.Call = { run: this.id, version: VERSION, needs: this.needs, isOver };
    this.redis.publish(protocol.callChannel(this.redis), JSON.stringify(call)).catch(() => {});
  }

  private hear({ worker, threads, refusal, hasLeft }: protocol.Reply): void {
    if (hasLeft) this.workers.delete(worker);
    else if (!refusal) {
      this.workers.set(worker, { threads, heardAt: performance.now() });
      this.silentBeats = 0;
    } else if (!this.refusals.has(worker)) {
      this.refusals.set(worker, refusal);
      note(`note: ${refusal.message}`);
    }
  }

  private beat(): void {
    this.call();
    this.startRestoring();
    for (const [worker, { heardAt }] of this.workers) {
      if (performance.now() - heardAt > protocol.SILENCE_MILLISECONDS / 3) {
        this.workers.delete(worker);
      }
    }
    if (++this.silentBeats * protocol.HEARTBEAT_MILLISECONDS < protocol.RESTART_MILLISECONDS)
      return;
    if (!this.connections.areSilent) this.failAll(this.noWorker());
  }

  private noWorker(): InputError {
    const [refusal] = this.refusals.values();
    if (refusal) {
      return this.failure(`no worker can take the jobs: ${refusal.message}`, refusal.remedy);
    }
    const policies = this.needs.length > 0 ? argumentsFor("--policy") : [];
    const words = ["worker", "--queue", this.connections.address.template, ...policies];
    return this.failure("no worker answers", `start one: ${commandLine(words)}`);
  }

  private failure(message: string, remedy: string): InputError {
    return this.connections.failure({ message, remedy });
  }
}
