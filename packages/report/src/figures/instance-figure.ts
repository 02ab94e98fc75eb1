import {
  type Edge,
  edgeCount,
  type Instance,
  layOut,
  membersOf,
  type PackedInstance,
  pack,
} from "@groupmatch/core";
import type { Step } from "@groupmatch/policies";
import * as Plot from "@observablehq/plot";
import { sizeText } from "../text/instances.ts";
import { COLOURS, drawFigure, label, roomFor, WIDTH, wholeOnly } from "./draw.ts";
import type { Figure } from "./figure.ts";
import { placeLabels } from "./place-labels.ts";

type Layout = ReturnType<typeof layOut>;

const MOST_ROWS = 40;
const MOST_EDGES = 200;
const MOST_WEIGHT_LABELS = 30;
const ROW_HEIGHT = 27;

/** These say what the figure of an instance shows. */
export interface InstanceFigureOptions {
  /** With these, the figure shows a run up to the last of the steps, in place of the heaviest matching. */
  readonly steps?: readonly Step[];
  /** This is the figure's heading. The default is "The instance". */
  readonly title?: string;
  /** The figure is so many pixels wide. */
  readonly width?: number;
}

export const isDrawable = ({ graph, leftNames, rightNames }: PackedInstance): boolean =>
  Math.max(leftNames.length, rightNames.length) <= MOST_ROWS && edgeCount(graph) <= MOST_EDGES;

/** Draws the bipartite graph with its groups. An instance too large to read gets a chart of its group sizes. */
export function instanceFigure(given: Instance, options: InstanceFigureOptions = {}): Figure {
  const instance = pack(given);
  const { title = "The instance", steps, width = WIDTH } = options;
  if (!isDrawable(instance)) return summaryFigure(instance, title, width);
  const caption = steps
    ? "Green edges were accepted and dashed red ones blocked. Shaded groups were skipped."
    : "Boxes are groups. The thick blue edges are the heaviest matching.";
  return drawFigure(title, caption, drawing(layOut(instance), steps, width));
}

