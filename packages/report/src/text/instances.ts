import { arrivalsIn, edgeCount, type PackedInstance } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Step } from "@groupmatch/policies";
import { counted, countText } from "./numbers.ts";

export function sizeText({
  graph,
  leftNames,
  rightNames,
  groupNames,
  demand,
}: PackedInstance): string {
  const lefts = `${counted(leftNames.length, "left vertex", "left vertices")} in ${counted(groupNames.length, demand ? "kind" : "group")}`;
  const seats = graph.capacity ? ` with ${counted(sum(graph.capacity), "seat")}` : "";
  const arrivals = demand ? `; a demand of ${counted(arrivalsIn(demand), "arrival")}` : "";
  return `${lefts}, ${counted(rightNames.length, "right vertex", "right vertices")}${seats}, ${counted(edgeCount(graph), "edge")}${arrivals}`;
}

const MOST_LISTED = 6;

export function listText<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
  most = MOST_LISTED,
): string {
  const more = items.length - most;
  return [
    ...items.slice(0, most).map(textOf),
    ...(more > 0 ? [`and ${countText(more)} more`] : []),
  ].join(", ");
}

export const edgesText = (edges: Step["accepted"]): string =>
  listText(
    edges,
    ({ left, right, weight, seat }) =>
      `${left} → ${right} (${weight}${seat ? `, seat ${seat}` : ""})`,
  );

const releasedText = ({ released = {} }: Step): string =>
  listText(Object.entries(released), ([right, seats]) =>
    seats > 1 ? `${right} ×${seats}` : right,
  );

/** Gives a run as a table, headings first. */
export function stepRows(steps: readonly Step[]): string[][] {
  const hasTimes = steps.some((step) => step.time !== undefined);
  const isGuarded = steps.some((step) => step.released !== undefined);
  const rows = steps.map((step, index) => [
    String(index + 1),
    ...(hasTimes ? [timeText(step.time ?? 0)] : []),
    step.group,
    ...(isGuarded ? [releasedText(step), String(Number(step.due?.toPrecision(6)))] : []),
    step.skipped ? "(skipped)" : edgesText(step.accepted) || "(nothing)",
    ...(isGuarded ? [step.overridden ? "overridden" : ""] : []),
    edgesText(step.blocked),
  ]);
  const taking = isGuarded ? ["released", "due", "accepted", "advisor"] : ["accepted"];
  return [["step", ...(hasTimes ? ["time"] : []), "group", ...taking, "blocked"], ...rows];
}

/** A log's times are whole seconds, and keep every digit. */
const timeText = (time: number): string =>
  Number.isInteger(time) || time >= 1000 ? time.toFixed(0) : time.toPrecision(4);
