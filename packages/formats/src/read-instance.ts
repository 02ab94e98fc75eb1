import { refuse } from "@groupmatch/core";
import { placingErrors } from "@groupmatch/core/internal";
import { type Opened, openFile } from "./containers/open-file.ts";
import { EdgeCollector } from "./edges/edge-collector.ts";
import { noteLookAlikes } from "./edges/look-alikes.ts";
import { readEdgeList } from "./edges/read-edge-list.ts";
import { readGraph } from "./edges/read-graph.ts";
import { readMatrix } from "./edges/read-matrix.ts";
import { readMatrixMarket } from "./edges/read-matrix-market.ts";
import type { GraphData } from "./graphs/graph-data.ts";
import { findLayout } from "./layout/find-layout.ts";
import type { ReadFormat, Reading, ReadOptions, ReadResult, Understanding } from "./options.ts";
import { refuseUnused } from "./refuse-unused.ts";
import { Table } from "./tables/table.ts";

type Content = Table | GraphData;
type Parser = (file: Opened, reading: Reading) => Promise<Content>;

const delimited: Parser = async ({ text }, reading) =>
  (await import("./containers/text-table.ts")).parseText(text, reading);

// Loaded on demand, so that reading a CSV never pays for an XML parser.
const PARSERS: Record<Exclude<ReadFormat, "edges" | "matrix" | "mtx">, Parser> = {
  csv: delimited,
  tsv: delimited,
  json: async ({ text }, reading) =>
    (await import("./containers/json.ts")).parseJson(text, reading),
  xlsx: async ({ bytes }, reading) =>
    (await import("./containers/workbook.ts")).parseWorkbook(bytes, reading),
  parquet: async ({ bytes }, reading) =>
    (await import("./containers/parquet.ts")).parseParquet(bytes, reading),
  graphml: async ({ text }, { file }) =>
    (await import("./graphs/graphml.ts")).parseGraphml(text, file),
  gexf: async ({ text }, reading) => (await import("./graphs/gexf.ts")).parseGexf(text, reading),
  gml: async ({ text }, { file }) => (await import("./graphs/gml.ts")).parseGml(text, file),
};

/** Reads a file's bytes or text. Throws an `InputError` with the place of a fault. */
export async function readInstance(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const opened = await openFile(input, options);
  const result = await readOpened(opened, options);
  return { ...result, notes: [...opened.notes, ...result.notes] };
}

/** The stages after opening: to a table or a graph, to a layout, and to edges. */
export async function readOpened(opened: Opened, options: ReadOptions): Promise<ReadResult> {
  const { file = "input" } = options;
  const { format } = opened;
  if (format === "gm" || !(format === "mtx" || Object.hasOwn(PARSERS, format))) {
    refuse(
      "unknown-format",
      `${file} is in the format ${format}, which is not read here`,
      "for .gm, use compile from @groupmatch/dsl",
    );
  }
  const reading = { ...options, file, notes: [], formulaOver: await formulaOf(options) };
  const content = format === "mtx" ? opened.text : await PARSERS[format](opened, reading);
  const edges = new EdgeCollector(reading);
  return placingErrors(
    () => ({ file }),
    () => {
      const layout = collect(content, edges, reading);
      const instance = edges.pack();
      const understood = { format, layout, columns: edges.columns, firstEdges: edges.first() };
      const notes = [...reading.notes, ...noteLookAlikes(instance)];
      const groupOrder = edges.builder.groups.names;
      return {
        instance,
        notes,
        understood,
        groupOrder,
        groupTimes: edges.windows?.endsOf(groupOrder),
      };
    },
  );
}

function collect(
  content: Content | string,
  edges: EdgeCollector,
  reading: Reading,
): Understanding["layout"] {
  if (typeof content === "string") {
    refuseUnused(reading, "mtx");
    readMatrixMarket(content, edges, reading);
    return "matrix";
  }
  if (!(content instanceof Table)) {
    refuseUnused(reading, "graph");
    readGraph(content, edges, reading);
    return "graph";
  }
  const layout = findLayout(content, reading);
  refuseUnused(reading, layout.kind);
  if (layout.kind === "edges") readEdgeList(layout, edges, reading);
  else readMatrix(layout, edges, reading);
  return layout.kind;
}

async function formulaOf(options: ReadOptions): Promise<Reading["formulaOver"]> {
  const { weightFormula, weightColumn, unitWeights } = options;
  if (weightFormula === undefined) return undefined;
  if (weightColumn !== undefined || unitWeights) {
    const remedy = "give one of --weight-formula, --weight-column and --unit-weights";
    refuse("bad-option", "the weights are named twice", remedy);
  }
  const { compileFormula } = await import("@groupmatch/dsl/internal");
  return (columns) => compileFormula(weightFormula, columns, "--weight-formula");
}
