import type { Score, SweepRow } from "@groupmatch/evaluate";
import * as Plot from "@observablehq/plot";
import { COLOURS, drawFigure, label, roomFor, WIDTH } from "./draw.ts";
import type { Figure } from "./figure.ts";

const FRAME = { height: 440, marginLeft: 52, marginBottom: 42, marginTop: 30, marginRight: 140 };
const LINE_COLOURS = [COLOURS.blue, COLOURS.green, COLOURS.red];
const LINE_HEIGHT = 13;

/** Draws what each guarantee costs on one instance, with a line for each guarded policy and a point for each other. */
export function frontierFigure(
  sweeps: readonly (readonly SweepRow[])[],
  others: readonly Score[],
): Figure {
  const placed = <T extends Score>(score: T) => ({ ...score, x: score.guarantee ?? 0 });
  const lines = sweeps
    .filter((rows) => rows.length > 0)
    .map((rows, i) => ({
      rows: rows.map(placed).sort((a, b) => a.x - b.x),
      name: `guarded ${label(rows[0].policy.replace(/\+guard=.*/, ""), 12)}`,
      colour: LINE_COLOURS[i % LINE_COLOURS.length],
    }));
  const points = others.map(placed);
  const all = [...points, ...lines.flatMap(({ rows }) => rows)];
  const most = 1.02 * Math.max(0.01, ...all.map(({ x }) => x));
  const least = Math.floor(10 * Math.min(0.9, ...all.map(({ low }) => low - 0.02))) / 10;
  const names = apart(
    [
      ...lines.map(({ rows, name, colour }) => ({
        ...rows[rows.length - 1],
        name,
        colour,
        weight: 600,
      })),
      ...points.map((point) => ({
        ...point,
        name: label(point.policy),
        colour: "currentColor",
        weight: 400,
      })),
    ],
    (WIDTH - FRAME.marginLeft - FRAME.marginRight) / most,
    (FRAME.height - FRAME.marginTop - FRAME.marginBottom) / (1 - least),
  );
  return drawFigure(
    "What a guarantee costs",
    "Higher earns more on this data, and further right is safer against any grouping. Each dot on a line is one setting of the guard, with its 95% interval. Grey points are policies without a guard; those at 0 guarantee nothing here.",
    {
      ...FRAME,
      x: { label: "guarantee against every grouping", domain: [0, most] },
      y: { label: "ratio on this data", domain: [least, 1], grid: true },
      marks: [
        ...lines.flatMap(({ rows, colour }) => [
          Plot.areaY(rows, { x: "x", y1: "low", y2: "high", fill: colour, fillOpacity: 0.15 }),
          Plot.line(rows, { x: "x", y: "ratio", stroke: colour, strokeWidth: 2.5 }),
          Plot.dot(rows, { x: "x", y: "ratio", fill: colour, r: 3.5 }),
        ]),
        Plot.dot(points, { x: "x", y: "ratio", fill: COLOURS.grey, r: 4, symbol: "diamond" }),
        ...names.map((name) =>
          Plot.text([name], {
            x: "x",
            y: "y",
            text: "name",
            fill: name.colour,
            fontWeight: name.weight,
            textAnchor: "start",
            dx: 9,
          }),
        ),
      ],
    },
  );
}

/** Moves each name down until it covers no higher one. The scales are in pixels a unit. */
function apart<Name extends { name: string; x: number; ratio: number }>(
  names: Name[],
  xScale: number,
  yScale: number,
): (Name & { y: number })[] {
  const placed: (Name & { y: number })[] = [];
  for (const name of names.toSorted((a, b) => b.ratio - a.ratio)) {
    const above = placed.filter(
      (other) => Math.abs(other.x - name.x) * xScale < roomFor([other.name, name.name]),
    );
    placed.push({
      ...name,
      y: Math.min(name.ratio, ...above.map(({ y }) => y - LINE_HEIGHT / yScale)),
    });
  }
  return placed;
}
