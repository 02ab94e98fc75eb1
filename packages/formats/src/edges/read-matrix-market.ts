import { InputError, quote, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit, placingErrors } from "@groupmatch/core/internal";
import { NumberReader } from "../cells/numbers.ts";
import { linesOf, split } from "../containers/split-line.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { cellWeigher } from "./read-matrix.ts";

const BANNER =
  /^%%?MatrixMarket matrix (coordinate|array) (real|double|(?:unsigned-)?integer|pattern) (general|symmetric)$/i;

/** Row i is the left vertex `li`, and column j the right vertex `rj`. */
export function readMatrixMarket(text: string, edges: EdgeCollector, reading: Reading): void {
  const { file } = reading;
  let matrix: MatrixMarket | undefined;
  let line = 1;
  placingErrors(
    () => ({ file, line, column: matrix && matrix.field + 1 }),
    () => {
      let at = 0;
      for (const [row] of linesOf(text)) {
        const fields = split(row, " ");
        at++;
        if (fields[0] === "" || (matrix && fields[0][0] === "%")) continue;
        line = at;
        if (matrix) matrix.read(fields, line);
        else matrix = new MatrixMarket(fields.join(" "), edges, reading);
      }
      (matrix ?? new MatrixMarket("", edges, reading)).finish();
    },
  );
  const { lineOfEdge } = matrix as MatrixMarket;
  edges.placeOfEdge = (edge) => ({ file, line: lineOfEdge[edge], column: 1 });
  Object.assign(edges.columns, { left: "rows", right: "columns", weight: "cells" });
}

class MatrixMarket {
  readonly lineOfEdge: number[] = [];
  /** The field of the line that is being read. */
  field = 0;
  private readonly edges: EdgeCollector;
  private readonly weightOf: (value: number) => number;
  private readonly isArray: boolean;
  private readonly isPattern: boolean;
  private readonly isSymmetric: boolean;
  private readonly numbers: NumberReader;
  private size: { rows: number; columns: number; entries: number } | undefined;
  private entries = 0;
  /** An array's next cell. It runs down each column. */
  private readonly next = { row: 0, column: 0 };

  constructor(banner: string, edges: EdgeCollector, reading: Reading) {
    this.edges = edges;
    this.weightOf = cellWeigher(reading);
    const [, layout, values, symmetry] =
      BANNER.exec(banner)?.map((word) => word.toLowerCase()) ?? [];
    this.isArray = layout === "array";
    this.isPattern = values === "pattern";
    this.isSymmetric = symmetry === "symmetric";
    this.numbers = new NumberReader(reading);
    if (!layout || (this.isArray && this.isPattern)) {
      const remedy =
        "start with: %%MatrixMarket matrix coordinate|array real|integer|pattern general|symmetric";
      refuse(
        "bad-banner",
        `${quote(banner.slice(0, 70))} is not a kind of matrix that has weights`,
        remedy,
      );
    }
  }

  read(fields: string[], line: number): void {
    const wanted = this.size ? (this.isArray ? 1 : this.isPattern ? 2 : 3) : this.isArray ? 2 : 3;
    this.field = Math.min(fields.length, wanted);
    if (fields.length !== wanted) {
      refuse(
        "ragged-row",
        `this line has ${fields.length} numbers, not ${wanted}`,
        "check it against the file's first line",
      );
    }
    if (!this.size) {
      this.readSize(fields);
      return;
    }
    const { rows, columns, entries } = this.size;
    this.field = 0;
    if (++this.entries > entries) {
      refuse(
        "wrong-count",
        `the file has more than the ${entries} entries that it announces`,
        "correct the size line",
      );
    }
    const row = this.isArray ? this.next.row : this.whole(fields, 0, 1, rows) - 1;
    const column = this.isArray ? this.next.column : this.whole(fields, 1, 1, columns) - 1;
    if (++this.next.row === rows) {
      this.next.column++;
      this.next.row = this.isSymmetric ? this.next.column : 0;
    }
    this.field = wanted - 1;
    // Fortran writes 1.5D+03.
    const value = this.isPattern
      ? 1
      : this.numbers.read(fields[this.field].replace(/(?<=\d)d(?=[+-]?\d)/i, "e"));
    const weight = this.weightOf(value);
    if (!this.edges.keeps(weight, fields[this.field])) return;
    this.edges.builder.addEdge(row, column, weight);
    this.lineOfEdge.push(line);
    if (!this.isSymmetric || row === column) return;
    this.edges.builder.addEdge(column, row, weight);
    this.lineOfEdge.push(line);
  }

  finish(): void {
    this.field = 0;
    if (this.entries === this.size?.entries) return;
    const message = this.size
      ? `the file ends after ${this.entries} of its ${this.size.entries} entries`
      : "the file has no size line";
    refuse("wrong-count", message, "it may have been cut short: fetch it again");
  }

  private readSize(fields: string[]): void {
    const [rows, columns, listed] = fields.map((_, field) =>
      this.whole(fields, field, 0, Infinity),
    );
    const entries = listed ?? (this.isSymmetric ? (rows * (rows + 1)) / 2 : rows * columns);
    this.field = 0;
    if (rows + columns > LIMITS.vertices) throw new InputError(pastLimit("vertices"));
    if (entries > LIMITS.edges) throw new InputError(pastLimit("edges"));
    if (this.isSymmetric && rows !== columns) {
      refuse("bad-size", "a symmetric matrix must be square", "correct the size, or write general");
    }
    for (let row = 1; row <= rows; row++) this.edges.builder.addLeft(`l${row}`);
    for (let column = 1; column <= columns; column++) this.edges.builder.addRight(`r${column}`);
    this.size = { rows, columns, entries };
  }

  private whole(fields: string[], field: number, least: number, most: number): number {
    this.field = field;
    const value = /^\d+$/.test(fields[field]) ? Number(fields[field]) : NaN;
    if (value >= least && value <= most) return value;
    const range = most === Infinity ? "" : ` from ${least} to ${most}`;
    return refuse(
      "bad-index",
      `${quote(fields[field].slice(0, 40))} is not a whole number${range}`,
      "rows and columns count from 1",
    );
  }
}
