import type { Edge, PackedInstance } from "@groupmatch/core";
import type { Formula } from "@groupmatch/dsl/internal";
import type { Account, AccountKeeper } from "./account.ts";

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
  "konect",
  "dimacs",
  "pajek",
] as const;
export const WRITE_FORMATS = ["csv", "tsv", "json", "graphml", "gexf", "dot", "tikz"] as const;
export const TIME_UNITS = [
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;
export type ReadFormat = (typeof READ_FORMATS)[number];
export type WriteFormat = (typeof WRITE_FORMATS)[number];

/** Each option has a flag of the same name, which is what errors call it. */
export interface ReadOptions {
  /** The name that errors show. Its ending sets the format. */
  readonly file?: string;
  /** The default comes from the file's name and content. `edges` and `matrix` name a table's layout. */
  readonly format?: ReadFormat;
  /** For bytes without a byte-order mark. The default is UTF-8 or, failing that, Windows-1252. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or number. */
  readonly sheet?: string;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  /** A heading, or a number from 1. In a graph file, the weight and group columns name attributes. */
  readonly leftColumn?: string;
  readonly rightColumn?: string;
  readonly weightColumn?: string;
  readonly groupColumn?: string;
  readonly capacityColumn?: string;
  /** Of each right vertex that has none of its own. The default is 1. */
  readonly capacity?: number;
  /** A second table, of right vertices and their capacities. `capacityColumn` then names its column. */
  readonly capacities?: { readonly input: Uint8Array | string; readonly file?: string };
  /** Gives every edge of an edge list or a graph file the weight 1. */
  readonly unitWeights?: boolean;
  /** An expression of the instance language over the columns. In a matrix the cell is `value`. */
  readonly weightFormula?: string;
  /** Leaves out the edges with such weights, which are otherwise refused, and a table's edges without a name. */
  readonly drop?: readonly ("missing" | "negative")[];
  /** What a pair that is listed twice weighs. By default it is refused. */
  readonly repeats?: "sum" | "max";
  /** Reads the edges as an undirected graph, in which this vertex is on the left. */
  readonly leftVertex?: string;
  /** With `window`: groups the left vertices by this column. The default is one called `time`. */
  readonly timeColumn?: string;
  /** A number, or for dates a length such as `90s`, `15m`, `2h` or `1d`. */
  readonly window?: string | number;
  /** What a bare number in the time column counts. */
  readonly timeUnit?: (typeof TIME_UNITS)[number];
  readonly dateOrder?: "day-first" | "month-first";
  /** Which sides of a matrix have labels. */
  readonly labels?: "none" | "rows" | "columns" | "both";
  /** Whether a row or column that may be totals is left out. With `keep`, only `capacity` marks capacities. */
  readonly totals?: "drop" | "keep";
}

/** How a file was understood. */
export interface Understanding {
  readonly format: ReadFormat;
  readonly layout: "edges" | "matrix" | "graph";
  /** Where each part of an edge came from, such as `weight: "fare"`. */
  readonly columns: Readonly<Record<string, string>>;
  /** In the order of the file. */
  readonly firstEdges: readonly Edge[];
}

export interface ReadResult {
  readonly instance: PackedInstance;
  /** Whatever was skipped or assumed, for the user to see. */
  readonly notes: string[];
  readonly understood: Understanding;
  readonly account?: Account;
  /** The groups, in the order in which the file first has them. */
  readonly groupOrder?: readonly string[];
  /**
   * With a `window`: when each of those ends, from the start of the earliest. Times are in seconds if
   * the window has a unit.
   */
  readonly groupTimes?: readonly number[];
}

export interface WriteResult {
  readonly text: string;
  /** What the format could not hold, for the user to see. */
  readonly notes: string[];
}

/** What each stage of reading is given. It adds to `notes` and `account`. */
export interface Reading extends ReadOptions {
  readonly file: string;
  readonly notes: string[];
  readonly account: AccountKeeper;
  /** It is the table of capacities that is being read. */
  readonly isForCapacities?: boolean;
  /** Binds `weightFormula` to the names of the columns. */
  readonly formulaOver?: (columns: readonly string[]) => Formula;
}
