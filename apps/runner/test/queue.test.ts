import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { example, installed, until, workspace } from "./command.ts";

const { run, json, write, launch, start } = workspace();
const PASSWORD = "open-sesame";
const random = example("random.gm");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("no Redis gets a message without the password", async () => {
  const address = `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`;
  for (const args of [["eval", random], ["worker"]]) {
    const { status, err } = await run([...args, "--queue", address]);
    expect([status, err]).toEqual([2, expect.stringContaining("cannot use Redis")]);
    expect(err).not.toContain(PASSWORD);
  }
  expect((await run(["solve", random, `--queue=${address}`])).err).not.toContain(PASSWORD);
});

describe.skipIf(!installed(["redis-server"], "queue"))("through Redis", () => {
  let [address, redis, workers] = ["", undefined, []];

  beforeAll(async () => {
    const port = await freePort();
    const server = launch("redis-server", [
      "--port",
      port,
      "--bind",
      "127.0.0.1",
      "--save",
      "",
      "--requirepass",
      PASSWORD,
    ]);
    await until(() => server.out.includes("Ready to accept"));
    address = `redis://:${PASSWORD}@127.0.0.1:${port}`;
    redis = new Redis(address);
  });
  afterAll(() => redis.disconnect());
  afterEach(async () => {
    expect(await redis.keys("*")).toEqual([]);
    for (const worker of workers.splice(0)) {
      worker.child.kill("SIGKILL");
      expect(worker.err).not.toContain(PASSWORD);
    }
  });

  async function startWorker(...flags) {
    const worker = start("worker", "--queue", address, "--workers", 1, ...flags);
    workers.push(worker);
    await until(() => worker.err.includes("is ready"));
    return worker;
  }

  const activeJobs = async () => (await redis.keys("groupmatch:*:lock")).length;

  test("the answer is the local one", async () => {
    await Promise.all([startWorker(), startWorker()]);
    for (const args of [
      ["eval", random, "--trials", 200],
      ["eval", example("office.gm"), "--exact"],
      ["sweep", random, "--over", "p=0..1", "--trials", 200],
      ["hunt", example("office.gm")],
      ["hunt", "--left", 5, "--right", 4, "--policy", "sample-greedy", "--budget", 2000],
      ["hunt", example("office.gm"), "--vary", "order"],
      ["stress", "--policy", "ordinal", "--budget", 40],
    ]) {
      expect(await json(...args, "--queue", address)).toEqual(await json(...args));
    }
  });

  test("a worker killed in mid-job loses nothing and counts nothing twice", async () => {
    const args = ["eval", random, "--policy", "greedy", "--trials", 20_000];
    const doomed = await startWorker();
    const answer = json(...args, "--queue", address);
    await until(async () => (await activeJobs()) > 0);
    doomed.child.kill("SIGKILL");
    await startWorker();
    expect(await answer).toEqual(await json(...args));
  });

  test("an interrupted run leaves no keys either", async () => {
    await startWorker();
    const running = start("eval", random, "--trials", 1e7, "--queue", address);
    await until(async () => (await activeJobs()) > 0);
    running.child.kill("SIGINT");
    expect(await running.ended).toBe(130);
  });

  test("a user's policy is matched by its content", async () => {
    const text = readFileSync(example("policies/threshold.ts"), "utf8");
    await startWorker("--policy", write("theirs.ts", text));
    const args = ["eval", example("office.gm"), "--policy"];
    expect(await json(...args, write("ours.ts", text), "--queue", address)).toEqual(
      await json(...args, "ours.ts"),
    );
    const { status, err } = await run([
      ...args,
      write("edited.ts", text.replace("0.25", "0.5")),
      "--queue",
      address,
    ]);
    expect([status, err]).toEqual([2, expect.stringContaining('lacks the policy "threshold"')]);
  });

  test.skipIf(!installed(["python3"], "Python"))("a program needs the worker's leave", async () => {
    const policy = ["--policy", example("policies/secretary.py")];
    const refused = await run(["worker", "--queue", address, ...policy]);
    expect([refused.status, refused.err]).toEqual([2, expect.stringContaining("--allow-programs")]);
    await startWorker(...policy, "--allow-programs");
    const args = ["eval", example("office.gm"), ...policy, "--trials", 100];
    expect(await json(...args, "--queue", address)).toEqual(await json(...args));
  });

  test("no worker gets a message", async () => {
    const { status, err } = await run(["eval", random, "--queue", address]);
    expect([status, err]).toEqual([2, expect.stringContaining("no worker answers")]);
    expect(err).not.toContain(PASSWORD);
  });

  test("a worker refuses a command of another version", async () => {
    await startWorker();
    const listener = redis.duplicate();
    await listener.subscribe("groupmatch:old:replies");
    const reply = once(listener, "message");
    await redis.publish(
      "groupmatch:0:calls",
      JSON.stringify({ run: "old", version: "0.0.1", needs: [] }),
    );
    expect(JSON.parse((await reply)[1]).refusal.message).toMatch(
      /runs version .* this command 0\.0\.1/,
    );
    listener.disconnect();
  });
});
