import { placingErrors, quote, refuse } from "@groupmatch/core";
import { unescaped } from "../cells/entities.ts";
import { looksLikeNumber } from "../cells/numbers.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { checkCount, NumberedLines } from "./numbered-lines.ts";

const SHAPE =
  "write `*Vertices ALL LEFT`, the labels, and then `*Edges`, `*Edgeslist` or `*Matrix`";

/** Reads a two-mode network, whose first mode is the left side. A vertex without a label is named by its number. */
export function readPajek(text: string, edges: EdgeCollector, reading: Reading): void {
  const { builder } = edges;
  const lines = new NumberedLines(edges, reading, ["value", "weight"]);
  const labels = new Map<number, { name: string; line: number | undefined }>();
  let section = "";
  let [all, lefts] = [0, 0];
  let hasVertices = false;
  /** So many cells of the current `*Matrix` section have been read. */
  let cells = 0;

  function addVertices(): void {
    hasVertices = true;
    for (let vertex = 1; vertex <= all; vertex++) {
      const { name = String(vertex), line } = labels.get(vertex) ?? {};
      placingErrors(
        () => ({ file: reading.file, line }),
        () => (vertex <= lefts ? builder.addLeft(name) : builder.addRight(name)),
      );
    }
  }

  function endSection(): void {
    if (section === "vertices") addVertices();
    if (section === "matrix") checkCount(cells, lefts * (all - lefts), "cells");
    cells = 0;
  }

  function startSection(words: string[]): void {
    endSection();
    section = words[0].slice(1).toLowerCase();
    const isKnown = hasVertices ? /^((edges|arcs)(list)?|matrix)$/ : /^(network|vertices)$/;
    if (!isKnown.test(section)) {
      refuse("bad-graph", `the section ${quote(words[0].slice(0, 40))} is not read here`, SHAPE);
    }
    if (section !== "vertices") return;
    if (words.length < 3) {
      const remedy = "put the left vertices first, and their count after the count of all";
      refuse(
        "not-bipartite",
        "this network has one mode, so it does not say which vertices are left",
        remedy,
      );
    }
    all = lines.whole(words, 1);
    lefts = lines.whole(words, 2, 0, all);
    lines.checkLimits(all, 0);
  }

  /** The ends are numbered from 1, and may come either way round. */
  function addEdge(one: number, other: number, weight: string): boolean {
    const [left, right] = [Math.min(one, other), Math.max(one, other)];
    if (left > lefts || right <= lefts) {
      const message = `the vertices ${one} and ${other} are in the same mode`;
      refuse("not-bipartite", message, `join one of the first ${lefts} vertices to a later one`);
    }
    return lines.addEdge(left - 1, right - lefts - 1, weight);
  }

  /** Reads one line of a matrix. Each left vertex has a row, which may run over several lines. */
  function readCells(words: string[]): void {
    const width = all - lefts;
    for (const [field, word] of words.entries()) {
      lines.field = field;
      const cell = cells++;
      if (cells > lefts * width) checkCount(cells, lefts * width, "cells");
      if (Number(word) !== 0) lines.addEdge(Math.floor(cell / width), cell % width, word);
    }
  }

  function read(words: string[], written: string) {
    if (words[0][0] === "*") {
      startSection(words);
      return "header";
    }
    if (section === "" || section === "network")
      refuse("bad-graph", "this line comes before the vertices", SHAPE);
    edges.unit = /list|matrix/.test(section) ? "cell" : "row";
    if (section === "matrix") {
      readCells(words);
      return "read";
    }
    const vertex = lines.whole(words, 0, 1, all);
    if (section === "vertices") {
      if (labels.has(vertex))
        refuse("duplicate", `the vertex ${vertex} is listed twice`, "remove one line");
      const [, quoted, bare] = /^\s*\d+\s+(?:"(.*?)"(?!\S)|(\S+))/.exec(written) ?? [];
      labels.set(vertex, {
        name: unescaped(quoted || bare || String(vertex)),
        line: edges.place().line,
      });
    } else if (section.endsWith("list")) {
      for (let field = 1; field < words.length; field++)
        addEdge(vertex, lines.whole(words, field, 1, all), "1");
    } else {
      const other = lines.whole(words, 1, 1, all);
      lines.field = 2;
      // Without a weight, a drawing's attributes such as `c Blue` may follow at once.
      const isAttribute =
        words.length > 3 && /^[a-z]+\d?$/i.test(words[2]) && !looksLikeNumber(words[2]);
      if (!addEdge(vertex, other, isAttribute ? "1" : (words[2] ?? "1"))) return "dropped";
    }
    return "read";
  }

  function finish(): void {
    if (!hasVertices) refuse("bad-graph", "the file ends before its edges", SHAPE);
    endSection();
  }

  lines.readAll(text, ([first]) => first[0] === "%", read, finish);
  reading.account.columnsRead = 3;
  Object.assign(edges.columns, { left: "first mode", right: "second mode" });
}
