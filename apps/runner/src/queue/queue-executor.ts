import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@groupmatch/core";
import type { Executor, Session } from "@groupmatch/jobs";
import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { type Answer, resultOf, type TaskSetup } from "../executors/messages.ts";
import { referenceTo } from "../executors/reference-to.ts";
import { windUpOnInterrupt } from "../interrupt.ts";
import { note } from "../terminal/output.ts";
import { VERSION } from "../version.ts";
import { briefly, Connections } from "./connect.ts";
import * as protocol from "./protocol.ts";

const FIRST_REPLY_MILLISECONDS = 5000;
/** Long enough to restart the only worker. */
const LAST_REPLY_MILLISECONDS = 15_000;

/** Sends jobs to `groupmatch worker` processes. */
export function queueExecutor(address: string): Executor {
  return {
    async open(task, instance, policies) {
      // An interrupted run removes its keys too.
      windUpOnInterrupt();
      const references = policies
        .map(referenceTo)
        .map((policy) => ({ ...policy, source: policy.source?.hash }));
      const connections = new Connections(address);
      const session = new QueueSession(connections, await connections.connect());
      try {
        await session.begin({ task: task.name, instance, policies: references });
      } catch (error) {
        await session.close();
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
  /** By worker: its threads, and when it last replied. */
  private readonly workers = new Map<string, { threads: number; heardAt: number }>();
  private readonly refusals = new Map<string, NonNullable<protocol.Reply["refusal"]>>();
  /** A job leaves this at its first answer, so one that ran twice counts once. */
  private readonly waiting = new Map<
    string,
    { resolve(answer: Answer): void; reject(error: Error): void }
  >();
  private jobs = 0;
  private silentBeats = 0;

  constructor(connections: Connections, redis: Redis) {
    this.connections = connections;
    this.redis = redis;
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

  async begin(setup: TaskSetup<string>): Promise<void> {
    const { id, redis: connection } = this;
    this.needs = setup.policies.flatMap(({ name, source }) =>
      source ? [{ name, hash: source }] : [],
    );
    await protocol.listen(
      await this.connections.connect(),
      protocol.replyChannel(id),
      (reply: protocol.Reply) => this.hear(reply),
    );
    await connection.set(protocol.setupKey(id), protocol.encode(setup)).catch((error: Error) => {
      throw this.failure(
        `Redis refused the instance: ${error.message}`,
        "check its memory limit and permissions",
      );
    });
    this.heartbeat = setInterval(() => this.beat(), protocol.HEARTBEAT_MILLISECONDS);
    this.call();
    for (const began = performance.now(); this.workers.size === 0; await sleep(10)) {
      if (performance.now() - began > FIRST_REPLY_MILLISECONDS) throw this.noWorker();
    }

    this.queue = new Queue(id, {
      connection,
      prefix: protocol.PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    this.events = new QueueEvents(id, { connection, prefix: protocol.PREFIX, lastEventId: "0" });
    // A lost connection shows as silence, which `beat` reports.
    this.queue.on("error", () => {});
    this.events.on("error", () => {});
    this.events.on("completed", ({ jobId, returnvalue }) =>
      this.take(jobId)?.resolve(protocol.decode(returnvalue)),
    );
    this.events.on("failed", ({ jobId, failedReason }) =>
      this.take(jobId)?.reject(
        this.failure(`a worker failed at a job: ${failedReason}`, "look at that worker's output"),
      ),
    );
  }

  async run<Result>(job: unknown): Promise<Result> {
    const jobId = `job-${this.jobs++}`;
    const answer = await new Promise<Answer>((resolve, reject) => {
      this.waiting.set(jobId, { resolve, reject });
      this.queue
        ?.add("job", job, { jobId })
        .catch((error: Error) =>
          reject(this.failure(`Redis refused a job: ${error.message}`, "check the server")),
        );
    });
    return resultOf(answer);
  }

  async close(): Promise<void> {
    const { queue, events } = this;
    this.queue = undefined;
    clearInterval(this.heartbeat);
    this.call(true);
    // A worker that is still attached would make keys anew.
    for (
      const began = performance.now();
      this.workers.size > 0 && performance.now() - began < 3000;
    )
      await sleep(10);
    await briefly(Promise.all([events?.close(), queue?.close()]));
    await briefly(protocol.deleteKeys(this.redis, this.id));
    this.connections.close();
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
    for (const [worker, { heardAt }] of this.workers) {
      if (performance.now() - heardAt > protocol.SILENCE_MILLISECONDS / 3) {
        this.workers.delete(worker);
      }
    }
    if (++this.silentBeats * protocol.HEARTBEAT_MILLISECONDS < LAST_REPLY_MILLISECONDS) return;
    const error =
      this.redis.status === "ready"
        ? this.noWorker()
        : this.failure("the connection to Redis is lost", "start it again");
    for (const jobId of [...this.waiting.keys()]) this.take(jobId)?.reject(error);
  }

  private noWorker(): InputError {
    const [refusal] = this.refusals.values();
    if (refusal) {
      return this.failure(`no worker can take the jobs: ${refusal.message}`, refusal.remedy);
    }
    return this.failure(
      "no worker answers",
      `start one: groupmatch worker --queue ${this.connections.name}`,
    );
  }

  private failure(message: string, remedy: string): InputError {
    return new InputError({
      code: "queue",
      message,
      remedy,
      place: { file: this.connections.name },
    });
  }
}
