import { refuse } from "@groupmatch/core";
import { isRecord } from "@groupmatch/core/internal";
import { looksLikeNumber } from "../cells/numbers.ts";
import type { Attributes } from "../graphs/graph-data.ts";
import { counts, isWhole } from "../layout/column-kinds.ts";
import { isWeightHeading, namesEnds } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import { recordTable, tableOfRecords, ValueTable } from "../tables/value-table.ts";

/** The table in lists, records or dictionaries, in each arrangement that pandas writes. */
export function tableOfJson(value: unknown, reading: Reading): ValueTable {
  if (Array.isArray(value) && value.length > 0) {
    if (value.every(isRecord)) return tableOfRecords(value, reading);
    if (value.every(Array.isArray)) {
      return new ValueTable(value, reading, (line, column) => ({
        file: `${reading.file}, row ${line}${column === undefined ? "" : `, item ${column + 1}`}`,
      }));
    }
  }
  const table = isRecord(value) ? tableOfDictionary(value, reading) : undefined;
  return (
    table ??
    refuse(
      "bad-json",
      "the file holds neither a graph nor a table",
      'write a list of records, a list of rows, { left: { right: weight } } or { "nodes": [...], "edges": [...] }',
    )
  );
}

function tableOfDictionary(root: Attributes, reading: Reading): ValueTable | undefined {
  const [keys, values] = [Object.keys(root), Object.values(root)];
  const { columns, index, data } = root;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    if (!Array.isArray(index)) return recordTable(columns, data, reading);
    return recordTable(
      ["", ...columns],
      data.map((row, i) => [index[i], ...row]),
      reading,
    );
  }
  const nested = keys.filter((key) => {
    const value = root[key];
    return Array.isArray(value) && value.some((item) => typeof item === "object" && item !== null);
  });
  if (nested.length === 1) {
    if (keys.length > 1) reading.notes.push(`read only "${nested[0]}" of ${reading.file}`);
    return tableOfJson(root[nested[0]], reading);
  }
  if (keys.length === 0 || nested.length > 0) return undefined;
  if (values.every(Array.isArray))
    return byColumn(
      keys,
      values.map((list) => ({ ...list })),
      reading,
    );
  if (!values.every(isRecord)) {
    return values.some(isRecord) ? undefined : tableOfRecords([root], reading);
  }

  const isText = (cell: unknown) => typeof cell === "string" && !looksLikeNumber(cell);
  const cells = values.map((inner) => Object.values(inner));
  const inner = Object.keys(values[0]);
  const isAsked = reading.format === "edges" || reading.leftColumn !== undefined;
  /** Of numbers alone: rows are numbered, and an edge list has its usual headings or repeats a name. */
  const isTable = (headings: string[], rows: string[], first: unknown[]) =>
    rows.every(isWhole) &&
    !headings.every(isWhole) &&
    (isAsked ||
      namesEnds(headings) ||
      headings.some(isWeightHeading) ||
      (counts(rows) &&
        rows.length > headings.length &&
        first.every(Number.isInteger) &&
        new Set(first).size < rows.length));
  const hasTextColumn = cells.some((list) => list.length > 0 && list.every(isText));
  if (hasTextColumn || isTable(keys, inner, cells[0])) return byColumn(keys, values, reading);
  if (
    cells.every((list) => list.some(isText)) ||
    isTable(
      inner,
      keys,
      cells.map(([first]) => first),
    )
  ) {
    return tableOfRecords(values, reading);
  }
  return byLeft(keys, values, reading);
}

function byColumn(headings: string[], columns: object[], reading: Reading): ValueTable {
  const keys = new Set(columns.flatMap((column) => Object.keys(column)));
  const rows = [...keys].map((key) => columns.map((column) => (column as Attributes)[key]));
  return recordTable(headings, rows, reading);
}

/** `{ left: { right: weight } }`, where a weight may also be networkx's attributes, or null. */
function byLeft(lefts: string[], edges: Attributes[], reading: Reading): ValueTable {
  reading.notes.push(`read the outer keys of ${reading.file} as the left vertices`);
  const records = lefts.flatMap((source, left) => [
    { source, target: "" },
    ...Object.entries(edges[left]).map(([target, weight]) => {
      if (weight === null || weight === "NaN") return { source: "", target };
      return { ...(isRecord(weight) ? weight : { weight }), source, target };
    }),
  ]);
  return tableOfRecords(records, reading, (index) => {
    const { source, target } = records[index];
    return [source, target].map((key) => `[${JSON.stringify(key)}]`).join("");
  });
}
