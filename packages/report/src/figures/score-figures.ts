import type { HuntResult } from "@groupmatch/adversary";
import type { PolicyAudit, Score } from "@groupmatch/evaluate";
import type { Step } from "@groupmatch/policies";
import * as Plot from "@observablehq/plot";
import { type ComparisonRow, standingsIn } from "../text/comparison.ts";
import { COLOURS, drawFigure, label, roomFor, wholeOnly } from "./draw.ts";
import type { Figure } from "./figure.ts";

const FRAME = { height: 320, marginLeft: 52, marginBottom: 42, marginTop: 30, marginRight: 24 };
const RATIO_AXIS = { label: "ratio", domain: [0, 1], grid: true };

/** Names the lines inside the picture, so that a saved file needs no legend beside it. */
function legend(...entries: [text: string, colour: string][]): Plot.Markish[] {
  return entries.map(([text, fill], i) => {
    const dx = -entries.slice(i + 1).reduce((room, [later]) => room + roomFor([later]) + 10, 0);
    return Plot.text([text], { frameAnchor: "top-right", dy: -22, dx, fill, fontWeight: 600 });
  });
}

const OF_POLICIES = {
  title: "Policies compared",
  caption:
    "Each policy's ratio, with its 95% interval where it is sampled, and its guarantee where one is proven.",
  bound: "guarantee",
};

export function comparisonFigure(
  scores: readonly Score[],
  { title, caption, bound } = OF_POLICIES,
): Figure {
  const rows = scores.map((score, row) => ({ ...score, row }));
  const names = scores.map((score) => label(score.policy, 32));
  return drawFigure(title, caption, {
    ...FRAME,
    height: 76 + 26 * rows.length,
    marginLeft: 18 + roomFor(names),
    x: RATIO_AXIS,
    y: { type: "band", label: null, tickFormat: (row: number) => names[row], tickSize: 0 },
    marks: [
      Plot.tickX(
        rows.filter((d) => d.guarantee !== null),
        { x: "guarantee", y: "row", stroke: COLOURS.red, strokeWidth: 2.5, inset: 3 },
      ),
      Plot.ruleY(rows, { x1: "low", x2: "high", y: "row", stroke: COLOURS.blue, strokeWidth: 2 }),
      Plot.dot(rows, { x: "ratio", y: "row", fill: COLOURS.blue, r: 4 }),
      ...legend(["● ratio", COLOURS.blue], [`| ${bound}`, COLOURS.red]),
    ],
  });
}

/** Shows each policy's ratio on each instance, with the instances one below another. */
export function benchmarkFigure(rows: readonly ComparisonRow[]): Figure {
  const lines = rows.flatMap(({ instance, results }) => {
    const { best } = standingsIn(results);
    const scores = results.map((score) => ({
      text: label(score.policy, 32),
      score,
      colour: best.includes(score.policy) ? COLOURS.green : COLOURS.blue,
    }));
    return [{ text: label(instance, 60), score: undefined, colour: "" }, ...scores];
  });
  const numbered = lines.map((line, row) => ({ ...line, ...line.score, row }));
  const [scored, headings] = [true, false].map((has) =>
    numbered.filter(({ score }) => Boolean(score) === has),
  );
  const caption =
    "Each policy's ratio on each instance, with its 95% interval where it is sampled.";
  return drawFigure("Policies on each instance", caption, {
    ...FRAME,
    height: 76 + 16 * lines.length,
    marginLeft: 18 + roomFor(scored.map(({ text }) => text)),
    x: RATIO_AXIS,
    y: {
      type: "band",
      domain: [...lines.keys()],
      label: null,
      tickFormat: (row: number) => (lines[row].score ? lines[row].text : ""),
      tickSize: 0,
    },
    color: { type: "identity" },
    marks: [
      Plot.text(headings, { y: "row", text: "text", frameAnchor: "left", dx: 4, fontWeight: 700 }),
      Plot.ruleY(scored, { x1: "low", x2: "high", y: "row", stroke: "colour", strokeWidth: 2 }),
      Plot.dot(scored, { x: "ratio", y: "row", fill: "colour", r: 3.5 }),
      ...legend(["● the best", COLOURS.green], ["● the others", COLOURS.blue]),
    ],
  });
}

