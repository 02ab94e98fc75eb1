import { didYouMean, quote } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import { type Column, canHoldVertices, columnsHeaded, indexFirst } from "./column-kinds.ts";
import {
  chosenColumns,
  isColumnNumber,
  isIdHeading,
  isSeries,
  isWeightHeading,
  listed,
} from "./headings.ts";
import { type Candidate, judge } from "./judge.ts";
import type { Outline } from "./outline.ts";

export type Role = "left" | "right" | "weight" | "group" | "time" | "clock" | "capacity";

/** Gives an edge list's columns their roles: by an option, else by a usual heading, else by what they hold. */
export function assignRoles(
  found: Outline,
  all: readonly Column[],
  usualEnds: readonly string[] | undefined,
  reading: Reading,
): { columns: Record<Role, number>; usedColumns: number[] } {
  const { unitWeights, weightFormula, window, file, notes } = reading;
  const fail = (message: string, remedy: string): never =>
    found.table.fail(found.top.line, undefined, "no-column", message, remedy);
  const names = all.map(({ name }) => name);
  const locate = columnFinder(found, all, reading);
  const needsWeight = !unitWeights && weightFormula === undefined;
  const columns: Record<Role, number> = {
    left: locate("left", reading.leftColumn, usualEnds?.[0] ?? "left"),
    right: locate("right", reading.rightColumn, usualEnds?.[1] ?? "right"),
    weight: needsWeight ? locate("weight", reading.weightColumn, "weight") : -1,
    group: window === undefined ? locate("group", reading.groupColumn, "group") : -1,
    time: window === undefined ? -1 : locate("time", reading.timeColumn ?? "time", "time"),
    clock: -1,
    capacity: -1,
  };
  // An option that turns the sides round takes the other end's usual column.
  if (columns.left === columns.right && reading.leftColumn === undefined) columns.left = -1;
  if (columns.left === columns.right && reading.rightColumn === undefined) columns.right = -1;
  // Spaces part a date from its time of day, and so do some spreadsheets.
  const [days, clocks] = columns.time === -1 ? [] : all.slice(columns.time);
  const hasClock = clocks?.cells.every((cell) => /^\d\d?:\d\d/.test(cell));
  if (days?.kind === "time" && !days.cells[0].includes(":") && hasClock)
    columns.clock = clocks.index;
  const capacity = locate("capacity", reading.capacityColumn, "capacity");
  const isTaken = Object.values(columns).includes(capacity);
  if (!isTaken || reading.capacityColumn !== undefined) columns.capacity = capacity;

  const byFormula = reading.formulaOver?.(names).columns ?? [];
  const used = () =>
    [...new Set([...Object.values(columns), ...byFormula])].filter((at) => at >= 0);
  const free = () =>
    indexFirst(all).filter(({ index, kind }) => kind !== "index" && !used().includes(index));
  const guessed: string[] = [];
  const guess = (role: Role, { index, name }: Column) => {
    columns[role] = index;
    guessed.push(`${quote(name)} as the ${role === "weight" ? role : `${role} vertex`}`);
  };

  const open = (["left", "right"] as const).filter((role) => columns[role] === -1);
  const isWeightOpen = needsWeight && columns.weight === -1;
  if (open.length > 0) {
    const candidates = endsCandidates(free(), open, isWeightOpen, columns.weight);
    if (candidates.length === 0) {
      const remedy = `the columns are ${listed(names)}: choose with options.leftColumn, options.rightColumn and options.weightColumn, or give words their weights with options.values`;
      fail("it is not clear which columns hold the left and the right vertices", remedy);
    }
    const place = found.table.placeOf(found.top.line);
    const question = { code: "no-column", subject: `the ${open.join(" and ")} side`, place };
    for (const [i, column] of judge(question, candidates, reading).entries())
      guess(open[i], column);
  }
  if (isWeightOpen) {
    const choices = weightChoices(free());
    if (choices.length === 1) guess("weight", choices[0]);
    else if (free().some(({ kind }) => kind !== "empty" && kind !== "time")) {
      const isOneOfSeveral = choices.length > 1;
      const some = isOneOfSeveral ? choices.map(({ name }) => name) : names;
      fail(
        isOneOfSeveral
          ? "several columns can hold the weights"
          : "no column holds numbers for the weights",
        `choose from ${listed(some)} with options.weightColumn, or use options.weightFormula, options.values or options.unitWeights`,
      );
    } else notes.push(`${file} has no column of weights, so every edge weighs 1`);
  }
  if (guessed.length > 0) {
    const byNumber = all.every(({ heading }) => heading === "") ? "column " : "";
    notes.push(
      `took ${byNumber}${guessed.join(", ")} in ${file}; options.leftColumn and its like choose others`,
    );
  }
  return { columns, usedColumns: used() };
}

