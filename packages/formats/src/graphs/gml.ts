import { InputError, quote } from "@groupmatch/core";
import { LIMITS, pastLimit, placingErrors } from "@groupmatch/core/internal";
import { characterEntitiesHtml4 } from "character-entities-html4";
import { lineAt } from "../containers/decode-text.ts";
import { asName, type GraphData } from "./graph-data.ts";

/** `key [ … ]`. A value is kept as its text. */
interface List {
  readonly key: string;
  readonly offset: number;
  readonly values: Record<string, string>;
  readonly lists: List[];
}

/** GML's standard names the characters beyond ASCII as HTML does. */
const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

/** GML as networkx, igraph, Gephi and yEd write it. */
export function parseGml(text: string, file: string): GraphData {
  const placeAt = (offset: number) => ({ file, line: lineAt(text, offset) });
  const fail = (message: string, offset: number): never => {
    const remedy = "correct it, or export the graph again";
    throw new InputError({ code: "bad-graph", message, remedy, place: placeAt(offset) });
  };
  const graphs = parseLists(text, fail).lists.filter(({ key }) => key === "graph");
  if (graphs.length !== 1) fail(`the file holds ${graphs.length} graphs`, 0);
  const [{ values, lists }] = graphs;
  const found = {
    node: lists.filter(({ key }) => key === "node"),
    edge: lists.filter(({ key }) => key === "edge"),
  };
  const keyAt = ({ offset }: List, value: unknown, subject: string) =>
    placingErrors(
      () => placeAt(offset),
      () => asName(value, subject),
    );
  return {
    attributes: values,
    isDirected: values.directed === "1",
    label: found.node.every((node) => "name" in node.values && !("label" in node.values))
      ? "name"
      : "label",
    nodes: found.node.map((node) => ({
      key: keyAt(node, node.values.id, "a node's id"),
      attributes: node.values,
    })),
    edges: found.edge.map((edge) => {
      const { source, target, ...attributes } = edge.values;
      return {
        source: keyAt(edge, source, "an edge's source"),
        target: keyAt(edge, target, "an edge's target"),
        attributes,
      };
    }),
    placeOf: (kind, index) => placeAt(found[kind][index].offset),
  };
}

function parseLists(text: string, fail: (message: string, offset: number) => never): List {
  const listAt = (key: string, offset: number): List => ({
    key,
    offset,
    values: Object.create(null),
    lists: [],
  });
  const open = [listAt("", 0)];
  let key: string | undefined;
  let count = 0;
  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const list = open[open.length - 1];
    if (token[0] === "#") continue;
    if (key === undefined) {
      if (token === "]" && open.length > 1) open.pop();
      else if (/^[a-z_][\w.-]*$/i.test(token)) key = token;
      else fail(`${quote(token.slice(0, 40))} stands where a key should`, index);
      continue;
    }
    if (token === "]") fail(`${quote(key)} has no value`, index);
    if (token === "[") {
      if (open.length > LIMITS.nesting) throw new InputError(pastLimit("nesting"));
      if (++count > 2 * (LIMITS.edges + LIMITS.vertices)) throw new InputError(pastLimit("edges"));
      const inner = listAt(key, index);
      list.lists.push(inner);
      open.push(inner);
    } else list.values[key] = token[0] === '"' ? unescaped(token.slice(1, -1)) : token;
    key = undefined;
  }
  if (open.length > 1) fail("this `[` is never closed", open[open.length - 1].offset);
  return open[0];
}

/** What names no character stays as it is written. */
const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (written, code?: string, name = "") => {
    const point = Number(code?.replace(/^x/i, "0x"));
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? written);
  });