export function availabilityFigure({ availability }: PolicyAudit): Figure {
  const line = (y: string, stroke: string, strokeDasharray?: string) =>
    Plot.line(availability, { x: "step", y, stroke, strokeDasharray, strokeWidth: 2 });
  return drawFigure(
    "Availability over time",
    "The chance that a right vertex is free at a step, given that the skip is over. Lemma 3 bounds it by τ/(t − 1), here averaged over τ.",
    {
      ...FRAME,
      x: { label: "step t", tickFormat: wholeOnly, tickSize: 0 },
      y: { ...RATIO_AXIS, label: "chance" },
      marks: [
        line("mean", COLOURS.green),
        line("least", COLOURS.blue),
        Plot.dot(availability.length <= 30 ? availability : [], {
          x: "step",
          y: "least",
          fill: COLOURS.blue,
        }),
        line("bound", COLOURS.red, "5 4"),
        ...legend(
          ["— mean", COLOURS.green],
          ["— least free", COLOURS.blue],
          ["- - Lemma 3", COLOURS.red],
        ),
      ],
    },
  );
}

export function progressFigure({
  history,
  evaluations,
  startRatio,
  guarantee,
}: HuntResult): Figure {
  const points = [...history, { evaluations, ratio: history.at(-1)?.ratio ?? startRatio }].map(
    (p) => ({ ...p, evaluations: Math.max(1, Math.min(evaluations, p.evaluations)) }),
  );
  return drawFigure("The hunt's progress", "The lowest ratio so far, by the search's own score.", {
    ...FRAME,
    x: { type: "log", label: "candidates scored", domain: [1, Math.max(10, evaluations)] },
    y: RATIO_AXIS,
    marks: [
      Plot.ruleY([startRatio], { stroke: COLOURS.grey, strokeWidth: 1.5 }),
      Plot.ruleY(guarantee === null ? [] : [guarantee], {
        stroke: COLOURS.red,
        strokeDasharray: "5 4",
        strokeWidth: 2,
      }),
      Plot.line(points, {
        x: "evaluations",
        y: "ratio",
        curve: "step-after",
        stroke: COLOURS.blue,
        strokeWidth: 2,
      }),
      Plot.dot(points.slice(-1), { x: "evaluations", y: "ratio", fill: COLOURS.blue }),
      ...legend(
        ["— start", COLOURS.grey],
        ["— best so far", COLOURS.blue],
        ...(guarantee === null ? [] : [["- - guarantee", COLOURS.red] as [string, string]]),
      ),
    ],
  });
}

export function runFigure(steps: readonly Step[], opt: number): Figure {
  let won = 0;
  const totals = steps.map((step) => {
    for (const edge of step.accepted) won += edge.weight / opt;
    return won;
  });
  const every = Math.ceil(steps.length / 500);
  const points = [0, ...totals]
    .map((share, step) => ({ share, step }))
    .filter(({ step }) => step % every === 0 || step === steps.length);
  const skipped = steps.filter((step) => step.skipped).length;
  return drawFigure(
    "Weight won over time",
    "The share of OPT that is matched after each arrival. The shaded steps were skipped.",
    {
      ...FRAME,
      height: 240,
      x: { label: "step", tickFormat: wholeOnly, tickSize: 0 },
      y: { ...RATIO_AXIS, label: "share of OPT" },
      marks: [
        Plot.rect([skipped], {
          x1: 0,
          x2: (d) => d,
          y1: 0,
          y2: 1,
          fill: COLOURS.grey,
          fillOpacity: 0.2,
        }),
        Plot.line(points, {
          x: "step",
          y: "share",
          curve: "step-after",
          stroke: COLOURS.green,
          strokeWidth: 2,
        }),
      ],
    },
  );
}