/** Gives a function that finds the index of the column that an option names, or else of the usual heading, or −1. */
function columnFinder({ table, top }: Outline, all: readonly Column[], reading: Reading) {
  // No column has the number 0, so beside `leftColumn: "0"` all digits are headings.
  const areNumbersHeadings = chosenColumns(reading).includes("0");

  function byHeading(name: string): number {
    const [first, second] = columnsHeaded(all, name);
    if (second) {
      const message = `two columns are called ${quote(name)}`;
      table.fail(top.line, second.index, "duplicate", message, "rename one of them");
    }
    return first?.index ?? -1;
  }

  return (role: Role, given: string | undefined, usual: string): number => {
    if (given === undefined) return byHeading(usual);
    if (isColumnNumber(given, all.length) && !areNumbersHeadings) {
      const other = all.find(
        ({ heading, index }) => heading === given && index !== Number(given) - 1,
      );
      if (other) {
        reading.notes.push(
          `options.${role}Column = "${given}" is a column's number; the column called ${quote(given)} is number ${other.index + 1}`,
        );
      }
      return Number(given) - 1;
    }
    const index = byHeading(given);
    if (index !== -1) return index;
    const names = all.map(({ name }) => name);
    const choose = `choose from ${listed(names)} with options.${role}Column`;
    const guess = didYouMean(given, names);
    const remedy = guess ? `${guess} Then ${choose}` : choose;
    return table.fail(
      top.line,
      undefined,
      "no-column",
      `there is no column ${quote(given)}`,
      remedy,
    );
  };
}

const isNumeric = ({ kind }: Column): boolean => kind === "number" || kind === "whole";

/** Gives each set of free columns that a clue marks as the `open` ends. `weight` is the weights' column, or −1. */
function endsCandidates(
  free: readonly Column[],
  open: readonly Role[],
  isWeightOpen: boolean,
  weight: number,
): Candidate<Column[]>[] {
  const count = open.length;
  const filled = free.filter((column) => canHoldVertices(column) || isNumeric(column));
  const named = filled.filter(({ kind }) => kind === "name");
  const others = filled.filter(
    (column) => column.kind === "name" || !isWeightHeading(column.heading),
  );
  const possible = others.filter(canHoldVertices);
  const withGaps = others.filter((column) => canHoldVertices(column) || column.mayBeIds);
  const marked = withGaps.filter(({ kind, heading }) => kind === "name" || isIdHeading(heading));
  const asText = withGaps.filter(({ isStoredAsText }) => isStoredAsText);
  // The usual order is left, right and weight, and only text may follow.
  const [leading, after] = [filled.slice(0, count), filled.slice(count)];
  const hasWeightNext = isWeightOpen
    ? after.length > 0 && isNumeric(after[0])
    : weight > (leading.at(-1)?.index ?? Infinity) && after.every(({ index }) => index > weight);
  const isInUsualOrder =
    hasWeightNext &&
    !isSeries(filled.slice(0, 3).map(({ heading }) => heading)) &&
    leading.every((column) => withGaps.includes(column)) &&
    after.slice(Number(isWeightOpen)).every(({ kind }) => kind === "name");
  const leavesWeight = (ends: Column[]) =>
    !isWeightOpen ||
    filled.length === count ||
    filled.some((column) => !ends.includes(column) && isNumeric(column));

  // In `id,who,bid,car`, the first column only counts the rows.
  const mayBeCounter =
    named.length === count && !named.includes(leading[0]) && named.includes(leading[1]);
  const areCalledIds = leading.every(({ heading }) => isIdHeading(heading));
  const orderStrength = areCalledIds ? "named" : mayBeCounter ? "possible" : "likely";

  const sets = [
    ["likely", named, "no other column holds names"],
    ["possible", possible, "no other column can hold vertices"],
    ["possible", possible.length < count ? withGaps : [], "no other column can hold vertices"],
    ["likely", named.length < count ? marked : [], "they hold names, or are called ids"],
    [
      "possible",
      leavesWeight(asText) && named.length < count ? asText : [],
      "they are stored as text",
    ],
    [orderStrength, isInUsualOrder ? leading : [], "they come first, and the weights next"],
  ] as const;
  const candidates = new Map<string, Candidate<Column[]>>();
  for (const [strength, ends, says] of sets) {
    if (ends.length !== count) continue;
    const called = ends.map(({ name }) => `column ${quote(name)}`).join(" and ");
    const chosenBy = ends
      .map(({ index }, i) => `options.${open[i]}Column = "${index + 1}"`)
      .join(", ");
    const clues = [...(candidates.get(chosenBy)?.clues ?? []), [strength, true, says] as const];
    candidates.set(chosenBy, { value: [...ends], called, chosenBy, clues });
  }
  return [...candidates.values()];
}

function weightChoices(free: readonly Column[]): Column[] {
  const numeric = free.filter((column) => isNumeric(column) && !isIdHeading(column.heading));
  const usual = free.filter(({ heading }) => isWeightHeading(heading));
  const isPlainlyWeight =
    usual.length === 1 && /^(value|score|w|wt|weights)$/i.test(usual[0].heading);
  return numeric.length === 0 || (numeric.length > 1 && isPlainlyWeight) ? usual : numeric;
}
