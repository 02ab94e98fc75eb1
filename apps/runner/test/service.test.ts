// Tries examples/service.js as its operator would, with `kill -9` while groups arrive.
import { appendFileSync } from "node:fs";
import { randomStreams } from "@groupmatch/core";
import { guard, Referee } from "@groupmatch/policies";
import { expect, test } from "vitest";
import { example, until, workspace } from "./command.ts";

const { launch, path } = workspace();
const random = randomStreams(4, "service")(0);
const groups = Array.from({ length: 100 }, (_, i) => ({
  group: `g${i}`,
  left: { [`v${i}`]: { red: 1 + random.int(50), blue: 1 + random.int(50) } },
}));

async function startService(journal) {
  const running = launch(process.execPath, [example("service.js"), journal, "0"]);
  await until(() => running.out.includes("groups") || running.child.exitCode !== null);
  expect(running.err).toBe("");
  const [address] = running.out.split(" ");
  const send = (body) => fetch(address, { method: "POST", body });
  const step = async (group) => (await send(JSON.stringify(group))).json();
  return { ...running, send, step };
}

test("a service that is killed in mid-request answers as an unbroken one does", async () => {
  const setting = { right: ["red", "blue"], capacity: { red: 20, blue: 30 }, groups: 100 };
  const unbroken = new Referee(guard("greedy", { guarantee: 0.3 }), setting);
  const expected = groups.map((group) => unbroken.arrive(group));
  expect(expected.flatMap(({ accepted }) => accepted).length).toBeGreaterThan(20);

  const steps = [];
  for (const stop of [0, 31, 64]) {
    const service = await startService("killed.journal");
    while (steps.length < stop) steps.push(await service.step(groups[steps.length]));
    const lost = service.step(groups[stop]).catch(() => {});
    service.child.kill("SIGKILL");
    await Promise.all([lost, service.ended]);
    appendFileSync(path("killed.journal"), '{"arrival":{"gro');
  }
  const service = await startService("killed.journal");
  expect(await service.step(groups[40])).toEqual(expected[40]);
  while (steps.length < groups.length) steps.push(await service.step(groups[steps.length]));
  expect(steps).toEqual(expected);
});

test("a bad request gets its cause, and changes nothing", async () => {
  const service = await startService("bad.journal");
  for (const body of ["{", "null", '{"group":"g0","left":{"v":{"green":1}}}']) {
    const response = await service.send(body);
    expect(response.status, body).toBe(400);
    expect((await response.json()).error, body).toBeTypeOf("string");
  }
  expect((await service.step(groups[0])).group).toBe("g0");
});
