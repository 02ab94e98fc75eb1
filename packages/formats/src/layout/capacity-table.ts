import { quote } from "@groupmatch/core";
import { isText } from "../cells/numbers.ts";
import type { EdgeCollector } from "../edges/edge-collector.ts";
import type { Reading } from "../options.ts";
import { type Column, chosenColumn, columnsOf, mostly } from "./column-kinds.ts";
import { areOfOneKind, isCapacityHeading, listed } from "./headings.ts";
import { type Clue, judge } from "./judge.ts";
import type { Outline } from "./outline.ts";

/** Finds which column of the second table names the right vertices, and which holds their capacities. */
export function capacityColumnsOf(
  { table, top, below }: Outline,
  chosen: string | undefined,
  { builder, columns: main, rowsHeading }: EdgeCollector,
  rightCalled: (cell: string) => string | undefined,
  reading: Reading,
): { hasHeader: boolean; hasRightHeading: boolean; name: number; capacity: number } {
  const isRight = (cell: string) => rightCalled(cell) !== undefined;
  const isOfSide = (side: "left" | "right", heading: string) =>
    [side, main[side] === "rows" ? rowsHeading : main[side]].some((it) =>
      areOfOneKind(heading, it),
    );
  const hasHeader =
    table.hasHeadings ||
    // pandas writes the header `,0` above a series without a name.
    top.cells.join() === ",0" ||
    (top.cells.every((cell) => cell === "" || (isText(cell) && !isRight(cell))) &&
      below.length > 0);
  const all = hasHeader ? columnsOf(top.cells, below) : columnsOf(undefined, [top, ...below]);
  const fail = (message: string, remedy: string): never =>
    table.fail(top.line, undefined, "no-column", message, remedy);
  const place = table.placeOf(top.line);
  const pick = (
    subject: string,
    among: Column[],
    how: (column: Column) => string,
    clues: (column: Column) => Clue[],
  ) =>
    judge(
      { code: "no-column", subject, place },
      among.map((column) => ({
        value: column,
        called: `column ${quote(column.name)}`,
        chosenBy: how(column),
        clues: clues(column),
      })),
      reading,
    );

  const given = chosen === undefined ? undefined : chosenColumn(all, chosen);
  if (chosen !== undefined && !given) {
    fail(
      `there is no column ${quote(chosen)}`,
      `choose from ${listed(all.map(({ name }) => name))} with options.capacityColumn`,
    );
  }
  const mayName = all.filter(
    (column) => column !== given && column.kind !== "empty" && !isCapacityHeading(column.heading),
  );
  const holdsNumbers = ({ kind }: Column) =>
    kind === "whole" || kind === "number" || kind === "index";
  const holdsRights = ({ cells }: Pick<Column, "cells">) =>
    mostly(
      cells.filter((cell) => cell !== ""),
      isRight,
    );
  const shape = "give a column of right vertices and a column of capacities";
  if (mayName.length === 0) fail("no column names the right vertices", shape);
  const name = pick(
    "the column of right vertices",
    mayName,
    (column) => `the heading "right" for column ${column.index + 1}`,
    ({ heading, cells, kind, index }) => [
      ["named", isOfSide("right", heading), "it has their heading"],
      ["likely", kind === "name" && cells.some(isRight), "it holds their names"],
      ["likely", all.length === 2 && index === 0 && all.every(holdsNumbers), "it comes first"],
      ["possible", holdsRights({ cells }), "it holds their numbers"],
      ["possible", kind === "name" && !mayName.some(holdsRights), "it holds names"],
      ["possible", mayName.length === 1, "no other can"],
    ],
  );
  const isLeftHeading = isOfSide("left", name.heading) && !isOfSide("right", name.heading);
  const isLeft = (cell: string) => builder.lefts.idOf(cell) !== undefined;
  // Where both sides are numbered, only the heading tells them apart.
  if (name.cells.some(isLeft) && (isLeftHeading || !name.cells.some(isRight))) {
    const remedy =
      "only right vertices have capacities: swap the sides with options.leftColumn and options.rightColumn";
    fail(`the column ${quote(name.name)} of this table names left vertices`, remedy);
  }
  const mayCount = all.filter(
    (column) => column !== name && (holdsNumbers(column) || isCapacityHeading(column.heading)),
  );
  if (!given && mayCount.length === 0) fail("no column holds numbers for the capacities", shape);
  const capacity =
    given ??
    pick(
      "the column of capacities",
      mayCount,
      ({ index }) => `options.capacityColumn = "${index + 1}"`,
      ({ heading, kind }) => [
        ["named", isCapacityHeading(heading), "it has such a heading"],
        ["likely", /capacit(y|ies)/i.test(heading), "its heading has that word"],
        ["possible", kind !== "index" || mayCount.length === 1, "it holds numbers"],
      ],
    );
  if (hasHeader && !given && !isCapacityHeading(capacity.heading)) {
    reading.notes.push(`took ${quote(capacity.heading)} in ${reading.file} as the capacities`);
  }
  const hasRightHeading = isOfSide("right", name.heading);
  return { hasHeader, hasRightHeading, name: name.index, capacity: capacity.index };
}
