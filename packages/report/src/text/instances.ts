import type { PackedInstance } from "@groupmatch/core";
import { edgeCount, sum } from "@groupmatch/core/internal";
import type { Step } from "@groupmatch/policies";
import { counted, countText } from "./numbers.ts";

export function sizeText({ graph, leftNames, rightNames, groupNames }: PackedInstance): string {
  const lefts = `${counted(leftNames.length, "left vertex", "left vertices")} in ${counted(groupNames.length, "group")}`;
  const seats = graph.capacity ? ` with ${counted(sum(graph.capacity), "seat")}` : "";
  return `${lefts}, ${counted(rightNames.length, "right vertex", "right vertices")}${seats}, ${counted(edgeCount(graph), "edge")}`;
}

const MOST_EDGES_LISTED = 6;

export function edgesText(edges: Step["accepted"]): string {
  const listed = edges
    .slice(0, MOST_EDGES_LISTED)
    .map(
      ({ left, right, weight, seat }) =>
        `${left} → ${right} (${weight}${seat ? `, seat ${seat}` : ""})`,
    );
  const more = edges.length - listed.length;
  return [...listed, ...(more > 0 ? [`and ${countText(more)} more`] : [])].join(", ");
}

/** A run as a table, headings first. */
export function stepRows(steps: readonly Step[]): string[][] {
  const hasTimes = steps.some((step) => step.time !== undefined);
  const rows = steps.map(({ group, time = 0, skipped, accepted, blocked }, index) => [
    String(index + 1),
    ...(hasTimes ? [time.toPrecision(4)] : []),
    group,
    skipped ? "(skipped)" : edgesText(accepted) || "(nothing)",
    edgesText(blocked),
  ]);
  return [["step", ...(hasTimes ? ["time"] : []), "group", "accepted", "blocked"], ...rows];
}
