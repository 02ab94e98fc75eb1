import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { example, until, workspace } from "./command.ts";

const { run, json, write, path, start, spawned } = workspace();
const read = (name) => readFileSync(path(name), "utf8");

test("a witness keeps its claim, and holds a command that finds it again", async () => {
  const { results } = await json(
    "hunt",
    "--left",
    5,
    "--right",
    4,
    "--policy",
    "sample-greedy",
    "--time",
    1,
    "--out",
    "first.gm",
  );
  expect((await json("test", "first.gm")).claims).toHaveLength(1);
  expect((await json("eval", "first.gm", "--policy", "sample-greedy")).results[0].ratio).toBe(
    results[0].ratio,
  );
  const command = /Found by: groupmatch (.*)/.exec(read("first.gm"))[1].split(" ");
  await json(...command, "--out", "again.gm", "--workers", 1);
  expect(read("again.gm")).toBe(read("first.gm"));
});

test("a hunt that is killed again and again ends as an unbroken one does", async () => {
  const hunt = [
    "hunt",
    "--left",
    7,
    "--right",
    6,
    "--groups",
    5,
    "--policy",
    "sample-greedy",
    "--checkpoint",
  ];
  let saved = "";
  for (let kills = 0; kills < 3; kills++) {
    const running = start(...hunt, "killed.json", "--time", 100);
    await until(() => existsSync(path("killed.json")) && read("killed.json") !== saved);
    running.child.kill("SIGKILL");
    await running.ended;
    saved = read("killed.json");
  }
  const { version, state } = JSON.parse(saved);
  const budget = ["--budget", 8 * state.chains[0].step + 5000];
  expect(version).toBe(1);
  expect(await json(...hunt, "killed.json", ...budget)).toEqual(
    await json(...hunt, "unbroken.json", ...budget),
  );
});

test("a checkpoint of anything else is refused, and left as it is", async () => {
  await json("hunt", example("office.gm"), "--checkpoint", "office.json");
  const before = read("office.json");
  for (const [args, words] of [
    [[example("ties.gm"), "--checkpoint", "office.json"], /another instance/],
    [[example("office.gm"), "--checkpoint", "office.json", "--policy", "greedy"], /another policy/],
    [[example("office.gm"), "--checkpoint", write("notes.txt", "my notes")], /other kind of file/],
  ]) {
    expect(await run(["hunt", ...args])).toMatchObject({
      status: 2,
      err: expect.stringMatching(words),
    });
  }
  expect([read("office.json"), read("notes.txt")]).toEqual([before, "my notes"]);
});

test("Ctrl-C prints and saves the best so far", async () => {
  const running = start(
    "hunt",
    example("random.gm"),
    "--time",
    100,
    "--json",
    "--out",
    "best.gm",
    "--checkpoint",
    "long.json",
  );
  await until(() => existsSync(path("long.json")));
  running.child.kill("SIGINT");
  expect(await running.ended).toBe(130);
  expect(JSON.parse(running.out).results[0]).toMatchObject({ interrupted: true, proof: "none" });
  expect((await json("test", "best.gm")).holds).toBe(true);
});

test("a failed write of --out loses nothing", async () => {
  const { status, out, err } = await run([
    "hunt",
    example("office.gm"),
    "--out",
    "no/such/folder.gm",
    "--json",
  ]);
  expect([status, JSON.parse(out).results[0].proof]).toEqual([2, "exhaustive"]);
  expect((await json("test", /saved as (\S+)/.exec(err)[1])).holds).toBe(true);
});

test("a strategy of the user's own runs from a file", async () => {
  const file = write(
    "downhill.mjs",
    'export default { name: "downhill", step: (search) => search.tryMove(search.ratio) };',
  );
  const [result] = (
    await spawned.json("hunt", example("office.gm"), "--strategy", file, "--budget", 200)
  ).results;
  expect(result).toMatchObject({ strategy: "downhill", evaluations: 200 });
  expect(result.ratio).toBeLessThan(result.startRatio);
});

test("a strategy of the user's own runs on threads, and finds what it finds on one", async () => {
  const file = write(
    "threaded.mjs",
    `import { appendFileSync } from "node:fs";
    import { threadId } from "node:worker_threads";
    export default { name: "threaded", step(search) {
      appendFileSync("threads.txt", threadId + "\\n");
      search.tryMove(search.ratio);
    } };`,
  );
  const hunt = ["hunt", example("random.gm"), "--strategy", file, "--budget", 64, "--workers"];
  const onThreads = await spawned.json(...hunt, 2);
  expect(read("threads.txt").split("\n")).not.toContain("0");
  expect(onThreads).toEqual(await spawned.json(...hunt, 1));
});
