import { placingErrors, refuse } from "@groupmatch/core";
import { AccountKeeper } from "./account.ts";
import { type Opened, openFile } from "./containers/open-file.ts";
import { parseContent } from "./containers/parse-content.ts";
import { EdgeCollector } from "./edges/edge-collector.ts";
import { noteLookAlikes } from "./edges/look-alikes.ts";
import { readCapacities } from "./edges/read-capacities.ts";
import { readDimacs } from "./edges/read-dimacs.ts";
import { readEdgeList } from "./edges/read-edge-list.ts";
import { readGraph } from "./edges/read-graph.ts";
import { readMatrix } from "./edges/read-matrix.ts";
import { readMatrixMarket } from "./edges/read-matrix-market.ts";
import { readPajek } from "./edges/read-pajek.ts";
import { noteHeadings, noteSuspectNames } from "./edges/suspect-words.ts";
import { findLayout } from "./layout/find-layout.ts";
import type { ReadFormat, Reading, ReadOptions, ReadResult, Understanding } from "./options.ts";
import { refuseUnused } from "./refuse-unused.ts";
import { Table } from "./tables/table.ts";
import { withoutIgnoredColumns } from "./tables/without-columns.ts";

/** In these formats each line says what it is, so no layout has to be found. */
const LINE_READERS = { mtx: readMatrixMarket, dimacs: readDimacs, pajek: readPajek };

/**
 * Reads an instance from a file's bytes or text. Show the result's `notes` to whoever owns the
 * data.
 *
 * @throws An `InputError` with the place of a fault. A table that can be read in two ways is
 * refused, and the remedy names the option that settles it.
 *
 * @example
 * ```ts
 * const { instance, notes } = await readInstance(bytes, { file: "bids.csv", groupColumn: "day" });
 * ```
 */
export async function readInstance(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const opened = await openFile(input, options);
  const result = await readOpened(opened, options);
  return { ...result, notes: [...opened.notes, ...result.notes] };
}

/** Runs the stages after opening: it parses a table or a graph, finds a table's layout, and collects the edges. */
export async function readOpened(opened: Opened, options: ReadOptions): Promise<ReadResult> {
  const { file = "input", capacities } = options;
  const reading: Reading = {
    ...options,
    file,
    capacityColumn: capacities ? undefined : options.capacityColumn,
    notes: [],
    account: new AccountKeeper(),
    formulaOver: await formulaOf(options),
  };
  const edges = new EdgeCollector(reading);
  const layout = await collect(opened, edges, reading);
  if (capacities) await readCapacities(capacities, options.capacityColumn, edges, reading);
  const { notes, account } = reading;
  notes.unshift(...account.notes(file));
  const instance = inFile(reading, () => edges.pack());
  noteHeadings(edges.columns, reading);
  noteSuspectNames(instance, reading);
  const format = opened.format as ReadFormat;
  const groupOrder = edges.builder.groups.names;
  return {
    instance,
    notes: [...notes, ...noteLookAlikes(instance)],
    understood: { format, layout, columns: edges.columns, firstEdges: edges.first() },
    account: account.toAccount(),
    groupOrder,
    groupTimes: edges.windows?.endsOf(groupOrder),
  };
}

const inFile = <Result>({ file }: Reading, work: () => Result): Result =>
  placingErrors(() => ({ file }), work);

async function collect(
  opened: Opened,
  edges: EdgeCollector,
  reading: Reading,
): Promise<Understanding["layout"]> {
  const { format, text } = opened;
  if (format === "mtx" || format === "dimacs" || format === "pajek") {
    inFile(reading, () => refuseUnused(reading, format));
    LINE_READERS[format](text, edges, reading);
    return format === "mtx" ? "matrix" : "graph";
  }
  const content =
    (await parseContent(opened, reading)) ??
    refuse(
      "unknown-format",
      `${reading.file} is in the format ${format}, which is not read here`,
      "for .gm, use compile from @groupmatch/dsl",
    );
  if (!(content instanceof Table)) {
    inFile(reading, () => refuseUnused(reading, "graph"));
    inFile(reading, () => readGraph(content, edges, reading));
    return "graph";
  }
  const table = inFile(reading, () => withoutIgnoredColumns(content, reading));
  const layout = inFile(reading, () => findLayout(table, reading));
  inFile(reading, () => refuseUnused(reading, layout.kind));
  await table.load(layout.kind === "edges" ? layout.usedColumns : undefined);
  inFile(reading, () =>
    layout.kind === "edges"
      ? readEdgeList(layout, edges, reading)
      : readMatrix(layout, edges, reading),
  );
  return layout.kind;
}

async function formulaOf(options: ReadOptions): Promise<Reading["formulaOver"]> {
  const { weightFormula, weightColumn, unitWeights } = options;
  if (weightFormula === undefined) return undefined;
  if (weightColumn !== undefined || unitWeights) {
    const remedy =
      "give one of options.weightFormula, options.weightColumn and options.unitWeights";
    refuse("bad-option", "the weights are named twice", remedy);
  }
  const { compileFormula } = await import("@groupmatch/dsl/internal");
  return (columns) => compileFormula(weightFormula, columns, "options.weightFormula");
}