function drawing(
  { groups, rights, edges, height }: Layout,
  steps: readonly Step[] | undefined,
  width: number,
): Plot.PlotOptions {
  const most = width < 480 ? 9 : 18;
  const stepOf = new Map(steps?.map((step, index) => [step.group, { ...step, number: index + 1 }]));
  const isAhead = (group: string) => steps !== undefined && !stepOf.has(group);
  const lefts = groups.flatMap((group) =>
    group.lefts.map((left) => ({ ...left, opacity: isAhead(group.name) ? 0.3 : 1 })),
  );
  const boxes = groups.map(({ name, lefts: members }) => {
    const step = stepOf.get(name);
    const isOwn = members.length === 1 && members[0].name === name;
    const text = [step && `${step.number}.`, !isOwn && label(name, most)].filter(Boolean).join(" ");
    return {
      text,
      top: members[0].row - 0.46,
      bottom: members[members.length - 1].row + 0.46,
      step,
      name,
    };
  });
  const keysOf = (list: readonly Edge[]) =>
    new Set(list.map(({ left, right }) => JSON.stringify([left, right])));
  const [accepted, blocked] = [
    steps?.flatMap((s) => s.accepted),
    steps?.flatMap((s) => s.blocked),
  ].map((list) => keysOf(list ?? []));
  const opacityOf = new Map(lefts.map((left) => [left.id, left.opacity]));
  const lines = edges.map((edge) => {
    const key = JSON.stringify([edge.left.name, edge.right.name]);
    const kind = accepted.has(key)
      ? "accepted"
      : blocked.has(key)
        ? "blocked"
        : edge.isOptimal && !steps
          ? "optimal"
          : "plain";
    return { ...edge, kind, opacity: opacityOf.get(edge.left.id) };
  });
  const link = (kind: string, style: Plot.LinkOptions) =>
    Plot.link(
      lines.filter((line) => line.kind === kind),
      { x1: 0, x2: 1, y1: (d) => d.left.row, y2: (d) => d.right.row, opacity: "opacity", ...style },
    );

  const leftRoom = 18 + roomFor(lefts.map((left) => label(left.name, most)));
  const marginLeft = leftRoom + 12 + roomFor(boxes.map((box) => box.text));
  const rightLabel = ({ name, capacity }: Layout["rights"][number]) =>
    label(name, most) + (capacity > 1 ? ` ×${capacity}` : "");
  const marginRight = 14 + roomFor(rights.map(rightLabel));
  const unit = Math.max(40, width - marginLeft - marginRight);
  const box = { x1: -leftRoom / unit, x2: 10 / unit, y1: "top", y2: "bottom", r: 6 };
  const inPixels = ({ left, right }: (typeof lines)[number]) => ({
    from: left.row * ROW_HEIGHT,
    to: right.row * ROW_HEIGHT,
  });
  const labelled = lines
    .filter(
      ({ kind, opacity }) =>
        (lines.length <= MOST_WEIGHT_LABELS || kind !== "plain") && opacity === 1,
    )
    .map((line) => ({ ...line, text: String(Number(line.weight.toPrecision(9))) }));
  const places = placeLabels(
    labelled.map((line) => ({ ...inPixels(line), room: 6.5 * line.text.length })),
    lines.map(inPixels),
    unit,
  );
  const weights = labelled.map(({ left, right, text }, i) => ({
    x: places[i],
    y: left.row + places[i] * (right.row - left.row),
    text,
  }));
  return {
    width,
    marginLeft,
    marginRight,
    height: 12 + ROW_HEIGHT * (height + 1.2),
    marginTop: 6,
    marginBottom: 6,
    x: { domain: [0, 1], axis: null },
    y: { domain: [height + 0.6, -0.6], axis: null },
    opacity: { type: "identity" },
    marks: [
      Plot.rect(
        boxes.filter((b) => b.step?.skipped),
        { ...box, fill: COLOURS.grey, fillOpacity: 0.3 },
      ),
      Plot.rect(boxes, {
        ...box,
        stroke: COLOURS.grey,
        opacity: (d) => (isAhead(d.name) ? 0.35 : 1),
      }),
      Plot.rect(
        boxes.filter((b) => b.step && b.step.number === steps?.length),
        { ...box, stroke: "currentColor", strokeWidth: 2 },
      ),
      Plot.text(boxes, {
        x: box.x1,
        dx: -6,
        y: (d) => (d.top + d.bottom) / 2,
        text: "text",
        textAnchor: "end",
        fillOpacity: 0.75,
      }),
      link("plain", { stroke: COLOURS.grey, strokeOpacity: 0.7 }),
      link("blocked", { stroke: COLOURS.red, strokeWidth: 2, strokeDasharray: "5 4" }),
      link("optimal", { stroke: COLOURS.blue, strokeWidth: 3 }),
      link("accepted", { stroke: COLOURS.green, strokeWidth: 3.5 }),
      Plot.text(weights, {
        x: "x",
        y: "y",
        text: "text",
        fontSize: 10,
        fill: "currentColor",
        stroke: "white",
        strokeWidth: 4,
        className: "weights",
      }),
      Plot.dot(lefts, { x: 0, y: "row", r: 4, fill: "currentColor", opacity: "opacity" }),
      Plot.text(lefts, {
        x: 0,
        dx: -10,
        y: "row",
        text: (d) => label(d.name, most),
        textAnchor: "end",
        opacity: "opacity",
      }),
      Plot.dot(rights, { x: 1, y: "row", r: 4.5, symbol: "square", fill: "currentColor" }),
      Plot.text(rights, {
        x: 1,
        dx: 10,
        y: "row",
        text: rightLabel,
        textAnchor: "start",
      }),
    ],
  };
}

function summaryFigure(instance: PackedInstance, title: string, width: number): Figure {
  const counts = new Map<number, number>();
  for (let group = 0; group < instance.groups.count; group++) {
    const size = membersOf(instance.groups, group).length;
    counts.set(size, (counts.get(size) ?? 0) + 1);
  }
  const largest = Math.max(1, ...counts.keys());
  return drawFigure(
    title,
    `${sizeText(instance)}. That is too much to draw, so this shows the sizes of the groups.`,
    {
      width,
      height: 220,
      marginLeft: 56,
      marginBottom: 40,
      marginTop: 28,
      x: {
        label: "vertices in the group",
        domain: [0, largest + 1],
        tickFormat: wholeOnly,
        tickSize: 0,
      },
      y: { label: "groups", grid: true, tickFormat: wholeOnly, tickSize: 0 },
      marks: [
        Plot.rectY([...counts], {
          x1: ([size]) => size - 0.4,
          x2: ([size]) => size + 0.4,
          y: ([, count]) => count,
          fill: COLOURS.blue,
          stroke: COLOURS.blue,
        }),
        Plot.ruleY([0]),
      ],
    },
  );
}
