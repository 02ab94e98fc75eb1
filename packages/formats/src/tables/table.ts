import { InputError, type Place } from "@groupmatch/core";
import type { Cell } from "../cells/cell.ts";

/** This is one of a table's first rows, by which the layout is judged. */
export interface Row {
  readonly cells: readonly string[];
  /** These are the same cells with their types, if the file has types. */
  readonly stored?: readonly Cell[];
  /** The row starts on this line, counted from 1. */
  readonly line: number;
}

export type RowVisitor = (cells: readonly Cell[], line: number) => void;

/** A layout is judged by so many rows. */
export const HEAD_ROWS = 300;

/** A table is rows of cells, from any container. Nothing is known yet of what they mean. */
export abstract class Table {
  /** These are the first rows that are not empty, titles and comments too. */
  abstract readonly head: readonly Row[];
  /** Only delimited text has a delimiter. A space stands for any white space. */
  readonly delimiter: string | undefined = undefined;
  /** The first row is known to hold headings. */
  readonly hasHeadings: boolean = false;
  /** The file holds an array of numbers and nothing else, so no cell is a heading, a label or a size. */
  readonly isBareArray: boolean = false;
  /** The file calls these columns its index, as pandas does. They label the rows, wherever they are stored. */
  indexColumns: readonly number[] = [];
  /** If this is false, the numbers can be read without a pass to find their decimal mark. */
  readonly mayHaveDecimalCommas: boolean = true;

  /** Loads these columns, or by default all. Call it before `forEachRow`, which may leave the other columns empty. */
  async load(_columns?: readonly number[]): Promise<void> {}

  abstract forEachRow(fromLine: number, visit: RowVisitor): void;

  /** `column` counts from 0. */
  abstract placeOf(line: number, column?: number): Place;

  fail(
    line: number,
    column: number | undefined,
    code: string,
    message: string,
    remedy: string,
  ): never {
    throw new InputError({ code, message, remedy, place: this.placeOf(line, column) });
  }

  failRagged(line: number, found: number, wanted: number): never {
    const isSplitNumber = this.delimiter === "," && found > wanted;
    const remedy = isSplitNumber
      ? "put quotes around a name or a number that has a comma in it"
      : "give every row the same number of cells, empty ones too";
    const message = `this row has ${found} ${found === 1 ? "cell" : "cells"}, but the first has ${wanted}`;
    return this.fail(line, Math.min(found, wanted), "ragged-row", message, remedy);
  }
}

export const isBlank = (cells: readonly Cell[]): boolean => cells.every((cell) => cell === "");

/** Gives the length that most rows have, or of several such the first. */
export function usualWidth(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

export const typedRow = (stored: readonly Cell[], line: number): Row => ({
  cells: stored.map(String),
  stored,
  line,
});
