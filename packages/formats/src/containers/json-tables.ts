import { quote, refuse } from "@groupmatch/core";
import { isRecord } from "@groupmatch/core/internal";
import { looksLikeNumber } from "../cells/numbers.ts";
import type { Attributes } from "../graphs/graph-data.ts";
import { counts, isWhole } from "../layout/column-kinds.ts";
import { chosenColumns, fold, isSeries, isWeightHeading, namesEnds } from "../layout/headings.ts";
import { type Clue, judge } from "../layout/judge.ts";
import type { Reading } from "../options.ts";
import { namesFirst, recordTable, tableOfRecords, ValueTable } from "../tables/value-table.ts";

/** Finds the table in lists, records or dictionaries, in each arrangement that pandas writes. */
export function tableOfJson(value: unknown, reading: Reading): ValueTable {
  if (Array.isArray(value) && value.length > 0) {
    if (value.every(isRecord)) return tableOfRecords(value, reading);
    if (value.every(Array.isArray)) {
      return new ValueTable(value, (line, column) => ({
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
  const keys = namesFirst(Object.keys(root));
  const values = keys.map((key) => root[key]);
  const { columns, index, data, schema } = root;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    if (!Array.isArray(index)) return recordTable(columns, data, reading);
    // An index of several levels has a list for each row.
    const levels = index.map((label) => [label].flat());
    const unnamed = (levels[0] ?? [""]).map(() => "");
    const rows = data.map((row, i) => [...(levels[i] ?? unnamed), ...row]);
    const table = recordTable([...unnamed, ...columns], rows, reading);
    if (unnamed.length === 1) table.indexColumns = [0];
    return table;
  }
  if (
    isRecord(schema) &&
    Array.isArray(schema.primaryKey) &&
    Array.isArray(data) &&
    data.length > 0
  ) {
    const { primaryKey } = schema;
    const table = tableOfJson(data, reading);
    table.indexColumns = table.head[0].cells.flatMap((heading, at) =>
      primaryKey.includes(heading) ? at : [],
    );
    return table;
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

  return judgeDictionaries(keys, values, reading)();
}

/** Dictionaries in a dictionary are pandas' columns, pandas' rows, or each left vertex's edges. */
function judgeDictionaries(
  keys: string[],
  values: Attributes[],
  reading: Reading,
): () => ValueTable {
  const inner = Object.keys(values[0]);
  const lists = values.map((each) => Object.values(each));
  const isText = (cell: unknown) => typeof cell === "string" && !looksLikeNumber(cell);
  const chosen = chosenColumns(reading).map(fold);
  const isChosenByNumber = isWhole(reading.leftColumn ?? "");
  const isEven = values.every(
    (each) => Object.keys(each).length === inner.length && inner.every((key) => key in each),
  );

  /** Gives the clues that these keys head columns of numbers: the rows are numbered, and it looks like an edge list. */
  function tableClues(headings: string[], rows: string[], first: unknown[]): Clue[] {
    const mayBeTable = rows.every(isWhole) && !headings.every(isWhole);
    const isIndexed = mayBeTable && isEven && counts(rows) && headings.length > 1;
    const repeats =
      rows.length > headings.length &&
      first.every(Number.isInteger) &&
      new Set(first).size < rows.length;
    return [
      [
        "named",
        mayBeTable && headings.some((heading) => chosen.includes(fold(heading))),
        "an option names one",
      ],
      [
        "named",
        mayBeTable && (namesEnds(headings) || headings.some(isWeightHeading)),
        "they are usual ones",
      ],
      [
        "likely",
        mayBeTable && reading.format === "edges",
        "the others are numbers, and it is to be an edge list",
      ],
      [
        rows[0] === "0" && (isChosenByNumber || headings.length === 3) && !isSeries(headings)
          ? "likely"
          : "possible",
        isIndexed && (repeats || isChosenByNumber),
        "the others count up, as the rows of an edge list do",
      ],
      ["possible", mayBeTable && isEven && isChosenByNumber, "the others are numbers"],
    ];
  }

  const hasTextColumn = lists.some((list) => list.length > 0 && list.every(isText));
  return judge<() => ValueTable>(
    { code: "ambiguous-layout", subject: "the dictionary", place: { file: reading.file } },
    [
      {
        value: () => byColumn(keys, values, reading),
        called: "columns under the outer keys",
        chosenBy: `options.leftColumn = ${quote(keys[0])}`,
        clues: [
          ["certain", hasTextColumn, "one holds only text"],
          ...tableClues(keys, inner, lists[0]),
        ],
      },
      {
        value: () => tableOfRecords(values, reading),
        called: "columns under the inner keys",
        chosenBy: `options.leftColumn = ${quote(inner[0] ?? "")}`,
        clues: [
          [
            "certain",
            !hasTextColumn && lists.every((list) => list.some(isText)),
            "each record holds text",
          ],
          ...tableClues(
            inner,
            keys,
            lists.map(([first]) => first),
          ),
        ],
      },
      {
        value: () => byLeft(keys, values, reading),
        called: "the edges of each outer key",
        chosenBy: 'options.leftColumn = "source"',
        clues: [
          ["possible", true, "its keys can be vertices"],
          [
            "named",
            chosen.some(
              (name) =>
                /^(source|target)$/.test(name) && ![...keys, ...inner].map(fold).includes(name),
            ),
            "an option names their source or target",
          ],
        ],
      },
    ],
    reading,
  );
}

function byColumn(headings: string[], columns: object[], reading: Reading): ValueTable {
  const keys = new Set(columns.flatMap((column) => Object.keys(column)));
  const rows = [...keys].map((key) => columns.map((column) => (column as Attributes)[key]));
  return recordTable(headings, rows, reading);
}

/** Reads `{ left: { right: weight } }`, where a weight may also be networkx's attributes, or null. */
function byLeft(lefts: string[], edges: Attributes[], reading: Reading): ValueTable {
  reading.notes.push(
    `read the outer keys of ${reading.file} as "source", and the inner keys as "target"; if some keys are headings, give one to options.leftColumn`,
  );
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
