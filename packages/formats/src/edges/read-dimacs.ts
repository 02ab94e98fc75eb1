import { quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { checkCount, NumberedLines } from "./numbered-lines.ts";

const SHAPE =
  "write `p asn NODES ARCS`, then `n NODE` for each left vertex, then `a LEFT RIGHT COST`";

/** An assignment problem of the first DIMACS challenge. A vertex is named by its number. */
export function readDimacs(text: string, edges: EdgeCollector, reading: Reading): void {
  const { builder } = edges;
  const lines = new NumberedLines(edges, reading, ["cost", "value"]);
  let stated: { nodes: number; arcs: number } | undefined;
  let arcs = 0;

  /** Every node that no `n` line has named is a right vertex. */
  function addRights(nodes: number): void {
    for (let node = 1; node <= nodes; node++) {
      if (builder.lefts.idOf(String(node)) === undefined) builder.addRight(String(node));
    }
  }

  function readArc(words: string[], nodes: number): boolean {
    lines.checkLength(words, 4, SHAPE);
    if (arcs++ === 0) addRights(nodes);
    const [from, to] = [1, 2].map((field) => String(lines.whole(words, field, 1, nodes)));
    const [left, right] = [builder.lefts.idOf(from), builder.rights.idOf(to)];
    if (left === undefined || right === undefined) {
      refuse(
        "not-bipartite",
        `the arc from ${from} to ${to} does not lead from an \`n\` node to another`,
        SHAPE,
      );
    }
    lines.field = 3;
    return lines.addEdge(left, right, words[3]);
  }

  function read(words: string[]) {
    if (!stated && words[0] === "p" && words[1] === "asn") {
      lines.checkLength(words, 4, SHAPE);
      stated = { nodes: lines.whole(words, 2), arcs: lines.whole(words, 3) };
      lines.checkLimits(stated.nodes, stated.arcs);
      return "header";
    }
    if (stated && words[0] === "a") return readArc(words, stated.nodes) ? "read" : "dropped";
    if (!stated || words[0] !== "n" || arcs > 0) {
      const start = quote(words.slice(0, 2).join(" ").slice(0, 40));
      refuse("bad-graph", `${start} cannot start this line of an assignment problem`, SHAPE);
    }
    lines.checkLength(words, 2, SHAPE);
    builder.addLeft(String(lines.whole(words, 1, 1, stated.nodes)));
    return "read";
  }

  function finish(): void {
    if (!stated) refuse("bad-graph", "the file has no problem line", SHAPE);
    checkCount(arcs, stated.arcs, "arcs");
    if (arcs === 0) addRights(stated.nodes);
  }

  lines.readAll(text, ([first]) => first[0] === "c", read, finish);
  reading.account.columnsRead = 3;
  Object.assign(
    edges.columns,
    { left: "n lines", right: "other nodes" },
    !reading.unitWeights && { weight: "cost" },
  );
}
