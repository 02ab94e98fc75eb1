import { InputError, placingErrors, quote, refuse } from "@groupmatch/core";
import type { Formula } from "@groupmatch/dsl/internal";
import type { Reason } from "../account.ts";
import { type Cell, isMissingName, textOf } from "../cells/cell.ts";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { isMissing, isNumber, NumberReader } from "../cells/numbers.ts";
import { TimeWindows } from "../cells/time-windows.ts";
import type { EdgeListLayout } from "../layout/edge-list-layout.ts";
import { isSumHeading, isTotalHeading } from "../layout/headings.ts";
import { whyNotData } from "../layout/outline.ts";
import type { Reading } from "../options.ts";
import { isBlank } from "../tables/table.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { settleSides } from "./sides.ts";
import { RunningSums } from "./totals.ts";

type Cells = readonly Cell[];

/** Reads one edge from each row. A row with one name and no weight declares a vertex without an edge. */
export function readEdgeList(layout: EdgeListLayout, edges: EdgeCollector, reading: Reading): void {
  new EdgeListReader(layout, edges, reading).read();
  for (const [role, column] of Object.entries(layout.columns)) {
    if (column !== -1) edges.columns[role] = layout.names[column];
  }
  settleSides(
    edges,
    layout.mayBeUndirected ? `options.leftColumn = "${layout.columns.left + 1}"` : undefined,
    reading,
  );
}

class EdgeListReader {
  private readonly layout: EdgeListLayout;
  private readonly edges: EdgeCollector;
  private readonly reading: Reading;
  private readonly numbers: NumberReader;
  private readonly windows: TimeWindows | undefined;
  private readonly formula: Formula | undefined;
  /** The weight is read from these columns. */
  private readonly sources: readonly number[];
  /** A row may leave out the columns after the last heading. */
  private readonly leastWidth: number;
  private readonly unnamed: number[];
  private readonly lineOfLeft: number[] = [];
  private readonly lineOfEdge: number[] = [];
  private readonly notes = new Set<string>();
  private readonly dropsMissing: boolean;
  private readonly sums = new RunningSums();
  // The line and the column that are being read give an error its place.
  private line = 0;
  private column = 0;

  constructor(layout: EdgeListLayout, edges: EdgeCollector, reading: Reading) {
    const { table, header, names, columns, usedColumns } = layout;
    this.layout = layout;
    this.edges = edges;
    this.reading = reading;
    this.numbers = new NumberReader(reading, table.delimiter);
    this.windows =
      reading.window === undefined
        ? undefined
        : new TimeWindows(reading.window, this.numbers, reading);
    edges.windows = this.windows;
    this.formula = reading.formulaOver?.(names);
    this.sources = this.formula?.columns ?? (columns.weight === -1 ? [] : [columns.weight]);
    const lastHeading = header?.findLastIndex((cell) => cell !== "") ?? 0;
    this.leastWidth = 1 + Math.max(lastHeading, ...usedColumns);
    this.unnamed = [...names.keys()].filter(
      (index) => header?.[index] === "" && !usedColumns.includes(index),
    );
    this.dropsMissing = reading.drop?.includes("missing") === true;
    edges.place = () => table.placeOf(this.line);
  }

  read(): void {
    const { layout, windows, numbers, lineOfEdge } = this;
    const { table, columns } = layout;
    const { account } = this.reading;
    if (table.mayHaveDecimalCommas || windows) {
      this.forEachRow((cells) => {
        if (this.whySkipped(cells)) return;
        const time = this.timeOf(cells);
        windows?.observe(time);
        if (!table.mayHaveDecimalCommas) return;
        numbers.observe(time);
        for (const column of this.sources) numbers.observe(cells[column] ?? "");
      });
    }
    placingErrors(
      () => table.placeOf(this.line, this.column),
      () =>
        this.forEachRow((cells) => {
          const reason = this.whySkipped(cells) ?? (this.isTotal(cells) ? "totals" : undefined);
          if (reason) account.leaveOut(reason, this.edges.place);
          else if (this.readRow(cells)) account.rowsRead++;
        }),
    );
    this.reading.notes.push(...this.notes);
    this.edges.placeOfEdge = (edge) => table.placeOf(lineOfEdge[edge], columns.right);
  }

