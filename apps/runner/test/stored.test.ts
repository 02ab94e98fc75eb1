// The files in stored/ were written by the release of their format version, and must open in every later release.
// They also pin the tie rule and the random streams. Never write them anew.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./command.ts";

const { run, json, write, path } = workspace();
const copyOf = (name) => write(name, readFileSync(join(import.meta.dirname, "stored", name)));

test.each(["v1.gm", "v1.json"])("%s gives the same ratio", async (name) => {
  const { opt, results } = await json("eval", copyOf(name), "--policy", "binomial");
  expect(opt).toBe(12);
  expect(results[0].ratio).toBeCloseTo(0.5838989848961965, 14);
});

test("v4.gm gives the same instance from each kind of draw", async () => {
  const { status, out } = await run(["test", copyOf("v4.gm")]);
  expect(out).toContain("Claims that hold: 8 of 8.");
  expect(status).toBe(0);
});

test("a checkpoint gives the same best", async () => {
  const hunt = [
    "hunt",
    copyOf("v1.gm"),
    "--vary",
    "all",
    "--groups",
    3,
    "--policy",
    "sample-greedy",
    "--no-shrink",
  ];
  const [{ ratio }] = (await json(...hunt, "--budget", 40, "--checkpoint", copyOf("v1.checkpoint")))
    .results;
  expect(ratio).toBeCloseTo(0.4209724836485854, 6);
});

test.each(["v1.journal", "v2-guarded.journal", "v3-clock.journal", "v4-demand.journal"])(
  "%s gives the same decisions",
  async (name) => {
    const entries = readFileSync(join(import.meta.dirname, "stored", name), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => JSON.parse(line));
    const linesOf = (key) => entries.map((entry) => `${JSON.stringify(entry[key])}\n`).join("");
    expect(await run(["stream", "--journal", copyOf(name)], linesOf("arrival"))).toMatchObject({
      status: 0,
      out: linesOf("step"),
    });
  },
);

test("a journal and a checkpoint open with a hash that leaves out the policy's JSON", {
  tags: "long",
}, async () => {
  const policy = ["--policy", copyOf("priced.js")];
  copyOf("prices.json");
  const before = readFileSync(path(copyOf("priced.journal")), "utf8");
  const stream = (journal, input) => run(["stream", ...policy, "--journal", journal], input);
  const { status, out } = await stream(
    "priced.journal",
    '{"group":"h\u2028i","left":{"y":{"a":3,"b":2}}}',
  );
  expect({ status, out }).toEqual({ status: 0, out: expect.stringContaining('"h\\u2028i"') });
  expect(readFileSync(path("priced.journal"), "utf8")).toBe(before);

  const hunt = ["hunt", copyOf("v1.gm"), ...policy, "--vary", "all", "--groups", 3, "--no-shrink"];
  const resumed = () =>
    run([...hunt, "--budget", 40, "--checkpoint", "priced.checkpoint", "--json"]);
  copyOf("priced.checkpoint");
  expect(JSON.parse((await resumed()).out).results[0].ratio).toBeCloseTo(0.7016858699723953, 6);

  await stream("new.journal", '{"right":["a"],"groups":1}');
  write("prices.json", '{ "least": 1 }');
  expect((await stream("new.journal", "")).err).toContain("in another revision");
});
