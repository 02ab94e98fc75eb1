import { InputError } from "@groupmatch/core";
import { readInstance } from "@groupmatch/formats";
import { expect, test } from "vitest";
import { edgesOf } from "./helpers.ts";
import { randomFile } from "./random-files.ts";

const files = Array.from({ length: 2500 }, (_, seed) => randomFile(seed));
const outcomes = await Promise.all(
  files.map(async (file) => ({
    file,
    told: `${file.kind} as ${file.container}, with ${JSON.stringify(file.options)}:\n${file.shown ?? file.input}`,
    result: await readInstance(file.input, file.options).catch((error) => error),
  })),
);
const read = outcomes.filter(({ result }) => !(result instanceof Error));

test("a random instance in any layout comes back the same, or is refused", () => {
  for (const { file, told, result } of read) {
    if (!file.isUnmarked) expect(edgesOf(result.instance), told).toBe(file.expected);
  }
  expect(read.length / files.length).toBeGreaterThan(0.85);
});

test("a file that is cell for cell another layout's gets a note with the option, if it is read as that", () => {
  const others = read.filter(({ file, result }) => edgesOf(result.instance) !== file.expected);
  expect(others.length).toBeGreaterThan(0);
  for (const { told, result } of others) {
    expect(result.notes.join("\n"), told).toMatch(
      /options.labels|options.leftColumn|options.format/,
    );
  }
});

test("a refusal has a place, and options that name every column or label settle it", () => {
  for (const { file, told, result } of outcomes.filter((outcome) => !read.includes(outcome))) {
    expect(result, told).toBeInstanceOf(InputError);
    expect(result.diagnostics[0].place.file, told).toContain("input");
    expect(file.kind, `${told}\n${result.message}`).not.toMatch(/flags (headings|labels|source)/);
  }
});

test("every row is accounted for", () => {
  for (const { file, told, result } of read) {
    if (file.dataRows === undefined || edgesOf(result.instance) !== file.expected) continue;
    const { rowsRead, rowsLeftOut } = result.account;
    expect(rowsRead, told).toBe(file.dataRows);
    for (const { reason } of rowsLeftOut) expect(reason, told).toMatch(/^(title|header)$/);
  }
});