  private forEachRow(visit: (cells: Cells) => void): void {
    const { table, header, firstLine } = this.layout;
    table.forEachRow(firstLine, (cells, line) => {
      this.line = line;
      if (!(header && line === firstLine) && !isBlank(cells)) visit(cells);
    });
  }

  private whySkipped(cells: Cells): Reason | undefined {
    const { table, header } = this.layout;
    // Files that were joined end to end have one header each.
    const isHeader = cells[0] === header?.[0] && header.every((cell, at) => cell === cells[at]);
    return isHeader && !table.hasHeadings
      ? "repeated header"
      : whyNotData(cells, this.leastWidth, table);
  }

  /** Reads one row, and returns false if it is left out, as the user has asked. */
  private readRow(cells: Cells): boolean {
    const { columns } = this.layout;
    const { builder } = this.edges;
    this.checkWidth(cells);
    if (typeof cells[0] === "string" && cells[0].startsWith("# ")) {
      this.notes.add(
        `read the rows of ${this.reading.file} that start with # as edges, since they have an edge's cells`,
      );
    }
    const leftName = this.vertexAt(cells, columns.left);
    const rightName = this.vertexAt(cells, columns.right);
    if (rightName !== "" && columns.capacity !== -1) this.readCapacity(rightName, cells);
    const isEdge = leftName !== "" && rightName !== "";
    const weight = isEdge ? this.weightOf(cells) : NaN;
    const isKept = isEdge
      ? this.edges.keeps(
          leftName,
          rightName,
          weight,
          Number.isNaN(weight) ? String(cells[this.column]) : "",
        )
      : this.keepsLoneVertex(cells, leftName, rightName);
    if (!isKept) return false;
    this.column = columns.right;
    const right =
      rightName === "" ? -1 : (builder.rights.idOf(rightName) ?? builder.addRight(rightName));
    const left = leftName === "" ? -1 : this.leftOf(leftName, cells);
    if (!isEdge) return true;
    builder.addEdge(left, right, weight);
    this.lineOfEdge.push(this.line);
    this.sums.add(leftName, rightName, weight);
    return true;
  }

  private checkWidth(cells: Cells): void {
    const { table, columns, header, names } = this.layout;
    const isLong = cells.length > names.length && !isBlank(cells.slice(names.length));
    if (isLong || cells.length < this.leastWidth) {
      table.failRagged(this.line, cells.length, names.length);
    }
    // What follows the weight under no heading is most likely its decimals.
    const afterWeight = columns.weight + 1;
    const isUnnamed = table.delimiter === "," && afterWeight > 0 && header?.[afterWeight] === "";
    if (isUnnamed && /^\d+$/.test(String(cells[afterWeight]))) {
      table.failRagged(this.line, afterWeight + 1, afterWeight);
    }
    if (this.unnamed.length > 0 && this.unnamed.some((index) => (cells[index] ?? "") !== "")) {
      this.notes.add(`did not use the columns without a heading in ${this.reading.file}`);
    }
  }

  /** A row with one name declares that vertex. With a weight too, it is an edge that lacks an end. */
  private keepsLoneVertex(cells: Cells, leftName: string, rightName: string): boolean {
    const name = leftName + rightName;
    if (/\s.*\s|:/.test(name) && this.notes.size < 5) {
      this.notes.add(`read ${quote(name)} in ${this.reading.file} as a vertex without edges`);
    }
    if (name !== "" && this.sources.every((column) => isMissing(String(cells[column]))))
      return true;
    const side = leftName === "" ? "left" : "right";
    this.column = this.layout.columns[side];
    if (this.edges.drops("missing")) return false;
    const remedy = 'fill it in, or leave such rows out with options.drop = ["missing"]';
    return refuse("no-name", `this row has no ${side} vertex`, remedy);
  }

