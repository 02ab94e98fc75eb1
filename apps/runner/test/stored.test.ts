// The files in stored/ were written by the release of their format version, and must open in every later release.
// They also pin the tie rule and the random streams. Never write them anew.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./command.ts";

const { run, json, write } = workspace();
const copyOf = (name) => write(name, readFileSync(join(import.meta.dirname, "stored", name)));

test.each(["v1.gm", "v1.json"])("%s gives the same ratio", async (name) => {
  const { opt, results } = await json("eval", copyOf(name), "--policy", "binomial");
  expect([opt, results[0].ratio]).toEqual([12, expect.closeTo(0.5838989848961965, 14)]);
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
