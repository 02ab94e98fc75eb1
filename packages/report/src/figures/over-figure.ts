import type { Score } from "@groupmatch/evaluate";
import * as Plot from "@observablehq/plot";
import { COLOURS, drawFigure, label, roomFor, styleOfLine, wholeOnly } from "./draw.ts";
import type { Figure } from "./figure.ts";

/** This is one named line, with a score at each value of a parameter. */
export interface Line {
  readonly name: string;
  readonly points: readonly (Score & { readonly value: number })[];
}

const HEIGHT = 380;
const MARGINS = { marginLeft: 52, marginBottom: 42, marginTop: 30 };
/** Two names need this many pixels between them. */
const NAME_HEIGHT = 14;
/** A log axis needs values that span at least this factor. */
const LEAST_LOG_SPAN = 15;
const MOST_TICKS = 12;

/** Plots the lines against one parameter, and names each at its end. A single line is shown with its guarantee. */
export function overFigure(
  given: readonly Line[],
  over: string,
  title = `Ratio over ${over}`,
): Figure {
  const lines = given.map(({ name, points }, i) => ({
    name,
    points: points.toSorted((a, b) => a.value - b.value),
    style: styleOfLine(i),
  }));
  const guaranteed =
    lines.length === 1 ? lines[0].points.filter((it) => it.guarantee !== null) : [];
  if (guaranteed.length > 0) {
    const points = guaranteed.map((it) => {
      const ratio = it.guarantee as number;
      return { ...it, ratio, low: ratio, high: ratio };
    });
    lines.push({
      name: "guarantee",
      points,
      style: { stroke: COLOURS.red, strokeDasharray: "5 4" },
    });
  }
  const all = lines.flatMap(({ points }) => points);
  const values = [...new Set(all.map(({ value }) => value))].sort((a, b) => a - b);
  const bottom = Math.min(
    0.9,
    Math.floor(10 * all.reduce((least, { low }) => Math.min(least, low), 1)) / 10,
  );
  const top = Math.max(
    bottom + 0.1,
    Math.ceil(10 * all.reduce((most, { high }) => Math.max(most, high), 0)) / 10,
  );
  const names = lines.map(({ name }) => label(name, 28));
  const height = Math.max(HEIGHT, 100 + NAME_HEIGHT * lines.length);
  const gap = (NAME_HEIGHT * (top - bottom)) / (height - MARGINS.marginTop - MARGINS.marginBottom);
  const heights = spreadApart(
    lines.map(({ points }) => points[points.length - 1].ratio),
    gap,
    [bottom, top],
  );
  const caption = `The ratio over ${over}. A band shows its 95% interval where it is sampled.`;
  return drawFigure(title, caption, {
    ...MARGINS,
    height,
    marginRight: 16 + roomFor(names),
    x: { label: label(over), labelAnchor: "center", labelArrow: "none", ...axisFor(values) },
    y: { label: "ratio", labelArrow: "none", domain: [bottom, top], grid: true },
    marks: lines.flatMap(({ points, style }, i) => {
      const fill = style.stroke;
      const at = { x: values[values.length - 1], y: heights[i] };
      return [
        Plot.areaY(points, { x: "value", y1: "low", y2: "high", fill, fillOpacity: 0.15 }),
        Plot.line(points, { x: "value", y: "ratio", strokeWidth: 2, ...style }),
        Plot.dot(points.length <= 40 ? points : [], { x: "value", y: "ratio", fill, r: 2.5 }),
        Plot.text([at], {
          x: "x",
          y: "y",
          text: () => names[i],
          textAnchor: "start",
          dx: 8,
          fill,
          fontWeight: 600,
        }),
      ];
    }),
  });
}

/** The axis is logarithmic if the values span a wide range and lie more evenly on such an axis. */
function axisFor(values: readonly number[]): Plot.ScaleOptions {
  const [least, most] = [values[0], values[values.length - 1]];
  const middle = values[(values.length - 1) >> 1];
  const isWide = values.length > 2 && least > 0 && most / least >= LEAST_LOG_SPAN;
  if (isWide && middle - least < (most - least) / 4) {
    const ticks = values.length <= MOST_TICKS ? { ticks: values, tickFormat: String } : {};
    return { type: "log", ...ticks };
  }
  return values.every(Number.isInteger) ? { tickFormat: wholeOnly, tickSize: 0 } : {};
}

/** Moves heights as little as keeps them `gap` apart and inside the range, in their order. */
function spreadApart(heights: readonly number[], gap: number, [bottom, top]: number[]): number[] {
  const rising = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const spread = [...heights];
  let [floor, ceiling] = [bottom, top];
  for (const i of rising) {
    spread[i] = Math.max(spread[i], floor);
    floor = spread[i] + gap;
  }
  for (const i of rising.toReversed()) {
    spread[i] = Math.min(spread[i], ceiling);
    ceiling = spread[i] - gap;
  }
  return spread;
}
