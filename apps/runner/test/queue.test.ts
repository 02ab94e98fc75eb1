import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { COMMAND, example, installed, until, workspace } from "./command.ts";

const { spawned, write, path, launch, start } = workspace();
const { run, json } = spawned;
const PASSWORD = "open-sesame";
const random = example("random.gm");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRedis(...flags) {
  const server = launch("redis-server", [
    "--bind",
    "127.0.0.1",
    "--save",
    "",
    "--requirepass",
    PASSWORD,
    ...flags,
  ]);
  await until(() => server.out.includes("Ready to accept") || server.child.exitCode !== null);
  expect(server.out).toContain("Ready to accept");
  return server;
}

test.each([
  [`redis://:${PASSWORD}%ff@127.0.0.1:PORT`, /"%" in it/],
  [`redis://:${PASSWORD}%@127.0.0.1:PORT`, /"%" in it/],
  [`redis://:${PASSWORD}@127.0.0.1:PORT?db=two`, /takes only db=NUMBER/],
  [`redis://:${PASSWORD}@127.0.0.1:PORT?family=5`, /family=4 or 6/],
  [`http://:${PASSWORD}@127.0.0.1:PORT`, /does not start with redis/],
  [` redis://:${PASSWORD}@127.0.0.1:PORT`, /cannot use Redis.*ECONNREFUSED/],
])("the address %j gets its cause", async (address, cause) => {
  const { status, err } = await run([
    "worker",
    "--queue",
    address.replace("PORT", await freePort()),
  ]);
  expect({ status, err }).toEqual({ status: 2, err: expect.stringMatching(cause) });
  expect(err).not.toContain(PASSWORD);
});

test("a misplaced address is shown without its password", async () => {
  for (const address of [`redis://host?password=${PASSWORD}`, `redis://:${PASSWORD} 2@host`]) {
    const { err } = await run(["solve", random, `--queue=${address}`]);
    expect(err).toContain("***");
    expect(err).not.toContain(PASSWORD);
  }
});

test("no Redis gets a message without the password", async () => {
  const address = `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`;
  for (const args of [["eval", random], ["worker"]]) {
    const { status, err } = await run([...args, "--queue", address]);
    expect({ status, err }).toEqual({
      status: 2,
      err: expect.stringContaining("cannot use Redis"),
    });
    expect(err).not.toContain(PASSWORD);
  }
  expect((await run(["solve", random, `--queue=${address}`])).err).not.toContain(PASSWORD);
});

