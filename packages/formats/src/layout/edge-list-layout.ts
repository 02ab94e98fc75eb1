import { didYouMean, quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import type { Column } from "./column-kinds.ts";
import { endsIn, fold, isIdHeading, isWeightHeading, listed } from "./headings.ts";
import type { Outline } from "./outline.ts";

type Role = "left" | "right" | "weight" | "group" | "time" | "clock" | "capacity";

export interface EdgeListLayout {
  readonly kind: "edges";
  readonly table: Table;
  /** Of the first row, which may be the header. */
  readonly firstLine: number;
  readonly header?: readonly string[];
  /** Each column's heading, or else its number. */
  readonly names: readonly string[];
  /** The index of each column, or −1. */
  readonly columns: Record<Role, number>;
  /** Nothing says that the two ends are two sides, as it would not in an undirected graph. */
  readonly mayBeUndirected: boolean;
}

/** Gives columns their roles: by an option, else by a usual heading, else by what they hold. */
export function edgeListLayout(
  { table, top }: Outline,
  hasHeader: boolean,
  all: readonly Column[],
  reading: Reading,
): EdgeListLayout {
  const { unitWeights, weightFormula, timeColumn, groupColumn, window, file, notes } = reading;
  checkGrouping(reading);
  const names = all.map(({ heading, index }) => heading || String(index + 1));
  const fail = (message: string, remedy: string): never =>
    table.fail(top.line, undefined, "no-column", message, remedy);

  function byHeading(name: string): number {
    const [first, second] = all.filter(
      ({ heading }) => heading !== "" && fold(heading) === fold(name),
    );
    if (second) {
      table.fail(
        top.line,
        second.index,
        "duplicate",
        `two columns are called ${quote(name)}`,
        "rename one of them",
      );
    }
    return first?.index ?? -1;
  }

  function locate(role: Role, given: string | undefined, usual?: string): number {
    if (given === undefined) return usual === undefined ? -1 : byHeading(usual);
    const index =
      byHeading(given) === -1 ? (all[Number(given) - 1]?.index ?? -1) : byHeading(given);
    if (index !== -1) return index;
    const choose = `choose from ${listed(names)} with --${role}-column`;
    const guess = didYouMean(given, names);
    return fail(`there is no column ${quote(given)}`, guess ? `${guess} Then ${choose}` : choose);
  }

  const ends = hasHeader ? endsIn(top.cells, reading) : undefined;
  const needsWeight = !unitWeights && weightFormula === undefined;
  const columns: Record<Role, number> = {
    left: locate("left", reading.leftColumn, ends?.[0] ?? "left"),
    right: locate("right", reading.rightColumn, ends?.[1] ?? "right"),
    weight: needsWeight ? locate("weight", reading.weightColumn, "weight") : -1,
    group: window === undefined ? locate("group", groupColumn, "group") : -1,
    time: locate("time", timeColumn),
    clock: -1,
    capacity: -1,
  };
  // Spaces part a date from its time of day, and so do some spreadsheets.
  const [days, clocks] = columns.time === -1 ? [] : all.slice(columns.time);
  if (
    days?.kind === "time" &&
    !days.cells[0].includes(":") &&
    clocks?.cells.every((cell) => /^\d\d?:\d\d/.test(cell))
  ) {
    columns.clock = clocks.index;
  }
  const byFormula = reading.formulaOver?.(names).columns ?? [];
  const capacity = locate("capacity", reading.capacityColumn, "capacity");
  const isTaken = Object.values(columns).includes(capacity);
  if (!isTaken || reading.capacityColumn !== undefined) columns.capacity = capacity;
  const isFree = ({ index }: Column) =>
    !Object.values(columns).includes(index) && !byFormula.includes(index);
  const free = (...kinds: Column["kind"][]) =>
    all.filter((column) => isFree(column) && kinds.includes(column.kind));
  const guessed: string[] = [];
  const guess = (role: Role, { index }: Column) => {
    columns[role] = index;
    guessed.push(
      `${quote(names[index])} as the ${role === "weight" ? "weight" : `${role} vertex`}`,
    );
  };

  const open = (["left", "right"] as const).filter((role) => columns[role] === -1);
  if (open.length > 0) {
    const chosen = endsAmong(
      free("name"),
      free("name", "whole"),
      open.length,
      needsWeight && columns.weight === -1 && free("number").length === 0,
    );
    if (!chosen) {
      const remedy = `the columns are ${listed(names)}: choose with --left-column, --right-column and --weight-column`;
      fail("it is not clear which columns hold the left and the right vertices", remedy);
    }
    for (const [i, role] of open.entries()) guess(role, (chosen as Column[])[i]);
  }
  if (needsWeight && columns.weight === -1) {
    const numeric = free("number", "whole").filter(({ heading }) => !isIdHeading(heading));
    const usual = all.filter((column) => isFree(column) && isWeightHeading(column.heading));
    const choices =
      numeric.length === 0
        ? usual
        : numeric.length > 1 &&
            usual.length === 1 &&
            /^(value|score|w|wt|weights)$/i.test(usual[0].heading)
          ? usual
          : numeric;
    if (choices.length === 1) guess("weight", choices[0]);
    else if (free("name", "number", "whole").length > 0) {
      const some = choices.length > 1 ? choices.map(({ index }) => names[index]) : names;
      const message =
        choices.length > 1
          ? "several columns can hold the weights"
          : "no column holds numbers for the weights";
      fail(
        message,
        `choose from ${listed(some)} with --weight-column, or use --weight-formula or --unit-weights`,
      );
    } else notes.push(`${file} has no column of weights, so every edge weighs 1`);
  }

  if (guessed.length > 0) {
    notes.push(
      `took ${hasHeader ? "" : "column "}${guessed.join(", ")} in ${file}; --left-column and its like choose others`,
    );
  }
  if (
    /cost|dist|km|time|delay|loss/i.test(names[columns.weight] ?? "") &&
    reading.weightColumn === undefined
  ) {
    notes.push(
      `heavier edges are better: if ${quote(names[columns.weight])} is a cost, subtract it with --weight-formula`,
    );
  }
  const unused = all.filter(
    (column) =>
      isFree(column) && (column.heading !== "" || (!hasHeader && column.kind !== "empty")),
  );
  if (unused.length > 0) {
    notes.push(
      `did not use the columns ${listed(unused.map(({ index }) => names[index]))} of ${file}`,
    );
  }
  const isChosen = reading.leftColumn !== undefined || reading.rightColumn !== undefined;
  const mayBeUndirected = !isChosen && (!hasHeader || (ends !== undefined && ends[0] !== "left"));
  return {
    kind: "edges",
    table,
    firstLine: top.line,
    header: hasHeader ? top.cells : undefined,
    names,
    columns,
    mayBeUndirected,
  };
}

function checkGrouping({ timeColumn, groupColumn, window, timeUnit, dateOrder }: Reading): void {
  const hasWindow = window !== undefined;
  const hasStray = hasWindow ? groupColumn !== undefined : (timeUnit ?? dateOrder) !== undefined;
  if ((timeColumn !== undefined) === hasWindow && !hasStray) return;
  refuse(
    "bad-option",
    "the groups come from one column, or from a time and a window",
    "give --group-column, or both --time-column and --window",
  );
}

/** The columns of names if there are just enough, and else whole numbers too. */
function endsAmong(
  named: Column[],
  namedOrWhole: Column[],
  count: number,
  lastIsWeight: boolean,
): Column[] | undefined {
  if (named.length >= count) return named.length === count ? named : undefined;
  const possible = namedOrWhole.filter(({ heading }) => !isWeightHeading(heading));
  if (possible.length === count) return possible;
  const byId = possible.filter(({ kind, heading }) => kind === "name" || isIdHeading(heading));
  if (byId.length === count) return byId;
  return lastIsWeight && possible.length === count + 1 && possible[count].kind === "whole"
    ? possible.slice(0, count)
    : undefined;
}
