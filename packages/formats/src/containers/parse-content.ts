import type { GraphData } from "../graphs/graph-data.ts";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import type { Opened } from "./open-file.ts";

type Parser = (file: Opened, reading: Reading) => Promise<Table | GraphData>;

const delimited: Parser = async ({ text }, reading) =>
  (await import("./text-table.ts")).parseText(text, reading);

// Each parser is loaded on demand, so that reading a CSV never loads an XML parser.
const PARSERS: { readonly [Format in Opened["format"]]?: Parser } = {
  csv: delimited,
  tsv: delimited,
  konect: async ({ text }, reading) => (await import("./konect.ts")).parseKonect(text, reading),
  json: async ({ text }, reading) => (await import("./json.ts")).parseJson(text, reading),
  xlsx: async ({ bytes }, reading) => (await import("./workbook.ts")).parseWorkbook(bytes, reading),
  parquet: async ({ bytes }, reading) =>
    (await import("./parquet.ts")).parseParquet(bytes, reading),
  npy: async ({ bytes }, reading) => (await import("./npy.ts")).parseNpy(bytes, reading),
  graphml: async ({ text }, { file }) =>
    (await import("../graphs/graphml.ts")).parseGraphml(text, file),
  gexf: async ({ text }, reading) => (await import("../graphs/gexf.ts")).parseGexf(text, reading),
  gml: async ({ text }, { file }) => (await import("../graphs/gml.ts")).parseGml(text, file),
};

/** Gives the table or the graph in a file, or undefined if its format holds neither. */
export async function parseContent(
  opened: Opened,
  reading: Reading,
): Promise<Table | GraphData | undefined> {
  return Object.hasOwn(PARSERS, opened.format)
    ? PARSERS[opened.format]?.(opened, reading)
    : undefined;
}
