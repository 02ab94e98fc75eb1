import { InputError } from "@groupmatch/core";
import { isNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import { columnsOf, indexFirst } from "./column-kinds.ts";
import { type EdgeListLayout, edgeListLayout } from "./edge-list-layout.ts";
import { mayHaveHeader } from "./header.ts";
import { isChoiceHeading, listed } from "./headings.ts";
import { type Candidate, judge } from "./judge.ts";
import { layoutClues } from "./layout-clues.ts";
import { type MatrixLayout, matrixLayout } from "./matrix-layout.ts";
import { type Outline, outline } from "./outline.ts";
import { sideColumnsOf } from "./side-columns.ts";
import { cellsAfterSize, sizedLayout } from "./stated-size.ts";

export type Layout = EdgeListLayout | MatrixLayout;

const EDGE_LIST_OPTIONS = [
  "leftColumn",
  "rightColumn",
  "weightColumn",
  "timeColumn",
  "window",
  "unitWeights",
] as const;

/** Tells an edge list from a matrix, by the options or else by the first rows. */
export function findLayout(table: Table, reading: Reading): Layout {
  const { file, notes, account } = reading;
  const found = outline(table, reading) ?? refuseEmpty(file);
  const { top, below } = found;
  for (const { line } of found.above) account.leaveOut("title", () => table.placeOf(line));
  const isHeaderAlone = below.length === 0 && top.cells.length > 2 && !top.cells.some(isNumber);
  if (isHeaderAlone) notes.push(`${file} has a header and no rows`);
  const asked = askedLayout(found, reading) ?? (isHeaderAlone ? "matrix" : undefined);
  if (!asked) refuseChoices(found);
  if (asked === "edges") return edgeListLayout(found, reading);

  const hasHeader = !table.isBareArray && mayHaveHeader(found, reading);
  const columns = hasHeader
    ? columnsOf(top.cells, below, table.indexColumns)
    : columnsOf(undefined, [top, ...below]);
  const sides = sideColumnsOf(columns, reading);
  const sized = cellsAfterSize(found);
  const clues = layoutClues(found, indexFirst(columns), sides, reading);
  const isEven = below.every(({ cells }) => cells.length === top.cells.length);
  const edges: Candidate<() => Layout> = {
    value: () => edgeListLayout(found, reading),
    called: "an edge list",
    chosenBy: 'options.format = "edges"',
    clues: Object.values(clues.edges),
  };
  const matrix: Candidate<() => Layout> = {
    value() {
      const rows = sides.capacity ? "" : ", with a row for each left vertex";
      const mayListEdges = columns.length <= 3 && columns.slice(0, 2).every((it) => it.mayBeIds);
      const otherwise = mayListEdges ? '; options.format = "edges" reads an edge in each row' : "";
      if (!asked) notes.push(`read ${file} as a matrix${rows}${otherwise}`);
      return matrixLayout(found, sides, reading);
    },
    called: "a matrix",
    chosenBy: 'options.format = "matrix"',
    clues: [
      ...Object.values(clues.matrix),
      ["named", asked === "matrix", "an option says so"],
      ["likely", sized !== undefined && isEven, "its first row is as long as the others"],
    ],
  };
  const afterSize = (sized ? [sized] : []).map(
    (cells): Candidate<() => Layout> => ({
      value: () => sizedLayout(found, cells, reading),
      called: "a size and then a matrix",
      chosenBy: 'options.format = "matrix" after removing the size',
      clues: [[isEven ? "likely" : "certain", true, "as many cells follow as its first row says"]],
    }),
  );
  const question = {
    code: "ambiguous-layout",
    subject: "the table",
    place: table.placeOf(top.line),
  };
  const mayBeEdges = !asked && (!sized || isEven);
  return judge(question, [...(mayBeEdges ? [edges] : []), matrix, ...afterSize], reading)();
}

function askedLayout({ isNamed }: Outline, reading: Reading): Layout["kind"] | undefined {
  const { format, labels } = reading;
  if (format === "edges" || format === "matrix") return format;
  if (isNamed || EDGE_LIST_OPTIONS.some((option) => reading[option] !== undefined)) return "edges";
  return labels === undefined ? undefined : "matrix";
}

/** Refuses columns such as "Choice 1" and "Choice 2", whose cells name right vertices and give no weights. */
function refuseChoices({ table, top }: Outline): void {
  const choices = top.cells.filter(isChoiceHeading);
  if (choices.length < 2) return;
  table.fail(
    top.line,
    top.cells.indexOf(choices[0]),
    "ranked-choices",
    `the columns ${listed(choices)} seem to name choices, and not to hold weights`,
    'write a row of left,right,weight for each choice; if the cells are weights, give options.format = "matrix"',
  );
}

function refuseEmpty(file: string): never {
  throw new InputError({
    code: "empty-file",
    message: "the file has no rows",
    remedy: "start it with left,right,weight, or give a matrix",
    place: { file, line: 1 },
  });
}
