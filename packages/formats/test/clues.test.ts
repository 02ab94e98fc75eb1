// The comment above each clue ends with an example, and the clue must hold of it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AccountKeeper } from "../src/account.ts";
import { openFile } from "../src/containers/open-file.ts";
import { parseContent } from "../src/containers/parse-content.ts";
import { columnsOf } from "../src/layout/column-kinds.ts";
import { mayHaveHeader } from "../src/layout/header.ts";
import { labelClues } from "../src/layout/label-clues.ts";
import { layoutClues } from "../src/layout/layout-clues.ts";
import { bordersOf } from "../src/layout/matrix-labels.ts";
import { outline } from "../src/layout/outline.ts";
import { sideColumnsOf } from "../src/layout/side-columns.ts";

function examplesIn(file) {
  const source = readFileSync(new URL(`../src/layout/${file}`, import.meta.url), "utf8");
  return [...source.matchAll(/: `([^`]+)`\.\n\s*(\w+): \[/g)].map(([, rows, name]) => [name, rows]);
}

async function outlineOf(example) {
  const reading = { file: "input", notes: [], account: new AccountKeeper() };
  const opened = await openFile(example.replaceAll(" / ", "\n"), reading);
  return { reading, found: outline(await parseContent(opened, reading), reading) };
}

test.each(examplesIn("layout-clues.ts"))(
  "the layout's clue %s holds of %s",
  async (name, example) => {
    const { found, reading } = await outlineOf(example);
    const columns = mayHaveHeader(found, reading)
      ? columnsOf(found.top.cells, found.below)
      : columnsOf(undefined, [found.top, ...found.below]);
    const { edges, matrix } = layoutClues(found, columns, sideColumnsOf(columns, reading), reading);
    const [, holds] = { ...edges, ...matrix }[name];
    expect(holds).toBe(true);
  },
);

test.each(examplesIn("label-clues.ts"))(
  "the labels' clue %s holds of %s",
  async (name, example) => {
    const { top, below } = (await outlineOf(example)).found;
    const { across, side, ...sample } = bordersOf([top, ...below], [...top.cells.keys()]);
    const clues = [labelClues(across, side, sample), labelClues(side, across, sample)];
    expect(clues.map(({ names, weights }) => ({ ...names, ...weights })[name][1])).toContain(true);
  },
);
