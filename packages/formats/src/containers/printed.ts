// What Python prints of its own values, which is neither JSON nor delimited text.

const NUMBER = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|nan|inf)$/i;
const EDGE_WITH_DICTIONARY = /^(.+?)[ \t,]([^\s,]+)[ \t,](\{(?:'.*)?\})\s*$/;

/** The rows of `[[1. 2.]\n [3. nan]]` or `array([[1., 2.], …])`, if the text is that. */
export function printedArray(text: string): string[][] | undefined {
  const body = /^(?:\w+\()?\[\s*\[([^()]*)\]\s*\](?:,[^[\]]*)?\)?$/.exec(text.trim())?.[1];
  const rows = body?.split(/\][\s,]*\[/).map((row) => row.trim().split(/[\s,]+/));
  return rows?.every((row) => row.every((cell) => NUMBER.test(cell))) ? rows : undefined;
}

/** The records of networkx's edge list, `ann red {'weight': 4.0}`, if the text is that. */
export function printedEdges(text: string): Record<string, string>[] | undefined {
  if (!/[ \t,]\{('.*)?\}[ \t]*$/m.test(text.slice(0, 2 ** 12))) return undefined;
  const records: Record<string, string>[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    if (/^\s*(#|$)/.test(line)) continue;
    const [, source, target, dictionary] = EDGE_WITH_DICTIONARY.exec(line) ?? [];
    if (source === undefined || /[\s,]/.test(source)) return undefined;
    const entries = dictionary.matchAll(/'([^']*)': (?:'([^']*)'|np\.\w+\(([^)]*)\)|([^,}]*))/g);
    const attributes = [...entries].map(([, key, ...values]) => [key, values.join("")]);
    records.push({ source, target, ...Object.fromEntries(attributes) });
  }
  return records;
}
