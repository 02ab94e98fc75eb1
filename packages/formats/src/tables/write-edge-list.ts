import { edgeCount, type PackedInstance, readingOrder } from "@groupmatch/core";
import { readingRanks } from "@groupmatch/core/internal";
import { stringify } from "#csv-stringify";
import { escapeFormula } from "../cells/escape-formula.ts";
import type { WriteResult } from "../options.ts";
import { refuseNames } from "../refuse-names.ts";

/** Writes rows as CSV that a spreadsheet shows as they are. */
export function writeRows(
  rows: readonly (readonly (string | number | null)[])[],
  delimiter = ",",
): string {
  const cast = { string: escapeFormula };
  // A reader trims what is not in quotes, and may take any of these marks for the delimiter.
  return stringify(rows as unknown[], { delimiter, cast, quoted_match: /^\s|\s$|[\r\n;\t,|]/ });
}

export function writeEdgeList(instance: PackedInstance, delimiter: string): WriteResult {
  const { graph, groups, groupNames, leftNames, rightNames, arrivals } = instance;
  refuseNames(instance, "CSV", /^$|[\0\p{Cs}]/u);
  const cellOf = (name: string) => writeRows([[name]], delimiter).slice(0, -1);
  const cells = (names: readonly string[]) =>
    names.map((name) => (/^\w+$/.test(name) ? name : cellOf(name)));
  const [groupCells, leftCells, rightCells] = [groupNames, leftNames, rightNames].map(cells);
  const groupRank = readingRanks(groupNames);
  const lefts = readingOrder(leftNames).sort(
    (a, b) => groupRank[groups.partOf[a]] - groupRank[groups.partOf[b]],
  );
  const row = (...all: (string | number)[]) => `${all.join(delimiter)}\n`;
  const ifSeated = (cell: string | number = "") => (graph.capacity ? [cell] : []);

  const lines = [row("group", "left", "right", "weight", ...ifSeated("capacity"))];
  for (const left of lefts) {
    const start = [groupCells[groups.partOf[left]], leftCells[left]];
    const rows: string[] = [];
    for (let edge = graph.firstEdge[left]; edge < graph.firstEdge[left + 1]; edge++) {
      const right = graph.edgeRight[edge];
      rows.push(
        row(
          ...start,
          rightCells[right],
          graph.edgeWeight[edge],
          ...ifSeated(graph.capacity?.[right]),
        ),
      );
    }
    lines.push(rows.join("") || row(...start, "", "", ...ifSeated()));
  }
  const used = new Set(graph.edgeRight.subarray(0, edgeCount(graph)));
  for (const [right, cell] of rightCells.entries()) {
    if (!used.has(right)) lines.push(row("", "", cell, "", ...ifSeated(graph.capacity?.[right])));
  }

  const notes =
    arrivals.kind === "uniform"
      ? []
      : [`CSV cannot hold the arrival model (${arrivals.kind}), so it was left out`];
  if (
    [groupNames, leftNames, rightNames].some((names) =>
      names.some((name) => escapeFormula(name) !== name),
    )
  ) {
    notes.push(
      "names that a spreadsheet would run as formulas start with ', which groupmatch drops on reading",
    );
  }
  return { text: lines.join(""), notes };
}
