import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/cli/commands.ts";
import { inFlags } from "../src/terminal/in-flags.ts";
import { ROOT, workspace } from "./command.ts";

const { run, write } = workspace();
const sources = readdirSync(join(ROOT, "packages")).flatMap((name) => {
  const folder = join(ROOT, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [`${name}/${file}`, readFileSync(join(folder, file), "utf8")]);
});

test("no library names a flag of the command", () => {
  const flags = new Set(
    Object.values(COMMANDS).flatMap(({ flags }) => flags().map(({ long }) => long)),
  );
  const named = sources.flatMap(([file, text]) =>
    (text.match(/--[a-z-]+/g) ?? [])
      .filter((word) => flags.has(word))
      .map((word) => `${file}: ${word}`),
  );
  expect(sources.length).toBeGreaterThan(200);
  expect(named).toEqual([]);
});

test.each([
  ['add options.totals = "keep"', "add --totals keep"],
  ['use options.drop = ["missing"]', "use --drop missing"],
  ['as in options.weightFormula = "100 - cost"', "as in --weight-formula '100 - cost'"],
  ['options.leftColumn = "1", options.rightColumn = "2"', "--left-column 1 --right-column 2"],
  ["lower options.guarantee", "lower --guard"],
  ['the vertex "options.seed" in options.csv', 'the vertex "options.seed" in options.csv'],
])("%s is shown as %s", (text, shown) => {
  expect(inFlags(text)).toBe(shown);
});

test("the command's error has the flag that mends it", async () => {
  const file = write("twice.csv", "left,right,weight\nx,a,1\nx,a,2\n");
  const { err } = await run(["solve", file]);
  expect(err).toContain("--repeats");
  expect(err).not.toContain("options.");
});
