import { InputError, type PackedInstance, quote, refuse } from "@groupmatch/core";
import { InstanceBuilder, placingErrors } from "@groupmatch/core/internal";
import type { Reading } from "../options.ts";
import { packPlacingRepeats } from "../pack-placing-repeats.ts";
import { findHeader } from "./find-header.ts";
import { unguard } from "./formula-guard.ts";
import { NumberReader } from "./numbers.ts";
import { isBlank } from "./rows.ts";
import { timeWindows } from "./time-windows.ts";

/** One edge a row. A row with one name and no weight declares a vertex without an edge. */
export function readEdgeList(reading: Reading): PackedInstance {
  const { table, cells: header, columns } = findHeader(reading);
  const width = header.findLastIndex((cell) => cell !== "") + 1;
  const numbers = new NumberReader(reading.decimal, table.delimiter);
  const windowOf = reading.window === undefined ? undefined : timeWindows(reading.window, numbers);
  const groupColumn = windowOf ? columns.time : columns.group;
  if (table.mayHaveDecimalCommas) {
    table.forEachRow((cells) => {
      for (const column of [columns.weight, columns.time]) numbers.observe(cells[column] ?? "");
    });
  }

  const builder = new InstanceBuilder();
  const lineOfLeft: number[] = [];
  const lineOfEdge: number[] = [];
  // Where the reader stands, for an error's place.
  let line = 0;
  let column = 0;
  let guarded = 0;
  const unnamed = [...header.keys()].filter((index) => header[index] === "");
  let hasUnnamedData = false;

  function cellAt(cells: string[], index: number): string {
    column = index;
    const name = index === -1 ? "" : unguard(cells[index]);
    if (index !== -1 && name !== cells[index]) guarded++;
    return name;
  }

  function leftOf(name: string, cells: string[]): number {
    const cell = cellAt(cells, groupColumn);
    const group = windowOf ? windowOf(cell) : cell || undefined;
    const left = builder.lefts.idOf(name);
    if (left === undefined) {
      lineOfLeft.push(line);
      if (column === -1) column = columns.left;
      return builder.addLeft(name, group);
    }
    const earlier = builder.groups.names[builder.groupOfLeft[left]];
    if (earlier === (group ?? name)) return left;
    throw new InputError({
      code: "two-groups",
      message: `the left vertex ${quote(name)} is in two groups, ${quote(earlier)} and ${quote(group ?? "")}`,
      remedy:
        "a vertex arrives once: give all its rows one group, or give each arrival its own name",
      related: { place: table.placeOf(lineOfLeft[left], column), message: "first here" },
    });
  }

  function readRow(cells: string[]): void {
    if (
      cells.length < width ||
      (cells.length > header.length && !isBlank(cells.slice(header.length)))
    ) {
      table.failRagged(line, cells.length, header.length);
    }
    // What follows the weight under no heading is most likely its decimals.
    const afterWeight = columns.weight + 1;
    if (
      table.delimiter === "," &&
      afterWeight > 0 &&
      header[afterWeight] === "" &&
      /^\d+$/.test(cells[afterWeight] ?? "")
    ) {
      table.failRagged(line, afterWeight + 1, afterWeight);
    }
    hasUnnamedData ||= unnamed.some((index) => cells[index]);
    const leftName = cellAt(cells, columns.left);
    const rightName = cellAt(cells, columns.right);
    const right =
      rightName === "" ? -1 : (builder.rights.idOf(rightName) ?? builder.addRight(rightName));
    const left = leftName === "" ? -1 : leftOf(leftName, cells);
    const weight = columns.weight === -1 ? undefined : cells[columns.weight];
    if (left === -1 || right === -1) {
      column = left === -1 ? columns.left : columns.right;
      if (!weight && (left !== -1 || right !== -1)) return;
      refuse(
        "no-name",
        `this row has no ${left === -1 ? "left" : "right"} vertex`,
        "fill it in, or remove the row",
      );
    }
    column = columns.weight === -1 ? columns.right : columns.weight;
    if (weight === "") {
      refuse("bad-weight", "this edge has no weight", "fill it in, or remove the row");
    }
    builder.addEdge(left, right, weight === undefined ? 1 : numbers.read(weight));
    lineOfEdge.push(line);
  }

  placingErrors(
    () => table.placeOf(line, column),
    () =>
      table.forEachRow((cells, at) => {
        const isHeader = line === 0;
        line = at;
        if (!isHeader && !isBlank(cells)) readRow(cells);
      }),
  );
  if (hasUnnamedData) {
    reading.notes.push(`did not use the columns without a heading in ${reading.file}`);
  }
  if (guarded > 0) {
    reading.notes.push(`dropped the ' that keeps a name from being a formula in ${reading.file}`);
  }
  return packPlacingRepeats(builder, (edge) => table.placeOf(lineOfEdge[edge], columns.right));
}