describe.skipIf(!installed(["redis-server"], "queue"))("through Redis", { tags: "long" }, () => {
  let [address, redis, workers] = ["", undefined, []];
  let [port, server] = [0, undefined];

  beforeAll(async () => {
    port = await freePort();
    server = await startRedis("--port", port);
    address = `redis://:${PASSWORD}@127.0.0.1:${port}`;
    // Errors of this connection are ignored, since one test restarts the server.
    redis = new Redis(address).on("error", () => {});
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
      ["eval", example("office.gm"), "--demand", 3],
      ["compare", example("families/known-demand.gm"), "--draws", 40, "--trials", 80],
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

  test.each([
    [
      "restarts empty",
      async () => {
        server.child.kill("SIGKILL");
        await server.ended;
        server = await startRedis("--port", port);
      },
    ],
    ["is flushed", () => redis.flushall()],
  ])("the answer is the local one if Redis %s in mid-run", async (_, loseAll) => {
    const args = ["eval", random, "--policy", "greedy", "--trials", 20_000];
    const worker = await startWorker();
    const running = start(...args, "--json", "--queue", address);
    await until(async () => (await activeJobs()) > 0);
    // The worker is paused, so that the run cannot finish first.
    worker.child.kill("SIGSTOP");
    await loseAll();
    worker.child.kill("SIGCONT");
    expect({ status: await running.ended, err: running.err }).toEqual({
      status: 0,
      err: expect.stringContaining("has lost this run"),
    });
    expect(JSON.parse(running.out)).toEqual(await json(...args));
  });

  test("a connection that BullMQ opens is tried again if it breaks at once", async () => {
    /** The command and the worker each open two connections, and BullMQ opens the third. */
    async function breakingTheThird() {
      let count = 0;
      const relay = createServer((client) => {
        if (++count === 3) client.destroy();
        else pipeline(client, connect(port, "127.0.0.1"), client, () => {});
      });
      await once(relay.listen(0, "127.0.0.1").unref(), "listening");
      return ["--queue", `redis://:${PASSWORD}@127.0.0.1:${relay.address().port}`];
    }
    await startWorker(...(await breakingTheThird()));
    const args = ["eval", random, "--trials", 200];
    expect(await json(...args, ...(await breakingTheThird()))).toEqual(await json(...args));
  });

  test("results that have been read do not stay in Redis", async () => {
    await startWorker();
    const running = start(
      "hunt",
      "--left",
      20,
      "--right",
      20,
      "--policy",
      "greedy",
      "--budget",
      1e8,
      "--queue",
      address,
    );
    await until(async () => (await activeJobs()) > 0);
    const prefix = (await redis.keys("groupmatch:*:events"))[0].replace(/events$/, "");
    await until(async () => Number(await redis.get(`${prefix}id`)) >= 20);
    const events = await redis.xrange(`${prefix}events`, "-", "+");
    running.child.kill("SIGINT");
    await running.ended;
    // One thread has four jobs out at a time, and the last result that was read stays too.
    expect(events.filter(([, fields]) => fields.includes("completed")).length).toBeLessThanOrEqual(
      5,
    );
  });

  test.skipIf(spawnSync("openssl", ["version"]).status !== 0)(
    "TLS is used however the scheme is spelt, and the certificate is checked",
    async () => {
      const [key, certificate, tlsPort] = [path("key.pem"), path("cert.pem"), await freePort()];
      const request =
        "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
      await launch("openssl", [...request.split(" "), "-keyout", key, "-out", certificate]).ended;
      await startRedis(
        ...["--port", 0, "--tls-port", tlsPort, "--tls-auth-clients", "no"],
        ...["--tls-cert-file", certificate, "--tls-key-file", key],
      );
      const queue = (scheme) => ["--queue", `${scheme}://:${PASSWORD}@127.0.0.1:${tlsPort}`];
      const trusting = (...args) =>
        launch("env", [`NODE_EXTRA_CA_CERTS=${certificate}`, process.execPath, COMMAND, ...args]);
      const args = ["eval", example("office.gm"), "--exact"];

      const untrusting = await run([...args, ...queue("REDISS")]);
      expect({ status: untrusting.status, err: untrusting.err }).toEqual({
        status: 2,
        err: expect.stringMatching(/self.signed/),
      });
      const worker = trusting("worker", "--workers", 1, ...queue("rediss"));
      workers.push(worker);
      await until(() => worker.err.includes("is ready"));
      const running = trusting(...args, "--json", ...queue("REDISS"));
      expect(await running.ended).toBe(0);
      expect(JSON.parse(running.out)).toEqual(await json(...args));
    },
  );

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
    expect({ status, err }).toEqual({
      status: 2,
      err: expect.stringContaining('lacks the policy "threshold"'),
    });
  });

  test("a worker does not answer with other JSON than the command has", async () => {
    const text = readFileSync(new URL("stored/priced.js", import.meta.url));
    const policy = ["--policy", write("priced.js", text)];
    const args = ["eval", example("office.gm"), ...policy, "--queue", address];
    write("prices.json", '{ "least": 2 }');
    await startWorker(...policy);
    write("prices.json", '{ "least": 9 }');
    const { status, err } = await run(args);
    expect({ status, err }).toEqual({
      status: 2,
      err: expect.stringContaining('lacks the policy "priced"'),
    });

    // The worker is held until the command has read the content that the worker has hashed.
    write("prices.json", '{ "least": 2 }');
    workers[0].child.kill("SIGSTOP");
    const running = start(...args, "--workers", 1);
    await until(async () => (await redis.keys("*:setup")).length > 0);
    write("prices.json", '{ "least": 9 }');
    workers[0].child.kill("SIGCONT");
    expect({ status: await running.ended, err: running.err }).toEqual({
      status: 2,
      err: expect.stringContaining("has changed since"),
    });
  });

  test.skipIf(!installed(["python3"], "Python"))("a program needs the worker's leave", async () => {
    const policy = ["--policy", example("policies/secretary.py")];
    const refused = await run(["worker", "--queue", address, ...policy]);
    expect({ status: refused.status, err: refused.err }).toEqual({
      status: 2,
      err: expect.stringContaining("--allow-programs"),
    });
    await startWorker(...policy, "--allow-programs");
    const args = ["eval", example("office.gm"), ...policy, "--trials", 100];
    expect(await json(...args, "--queue", address)).toEqual(await json(...args));
  });

  test("no worker gets a message", async () => {
    const { status, err } = await run(["eval", random, "--queue", `${address}?db=3`]);
    expect({ status, err }).toEqual({
      status: 2,
      err: expect.stringContaining("no worker answers"),
    });
    expect(err).toContain(`redis://:PASSWORD@127.0.0.1:${port}/3`);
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

describe.skipIf(!installed(["redis-server"], "rights"))("as a Redis user", { tags: "long" }, () => {
  const ALL = "~* &* +@all";
  const SHORT = ["eval", example("office.gm"), "--trials", 200];
  const ENDLESS = ["eval", random, "--trials", 1e7];

  /** Starts a server with one user, and ends all that was started on it when the test ends. */
  async function serverWith(rules, ...flags) {
    const port = await freePort();
    const server = await startRedis(
      "--port",
      port,
      "--user",
      "ann",
      "on",
      `>${PASSWORD}`,
      ...rules.split(" "),
      ...flags,
    );
    const admin = new Redis({ port, host: "127.0.0.1", password: PASSWORD }).on("error", () => {});
    const started = [server];
    onTestFinished(() => {
      admin.disconnect();
      for (const { child } of started) child.kill("SIGKILL");
    });
    function begin(...args) {
      started.push(start(...args, "--queue", `redis://ann:${PASSWORD}@127.0.0.1:${port}`));
      return started.at(-1);
    }
    async function beginWorker() {
      const worker = begin("worker", "--workers", 1);
      await until(() => worker.err.includes("is ready") || worker.child.exitCode !== null);
      return worker;
    }
    const untilBusy = () => until(async () => (await admin.keys("*:lock")).length > 0);
    return { server, admin, begin, beginWorker, untilBusy };
  }

  async function expectEnd(running, words) {
    expect({ status: await running.ended, err: running.err }).toEqual({
      status: 2,
      err: expect.stringMatching(words),
    });
    expect(running.err).not.toContain(PASSWORD);
  }

  test.each([
    `${ALL} -@dangerous`,
    `${ALL} -@dangerous -client`,
    "~groupmatch:* &groupmatch:* +@read +@write +@scripting +@pubsub +@connection -@dangerous",
  ])("%s is enough", async (rules) => {
    const { admin, begin, beginWorker } = await serverWith(rules);
    const worker = await beginWorker();
    const running = begin(...SHORT, "--json");
    expect({ status: await running.ended, err: running.err }).toEqual({ status: 0, err: "" });
    expect(JSON.parse(running.out)).toEqual(await json(...SHORT));
    expect(worker.err).toMatch(/^worker .*\n(joined .*\n)+$/);
    expect(await admin.keys("*")).toEqual([]);
  });

  test("a user who cannot clear up gets the answer and a note", async () => {
    const { begin, beginWorker } = await serverWith(`${ALL} -scan`);
    await beginWorker();
    const running = begin(...SHORT);
    expect({ status: await running.ended, err: running.err }).toEqual({
      status: 0,
      err: expect.stringContaining("USER +scan"),
    });
  });

  test.each([
    ["~* +@all", /ACL SETUSER USER &groupmatch:\*/],
    ["~other:* &* +@all", /ACL SETUSER USER ~groupmatch:\*/],
    ["%R~* &* +@all", /ACL SETUSER USER ~groupmatch:\*/],
    [`${ALL} -@write`, /ACL SETUSER USER \+(set|bzpopmin) /],
    [`${ALL} -@scripting`, /ACL SETUSER USER \+eval /],
    [`${ALL} -@blocking`, /ACL SETUSER USER \+(xread|bzpopmin) /],
    [`${ALL} -@pubsub`, /ACL SETUSER USER \+(subscribe|publish) /],
    [`${ALL} -@connection`, /ACL SETUSER USER \+ping /],
    [`${ALL} resetpass >other`, /refused the login/],
  ])("under %s, both commands name what is missing", async (rules, words) => {
    const { begin } = await serverWith(rules);
    await Promise.all([begin("worker"), begin(...SHORT)].map((each) => expectEnd(each, words)));
  });

  test.each([
    ["-@scripting", /USER \+eval/],
    ["-@blocking", /USER \+(xread|bzpopmin)/],
    ["-@write", /ACL SETUSER USER \+/],
    ["-@hash", /ACL SETUSER USER \+/],
    ["resetchannels", /USER &groupmatch/],
    ["resetkeys", /USER ~groupmatch/],
  ])("%s in mid-run ends the command", async (rule, words) => {
    const { admin, begin, beginWorker, untilBusy } = await serverWith(ALL);
    const [worker, running] = [await beginWorker(), begin(...ENDLESS)];
    await untilBusy();
    await admin.acl("SETUSER", "ann", rule);
    await expectEnd(running, words);
    // A worker learns what its scripts may do only by running a job, and the command may be refused before that.
    if (rule !== "-@hash") await expectEnd(worker, words);
  });

  test.each([
    ["deletes the user", ({ admin }) => admin.acl("DELUSER", "ann"), /refused the login/],
    ["dies", ({ server }) => server.child.kill("SIGKILL"), /connection to Redis is lost/],
    ["freezes", ({ server }) => server.child.kill("SIGSTOP"), /connection to Redis is lost/],
  ])("a server that %s in mid-run ends both commands", async (_, harm, words) => {
    const queue = await serverWith(`${ALL} -@dangerous`);
    const both = [await queue.beginWorker(), queue.begin(...ENDLESS)];
    await queue.untilBusy();
    await harm(queue);
    for (const each of both) await expectEnd(each, words);
  });

  test("a server that takes no more writes ends the command", async () => {
    const { admin, begin, beginWorker, untilBusy } = await serverWith(ALL);
    await beginWorker();
    const running = begin(...ENDLESS);
    await untilBusy();
    await admin.config("SET", "min-replicas-to-write", 1);
    await expectEnd(running, /NOREPLICAS/);
  });

  test("a server that is loading its data is waited for", async () => {
    const slowly = ["--key-load-delay", 10_000, "--loading-process-events-interval-bytes", 1024];
    const flags = [...slowly, "--dbfilename", "slow.rdb", "--enable-debug-command", "local"];
    const { admin, begin, beginWorker, untilBusy } = await serverWith(
      `${ALL} -@dangerous`,
      ...flags,
    );
    await admin.debug("POPULATE", 200, "filler", 2000);
    await admin.config("SET", "rdbcompression", "no");
    await beginWorker();
    const args = ["eval", random, "--policy", "greedy", "--trials", 20_000];
    const running = begin(...args, "--json");
    await untilBusy();
    await admin.debug("RELOAD");
    expect(await running.ended).toBe(0);
    expect(await admin.info("errorstats")).toContain("LOADING");
    expect(JSON.parse(running.out)).toEqual(await json(...args));
  });
});
