import { InputError, quote, refuse } from "@groupmatch/core";
import { placingErrors } from "@groupmatch/core/internal";
import type { Formula } from "@groupmatch/dsl/internal";
import { unescapeFormula } from "../cells/escape-formula.ts";
import { isMissing, isNumber, NumberReader } from "../cells/numbers.ts";
import { TimeWindows } from "../cells/time-windows.ts";
import type { EdgeListLayout } from "../layout/edge-list-layout.ts";
import { isTotalHeading } from "../layout/headings.ts";
import { isComment, isFooter } from "../layout/outline.ts";
import type { Reading } from "../options.ts";
import { isBlank } from "../tables/table.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { settleSides } from "./sides.ts";
import { isNear } from "./totals.ts";

type Cells = readonly string[];

/** One edge a row. A row with one name and no weight declares a vertex without an edge. */
export function readEdgeList(layout: EdgeListLayout, edges: EdgeCollector, reading: Reading): void {
  new EdgeListReader(layout, edges, reading).read();
  for (const [role, column] of Object.entries(layout.columns)) {
    if (column !== -1) edges.columns[role] = layout.names[column];
  }
  settleSides(
    edges,
    layout.mayBeUndirected ? `--left-column ${layout.columns.left + 1}` : undefined,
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
  /** The columns that the weight is read from. */
  private readonly sources: readonly number[];
  /** A row may leave out the columns after the last heading. */
  private readonly leastWidth: number;
  private readonly unnamed: number[];
  private readonly lineOfLeft: number[] = [];
  private readonly lineOfCapacity: number[] = [];
  private readonly lineOfEdge: number[] = [];
  private readonly notes = new Set<string>();
  private total = 0;
  // Where the reader stands, for an error's place.
  private line = 0;
  private column = 0;

  constructor(layout: EdgeListLayout, edges: EdgeCollector, reading: Reading) {
    const { table, header, names, columns } = layout;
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
    const used = [...Object.values(columns), ...this.sources];
    this.leastWidth = 1 + Math.max(header?.findLastIndex((cell) => cell !== "") ?? 0, ...used);
    this.unnamed = [...names.keys()].filter(
      (index) => header?.[index] === "" && !used.includes(index),
    );
  }

  read(): void {
    const { layout, windows, numbers, lineOfEdge } = this;
    const { table, columns } = layout;
    if (table.mayHaveDecimalCommas || windows) {
      this.forEachRow((cells) => {
        const time = this.timeOf(cells);
        windows?.observe(time);
        if (!table.mayHaveDecimalCommas) return;
        numbers.observe(time);
        for (const column of this.sources) numbers.observe(cells[column] ?? "");
      });
    }
    placingErrors(
      () => table.placeOf(this.line, this.column),
      () => this.forEachRow((cells) => this.readRow(cells)),
    );
    this.reading.notes.push(...this.notes);
    this.edges.placeOfEdge = (edge) => table.placeOf(lineOfEdge[edge], columns.right);
  }

  private forEachRow(visit: (cells: Cells) => void): void {
    const { table, header, firstLine } = this.layout;
    const { file } = this.reading;
    table.forEachRow(firstLine, (cells, line) => {
      this.line = line;
      if ((header && line === firstLine) || isBlank(cells)) return;
      // The characters that start a comment or a drawn line all come before the letters.
      if (cells[0] < "A" && isComment(cells, this.leastWidth, table)) {
        if (/^[#%]/.test(cells[0])) this.notes.add(`skipped the comments in ${file}`);
        return;
      }
      if (isFooter(cells, this.leastWidth)) {
        this.notes.add(`skipped the comments in ${file}`);
        return;
      }
      if (cells[0].startsWith("# ")) {
        this.notes.add(
          `read the rows of ${file} that start with # as edges, since they have an edge's cells`,
        );
      }
      visit(cells);
    });
  }

  private readRow(cells: Cells): void {
    const { columns } = this.layout;
    const { builder } = this.edges;
    if (this.isTotalWithoutEnds(cells)) {
      this.skipTotal();
      return;
    }
    this.checkWidth(cells);
    const leftName = this.nameAt(cells, columns.left);
    const rightName = this.nameAt(cells, columns.right);
    const isEdge = leftName !== "" && rightName !== "";
    const weight = isEdge ? this.weightOf(cells) : NaN;
    if (this.isSumSoFar(weight) && (isTotalHeading(leftName) || isTotalHeading(rightName))) {
      this.skipTotal();
      return;
    }
    const isKept = isEdge
      ? this.edges.keeps(weight, cells[this.column])
      : this.keepsLoneVertex(cells, leftName, rightName);
    if (!isKept) return;
    this.column = columns.right;
    const right =
      rightName === "" ? -1 : (builder.rights.idOf(rightName) ?? builder.addRight(rightName));
    const left = leftName === "" ? -1 : this.leftOf(leftName, cells);
    if (right !== -1 && columns.capacity !== -1) this.readCapacity(right, cells);
    if (!isEdge) return;
    builder.addEdge(left, right, weight);
    this.lineOfEdge.push(this.line);
    this.total += weight;
  }

  private skipTotal(): void {
    this.notes.add(`left out the totals in ${this.reading.file}`);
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
    if (isUnnamed && /^\d+$/.test(cells[afterWeight] ?? "")) {
      table.failRagged(this.line, afterWeight + 1, afterWeight);
    }
    if (this.unnamed.length > 0 && this.unnamed.some((index) => cells[index])) {
      this.notes.add(`did not use the columns without a heading in ${this.reading.file}`);
    }
  }

  /** A row with one name declares that vertex. With a weight too, it is an edge that lacks an end. */
  private keepsLoneVertex(cells: Cells, leftName: string, rightName: string): boolean {
    const name = leftName + rightName;
    if (/\s.*\s|:/.test(name) && this.notes.size < 5) {
      this.notes.add(`read ${quote(name)} in ${this.reading.file} as a vertex without edges`);
    }
    if (name !== "" && this.sources.every((column) => isMissing(cells[column]))) return true;
    const side = leftName === "" ? "left" : "right";
    this.column = this.layout.columns[side];
    if (this.edges.drops("missing")) return false;
    const remedy = "fill it in, or leave such rows out with --drop missing";
    return refuse("no-name", `this row has no ${side} vertex`, remedy);
  }

  private readCapacity(right: number, cells: Cells): void {
    const { builder } = this.edges;
    const { table, columns } = this.layout;
    const capacity = this.numberAt(cells, columns.capacity);
    const earlier = builder.capacities.get(right);
    if (Number.isNaN(capacity) || capacity === earlier) return;
    if (earlier !== undefined) {
      const first = table.placeOf(this.lineOfCapacity[right], columns.capacity);
      throw new InputError({
        code: "two-capacities",
        message: `the right vertex ${quote(builder.rights.names[right])} has two capacities, ${earlier} and ${capacity}`,
        remedy: "give it the same capacity everywhere, or give it once",
        related: { place: first, message: "first here" },
      });
    }
    builder.setCapacity(right, capacity);
    this.lineOfCapacity[right] = this.line;
  }

  /** A row that says "total" in place of an edge's ends, or that only holds the sum so far. */
  private isTotalWithoutEnds(cells: Cells): boolean {
    const { columns } = this.layout;
    const [left = "", right = ""] = [cells[columns.left], cells[columns.right]];
    const isShort = cells.length < this.leastWidth;
    if (left !== "" && right !== "" && !isShort) return false;
    const isCalledTotal = cells.some((cell) => isTotalHeading(cell) || /\stotal$/i.test(cell));
    if (isShort) return isCalledTotal && cells.some(isNumber);
    const written = cells[this.sources[0]] ?? "";
    if (left !== right) return isCalledTotal && written !== "";
    this.column = this.sources[0];
    const canBeSum = this.lineOfEdge.length > 1 && isNumber(written);
    return isCalledTotal || (canBeSum && this.isSumSoFar(this.numbers.read(written)));
  }

  private isSumSoFar(weight: number): boolean {
    return this.lineOfEdge.length > 1 && isNear(weight, this.total);
  }

  /** NaN if it is missing. */
  private weightOf(cells: Cells): number {
    const { formula } = this;
    if (!formula) return this.sources.length === 0 ? 1 : this.numberAt(cells, this.sources[0]);
    const values = formula.columns.map((column) => this.numberAt(cells, column));
    const unfit = values.findIndex((value) => !Number.isFinite(value));
    if (unfit === -1) return formula.apply(values);
    this.column = formula.columns[unfit];
    return values[unfit];
  }

  private timeOf(cells: Cells): string {
    const { time, clock } = this.layout.columns;
    return clock === -1 ? (cells[time] ?? "") : `${cells[time]} ${cells[clock]}`;
  }

  private numberAt(cells: Cells, column: number): number {
    this.column = column;
    return this.numbers.read(cells[column]);
  }

  private nameAt(cells: Cells, column: number): string {
    this.column = column;
    const name = column === -1 ? "" : unescapeFormula(cells[column]);
    if (column !== -1 && name !== cells[column]) {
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
