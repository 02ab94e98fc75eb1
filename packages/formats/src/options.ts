import type { Edge, PackedInstance } from "@groupmatch/core";
import type { Formula } from "@groupmatch/dsl/internal";
import type { Account, AccountKeeper } from "./account.ts";

/** `readInstance` reads these formats. `edges` and `matrix` name the layout of a table. */
export const READ_FORMATS = [
  "csv",
  "tsv",
  "edges",
  "matrix",
  "mtx",
  "json",
  "graphml",
  "gexf",
  "gml",
  "xlsx",
  "parquet",
  "npy",
  "konect",
  "dimacs",
  "pajek",
] as const;
/** `writeInstance` writes these formats. `dot` and `tikz` are pictures. */
export const WRITE_FORMATS = ["csv", "tsv", "json", "graphml", "gexf", "dot", "tikz"] as const;
/** A bare number in a column of times can count these units. */
export const TIME_UNITS = [
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;
/** This is one of `READ_FORMATS`. */
export type ReadFormat = (typeof READ_FORMATS)[number];
/** This is one of `WRITE_FORMATS`. */
export type WriteFormat = (typeof WRITE_FORMATS)[number];

/** These options say how a file is read. Errors and notes name each as `options.NAME`. */
export interface ReadOptions {
  /** Errors show this name for the file, and its ending sets the format. */
  readonly file?: string;
  /** The default comes from the file's name and content. `edges` and `matrix` name a table's layout. */
  readonly format?: ReadFormat;
  /** Bytes without a byte-order mark have this encoding. The default is UTF-8 or, failing that, Windows-1252. */
  readonly encoding?: string;
  /** This sheet of a workbook is read. It is given by its name or its number. */
  readonly sheet?: string;
  /** This character stands between cells. By default it is found from the text. */
  readonly delimiter?: string;
  /** This settles numbers such as `1,234`, where the rest of the table does not. */
  readonly decimal?: "point" | "comma";
  /**
   * This column holds the left vertices. Each column is given by its heading, or by its number from
   * 1.
   */
  readonly leftColumn?: string;
  /** This column holds the right vertices. */
  readonly rightColumn?: string;
  /** This column, or this attribute of a graph file, holds the weights. */
  readonly weightColumn?: string;
  /** This column or attribute holds the group of each left vertex. */
  readonly groupColumn?: string;
  /** This column or attribute holds the capacity of each right vertex. */
  readonly capacityColumn?: string;
  /** Each right vertex that states no capacity gets this one. The default is 1. */
  readonly capacity?: number;
  /** This second table lists right vertices and their capacities. `capacityColumn` then names a column of it. */
  readonly capacities?: { readonly input: Uint8Array | string; readonly file?: string };
  /** Gives every edge of an edge list or a graph file the weight 1. */
  readonly unitWeights?: boolean;
  /** This expression of the instance language computes a weight from the columns. In a matrix the cell is `value`. */
  readonly weightFormula?: string;
  /**
   * These give words their weights, as in `{ eager: 3, never: 0 }`. Unless they are listed, yes and true
   * are 1, and no and false 0.
   */
  readonly values?: Readonly<Record<string, number>>;
  /** These columns of a table are left out before its layout is judged. */
  readonly ignoreColumn?: readonly string[];
  /** Leaves out the edges with such weights, which are otherwise refused, and a table's edges without a name. */
  readonly drop?: readonly ("missing" | "negative")[];
  /** A pair that is listed twice weighs the sum or the largest of its weights. By default it is refused. */
  readonly repeats?: "sum" | "max";
  /** Reads the edges as an undirected graph, in which this vertex is on the left. */
  readonly leftVertex?: string;
  /** With `window`, the times in this column group the left vertices. The default is the column called `time`. */
  readonly timeColumn?: string;
  /** Each window of time is this long: a number, or for dates a length such as `90s`, `15m`, `2h` or `1d`. */
  readonly window?: string | number;
  /** A bare number in the time column counts this unit. */
  readonly timeUnit?: (typeof TIME_UNITS)[number];
  /** This settles dates such as `03/04/2026`, where the rest of the column does not. */
  readonly dateOrder?: "day-first" | "month-first";
  /** This says whether a matrix's rows, its columns, both or neither have labels. */
  readonly labels?: "none" | "rows" | "columns" | "both";
  /**
   * This says whether to leave out a row or column that may be totals. With `keep`, only the label
   * `capacity` marks capacities.
   */
  readonly totals?: "drop" | "keep";
}

/** This says how a file was understood. */
export interface Understanding {
  /** The file had this format. */
  readonly format: ReadFormat;
  /** The file held a row for each edge, a matrix, or the nodes and edges of a graph. */
  readonly layout: "edges" | "matrix" | "graph";
  /** This says where each part of an edge came from, such as `weight: "fare"`. */
  readonly columns: Readonly<Record<string, string>>;
  /** These are its first few edges, in the order of the file. */
  readonly firstEdges: readonly Edge[];
}

/** This is the result of `readInstance`. */
export interface ReadResult {
  /** This is the instance, which every other package takes. */
  readonly instance: PackedInstance;
  /** These tell the user whatever was skipped or assumed. */
  readonly notes: string[];
  /** This says how the file was understood. */
  readonly understood: Understanding;
  /** This says what became of each row and column. */
  readonly account?: Account;
  /** These are the groups, in the order in which the file first has them. */
  readonly groupOrder?: readonly string[];
  /**
   * With a `window`, this says when each group of `groupOrder` ends, from the start of the earliest.
   * Times are in seconds if the window has a unit.
   */
  readonly groupTimes?: readonly number[];
}

/** This is the result of `writeInstance`. */
export interface WriteResult {
  /** This is the content of the file. */
  readonly text: string;
  /** These tell the user what the format could not hold. */
  readonly notes: string[];
}

/** Each stage of reading is given this, and adds to its `notes` and `account`. */
export interface Reading extends ReadOptions {
  readonly file: string;
  readonly notes: string[];
  readonly account: AccountKeeper;
  /** This is true while the second table, of capacities, is being read. */
  readonly isForCapacities?: boolean;
  /** Binds `weightFormula` to the names of the columns. */
  readonly formulaOver?: (columns: readonly string[]) => Formula;
}
