import { placingErrors, refuse } from "@groupmatch/core";
import { checkCount } from "../edges/numbered-lines.ts";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import { linesOf, split } from "./split-line.ts";
import { parseText } from "./text-table.ts";

const HEADINGS = ["left", "right", "weight", "time"];

/** A bipartite network of the KONECT collection, as an edge list whose first line stands for its header. */
export function parseKonect(text: string, reading: Reading): Table {
  const [first = "", second = ""] = text.trimStart().split(/\r\n?|\n/, 2);
  let [edges, width] = [0, 2];
  for (const [line] of linesOf(text)) {
    if (/^\s*[^\s%]/.test(line) && edges++ === 0) width = split(line, " ").length;
  }
  placingErrors(
    () => ({ file: reading.file, line: 1 }),
    () => {
      if (!/^%\s*bip\b/.test(first)) {
        const remedy =
          'start a bipartite network with `% bip`; read another with options.format = "edges" and options.leftVertex';
        refuse("not-bipartite", "the first line does not call this network bipartite", remedy);
      }
      if (/dynamic/.test(first) && reading.weightColumn === undefined && !reading.unitWeights) {
        const message =
          "a dynamic network adds and removes edges, and its third column holds no weights";
        refuse("bad-graph", message, "export the network at one moment");
      }
      const stated = /^%\s*(\d+)\s+\d+\s+\d+\s*$/.exec(second)?.[1];
      if (stated !== undefined) checkCount(edges, Number(stated), "edges");
    },
  );
  const header = HEADINGS.slice(0, Math.max(2, width)).join(" ");
  return parseText(text.replace(first, header), { ...reading, delimiter: " " });
}
