import { printable } from "@groupmatch/core";
import { type PlotOptions, plot } from "@observablehq/plot";
import { createDocument } from "#document";
import type { Figure } from "./figure.ts";

/** The colours follow Okabe and Ito's palette, which colour-blind readers can tell apart and which shows on dark too. */
export const COLOURS = { blue: "#1f83c9", red: "#d55e00", green: "#009e73", grey: "#8a8f98" };

const LINE_COLOURS = [COLOURS.blue, "#e69f00", COLOURS.green, "#cc79a7", COLOURS.red, COLOURS.grey];
const DASHES = [undefined, "7 3", "2 3"];

/** Once the colours have run out, lines differ by their dashes. */
export const styleOfLine = (index: number): { stroke: string; strokeDasharray?: string } => ({
  stroke: LINE_COLOURS[index % LINE_COLOURS.length],
  strokeDasharray: DASHES[Math.floor(index / LINE_COLOURS.length) % DASHES.length],
});

export const WIDTH = 640;

export function drawFigure(title: string, caption: string, options: PlotOptions): Figure {
  const style = { fontSize: "12px", fontFamily: "system-ui, sans-serif" };
  const element = plot({ width: WIDTH, style, ...options, document: createDocument() });
  element.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  element.setAttribute("role", "img");
  element.setAttribute("aria-label", title);
  // A browser writes the no-break space as an entity that an SVG file does not know.
  return { title, caption, svg: element.outerHTML.replaceAll("&nbsp;", "&#160;") };
}

/** Makes a label of a user's name, so that it is on one line, valid in XML, and cut to `most` characters. */
export function label(name: string, most = 18): string {
  const characters = [...printable(name).replace(/[\ufffe\uffff]/g, "\ufffd")];
  return characters.length > most
    ? `${characters.slice(0, most - 1).join("")}…`
    : characters.join("");
}

/** Estimates the width in pixels of the widest label, at the figures' font size. */
export const roomFor = (labels: readonly string[]): number =>
  7 *
  labels.reduce(
    (most, text) => Math.max(most, text.length + (text.match(/[^\0-\u2000]/g)?.length ?? 0)),
    0,
  );

/** Labels only the ticks at whole numbers, for an axis of counts. */
export const wholeOnly = (value: number): string => (Number.isInteger(value) ? String(value) : "");
