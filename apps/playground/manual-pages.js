// The playground may be served with no repository beside it, so it carries the manual as pages of its own.
import { readdirSync, readFileSync } from "node:fs";
import { Marked } from "marked";

const ROOT = new URL("../../", import.meta.url);
const STYLE = `:root { color-scheme: light dark; }
body { max-width: 52rem; margin: 1rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; }
pre, table { display: block; overflow-x: auto; }
pre { padding: 0.6rem; background: #8881; }
table { border-collapse: collapse; }
th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid #8885; text-align: left; vertical-align: top; }`;

/** Gives the name of the page for a Markdown file of the manual, and undefined for any other file. */
function pageFor(url) {
  const path = url.pathname.slice(ROOT.pathname.length);
  if (path === "README.md") return "manual.html";
  return /^docs\/[\w-]+\.md$/.test(path) ? `manual-${path.slice(5, -3)}.html` : undefined;
}

function render(url) {
  const marked = new Marked().use({
    renderer: {
      // The anchors are GitHub's, since the manual's links are written for those.
      heading({ depth, text, tokens }) {
        const id = text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // A link to a source file becomes plain text, since that file is not served.
      link({ href, tokens }) {
        const [target, text] = [new URL(href, url), this.parser.parseInline(tokens)];
        if (target.protocol !== "file:") return `<a href="${href}">${text}</a>`;
        return pageFor(target) ? `<a href="${pageFor(target)}${target.hash}">${text}</a>` : text;
      },
      image: () => "",
    },
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>The manual of groupmatch</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><style>${STYLE}</style>
<nav><a href="manual.html">Manual</a> · <a href="./">Playground</a></nav>
${marked.parse(readFileSync(url, "utf8"))}`;
}

export const manualPages = {
  name: "manual-pages",
  generateBundle() {
    const docs = readdirSync(new URL("docs", ROOT)).map((name) => `docs/${name}`);
    for (const url of ["README.md", ...docs].map((path) => new URL(path, ROOT))) {
      if (pageFor(url))
        this.emitFile({ type: "asset", fileName: pageFor(url), source: render(url) });
    }
  },
};