  private readCapacity(name: string, cells: Cells): void {
    const { line, layout } = this;
    const { table, columns } = layout;
    this.column = columns.capacity;
    const capacity = this.numbers.read(cells[columns.capacity]);
    this.edges.capacities.state(name, capacity, () => table.placeOf(line, columns.capacity));
  }

  /** Says whether the row has "total" in place of an edge's ends, or holds a sum of the rows above it. */
  private isTotal(row: Cells): boolean {
    const { columns } = this.layout;
    const [left, right] = [String(row[columns.left] ?? ""), String(row[columns.right] ?? "")];
    const isShort = row.length < this.leastWidth;
    if (left !== "" && right !== "" && !isShort) {
      const name = isSumHeading(left) ? left : isSumHeading(right) ? right : undefined;
      const { totals, file } = this.reading;
      if (name === undefined || totals === "keep") return false;
      if (totals === "drop" || this.sums.areNear(this.weightOf(row), left, right)) return true;
      this.notes.add(
        `${quote(name)} in ${file} was read as a vertex, since it does not sum up the rows above; options.totals = "drop" leaves it out`,
      );
      return false;
    }
    const cells = row.map(String);
    const isCalledTotal = cells.some((cell) => isTotalHeading(cell) || /\stotal$/i.test(cell));
    if (isShort) return isCalledTotal && cells.some(isNumber);
    const written = cells[this.sources[0]] ?? "";
    if (left !== right) return isCalledTotal && written !== "";
    this.column = this.sources[0];
    return (
      isCalledTotal ||
      (isNumber(written) && this.sums.areNear(this.numbers.read(row[this.column]), "", ""))
    );
  }

  /** Gives the row's weight, or NaN if that is missing. */
  private weightOf(cells: Cells): number {
    const { formula } = this;
    if (!formula) return this.sources.length === 0 ? 1 : this.weightAt(cells, this.sources[0]);
    const values = formula.columns.map((column) => this.weightAt(cells, column));
    const unfit = values.findIndex((value) => !Number.isFinite(value));
    if (unfit === -1) return formula.apply(values);
    this.column = formula.columns[unfit];
    return values[unfit];
  }

  private timeOf(cells: Cells): Cell {
    const { time, clock } = this.layout.columns;
    return clock === -1 ? (cells[time] ?? "") : `${cells[time]} ${cells[clock]}`;
  }

  private weightAt(cells: Cells, column: number): number {
    this.column = column;
    return this.numbers.readWeight(cells[column]);
  }

  private vertexAt(cells: Cells, column: number): string {
    const name = this.nameAt(cells, column);
    return this.dropsMissing && isMissingName(name) ? "" : name;
  }

  private nameAt(cells: Cells, column: number): string {
    this.column = column;
    const written = column === -1 ? "" : textOf(cells[column]);
    const name = unescapeFormula(written);
    if (name !== written) {
      this.notes.add(
        `dropped the ' that keeps a name from being a formula in ${this.reading.file}`,
      );
    }
    return name;
  }

  private leftOf(name: string, cells: Cells): number {
    const { windows, lineOfLeft } = this;
    const { table, columns } = this.layout;
    const { builder } = this.edges;
    const cell = this.nameAt(cells, windows ? columns.time : columns.group);
    const group = windows ? windows.windowOf(this.timeOf(cells)) : cell || undefined;
    // A vertex's rows mostly stand together.
    const latest = lineOfLeft.length - 1;
    const left =
      latest >= 0 && builder.lefts.names[latest] === name ? latest : builder.lefts.idOf(name);
    if (left === undefined) {
      lineOfLeft.push(this.line);
      if (this.column === -1) this.column = columns.left;
      return builder.addLeft(name, group);
    }
    const earlier = builder.groups.names[builder.groupOfLeft[left]];
    if (earlier === (group ?? name)) return left;
    throw new InputError({
      code: "two-groups",
      message: `the left vertex ${quote(name)} is in two groups, ${quote(earlier)} and ${quote(group ?? "")}`,
      remedy:
        "a vertex arrives once: give all its rows one group, or give each arrival its own name",
      related: { place: table.placeOf(lineOfLeft[left], this.column), message: "first here" },
    });
  }
}
