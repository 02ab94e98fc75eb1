import { printable } from "@groupmatch/core";
import type { Figure } from "./figures/figure.ts";

/** A piece of a page. All its strings are text, never markup. */
export type Part =
  | { readonly heading: string }
  | { readonly text: string }
  /** The first row holds the headings. */
  | { readonly table: readonly (readonly string[])[] }
  | Figure;

const MOST_ROWS = 200;

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #1c1f24; --faint: #5d6470; --rule: #d9dce1; }
@media (prefers-color-scheme: dark) { :root { --paper: #16181d; --ink: #e4e6ea; --faint: #a0a6b1; --rule: #363a43; } }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; } h2 { font-size: 1.2rem; margin-top: 2.5rem; } h3 { font-size: 1rem; margin: 0 0 .25rem; }
figure { margin: 2rem 0; } figcaption { color: var(--faint); font-size: .9rem; }
.weights { stroke: var(--paper); }
.table { overflow-x: auto; }
table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .25rem 1rem .25rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }`;

/** A page that needs no network and runs no script. */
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
  if ("table" in part) {
    const isUsed = part.table[0].map((_, column) =>
      part.table.slice(1).some((cells) => cells[column] !== ""),
    );
    const row = (all: readonly string[], i: number) => {
      const cells = all.filter((_, column) => isUsed[column]);
      const tag = i === 0 ? "th" : "td";
      return `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join("")}</tr>`;
    };
    const hidden = part.table.length - 1 - MOST_ROWS;
    const rest =
      hidden > 0
        ? `<p>${hidden} more rows are left out here, and are in the result itself.</p>`
        : "";
    return `<div class="table"><table>${part.table
      .slice(0, MOST_ROWS + 1)
      .map(row)
      .join("\n")}</table></div>${rest}`;
  }
  const file = `${part.title.toLowerCase().replace(/\W+/g, "-")}.svg`;
  const link = `<a download="${file}" href="data:image/svg+xml;charset=utf-8,${encodeURIComponent(part.svg)}">Save as SVG</a>`;
  return `<figure><h3>${escaped(part.title)}</h3>${part.svg}<figcaption>${escaped(part.caption)} ${link}</figcaption></figure>`;
}
