import { placingErrors, refuse } from "@groupmatch/core";
import { counted } from "../account.ts";
import { checkCount } from "../edges/numbered-lines.ts";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import { linesOf, split } from "./split-line.ts";
import { parseText } from "./text-table.ts";

const HEADINGS = ["left", "right", "weight", "time"];

/** Reads a bipartite network of the KONECT collection, as an edge list with a header in place of its first line. */
export function parseKonect(text: string, reading: Reading): Table {
  const [first = "", second = ""] = text.trimStart().split(/\r\n?|\n/, 2);
  let [edges, unweighted, width] = [0, 0, 2];
  for (const [line] of linesOf(text)) {
    if (!/^\s*[^\s%]/.test(line)) continue;
    const { length } = split(line, " ");
    edges++;
    unweighted += Number(length === 2);
    width = Math.max(width, length);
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
  let body = text.replace(first, HEADINGS.slice(0, width).join(" "));
  if (width === 3 && unweighted > 0) {
    reading.notes.push(
      `${reading.file} gives no weight on ${counted(unweighted, "line")}, and that means 1`,
    );
    body = body.replace(/^[ \t]*\d+[ \t]+\d+(?=[ \t]*$)/gm, "$& 1");
  }
  return parseText(body, { ...reading, delimiter: " " });
}
