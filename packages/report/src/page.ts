import { printable } from "@groupmatch/core";
import type { Figure } from "./figures/figure.ts";

/** A part is one piece of a page. Its strings are text and never markup, except for a figure's `svg`. */
export type Part =
  | { readonly heading: string }
  | { readonly text: string }
  | { readonly command: string }
  /** The first row holds the headings. */
  | { readonly table: readonly (readonly string[])[] }
  | Figure;

const MOST_ROWS = 200;

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

/** Where a table has no room, each row becomes a block in which every cell follows its heading. */
const stacked = (table: string): string => `
  ${table} tr:first-child { display: none; }
  ${table} tr { display: flex; flex-wrap: wrap; column-gap: 1rem; padding: .4rem 0; border-bottom: 1px solid var(--rule); }
  ${table} td { padding: 0; border: 0; white-space: normal; }
  ${table} td:empty { display: none; }
  ${table} td:first-child { flex-basis: 100%; font-weight: 600; }
  ${table} td::before { content: attr(data-heading) " "; color: var(--faint); font-weight: 400; }`;

const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1c1f24; --faint: #5d6470; --rule: #d9dce1; }
@media (prefers-color-scheme: dark) { :root { --paper: #16181d; --ink: #e4e6ea; --faint: #a0a6b1; --rule: #363a43; } }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; } h2 { font-size: 1.2rem; margin-top: 2.5rem; } h3 { font-size: 1rem; margin: 0 0 .25rem; }
figure { margin: 2rem 0; } figcaption { color: var(--faint); font-size: .9rem; }
.weights { stroke: var(--paper); }
p, figure { max-width: 48rem; }
code span { display: inline-block; }
.table { overflow-x: auto; }
table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .25rem 1rem .25rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { overflow-wrap: normal; } td { white-space: nowrap; } td.long { min-width: 14rem; white-space: normal; }
@media (max-width: 72rem) {${stacked(".wide")} }
@media (max-width: 52rem) {${stacked(".middling")} }
@media (max-width: 32rem) {${stacked(".narrow")} }`;

/** A cell with more characters than this may wrap. */
const LONGEST_UNWRAPPED = 32;

/** Writes an HTML page that needs no network and runs no script. */
export function renderPage(title: string, parts: readonly Part[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}
</style>
</head>
<body>
<h1>${escaped(title)}</h1>
${parts.map(renderPart).join("\n")}
</body>
</html>
`;
}

function renderPart(part: Part): string {
  if ("heading" in part) return `<h2>${escaped(part.heading)}</h2>`;
  if ("text" in part) return `<p>${escaped(part.text)}</p>`;
  if ("command" in part) {
    const words = part.command.split(" ").map((word) => `<span>${escaped(word)}</span>`);
    return `<p><code>${words.join(" ")}</code></p>`;
  }
  if ("table" in part) return renderTable(part.table);
  const file = `${part.title.toLowerCase().replace(/\W+/g, "-")}.svg`;
  const link = `<a download="${file}" href="data:image/svg+xml;charset=utf-8,${encodeURIComponent(part.svg)}">Save as SVG</a>`;
  return `<figure><h3>${escaped(part.title)}</h3>${part.svg}<figcaption>${escaped(part.caption)} ${link}</figcaption></figure>`;
}

/** Writes a table, and leaves out any column whose cells are all empty. */
function renderTable([headings, ...rows]: readonly (readonly string[])[]): string {
  const columns = [...headings.keys()].filter((column) =>
    rows.some((cells) => cells[column] !== ""),
  );
  const shown = rows.slice(0, MOST_ROWS);
  const characters = columns.reduce((total, column) => {
    const longest = Math.max(...[headings, ...shown].map((cells) => cells[column].length));
    return total + 2 + Math.min(LONGEST_UNWRAPPED, longest);
  }, 0);
  const size =
    characters > 100 ? "wide" : characters > 60 ? "middling" : characters > 40 ? "narrow" : "small";
  const cellOf = (text: string, column: number) =>
    `<td data-heading="${escaped(headings[column])}"${text.length > LONGEST_UNWRAPPED ? ' class="long"' : ""}>${escaped(text)}</td>`;
  const lines = [
    columns.map((column) => `<th>${escaped(headings[column])}</th>`),
    ...shown.map((cells) => columns.map((column) => cellOf(cells[column], column))),
  ].map((cells) => `<tr>${cells.join("")}</tr>`);
  const hidden = rows.length - shown.length;
  const rest =
    hidden > 0 ? `<p>${hidden} more rows are left out here, and are in the result itself.</p>` : "";
  return `<div class="table"><table class="${size}">${lines.join("\n")}</table></div>${rest}`;
}
