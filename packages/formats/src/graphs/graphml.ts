import type { PackedInstance } from "@groupmatch/core";
import type { WriteResult } from "../options.ts";
import type { Attributes, GraphData } from "./graph-data.ts";
import { type Dialect, type Owner, parseXml, toXmlGraph } from "./xml.ts";
import { elementsIn } from "./xml-elements.ts";

interface Key {
  readonly id: string | undefined;
  readonly name: string;
  readonly fallback: string | undefined;
}

export const parseGraphml = (text: string, file: string): GraphData =>
  parseXml(text, file, graphml());

function graphml(): Dialect {
  const keys: Key[] = [];
  const keysFor: Record<Owner, Key[]> = { graph: [], node: [], edge: [] };
  return {
    declaring: ["key"],
    declare(key) {
      const { id, "attr.name": name = id ?? "", for: owner = "all" } = key.attributes;
      const declared = { id, name, fallback: elementsIn(key, "default")[0]?.text };
      keys.push(declared);
      for (const [each, own] of Object.entries(keysFor)) {
        if (owner === each || owner === "all") own.push(declared);
      }
    },
    attributesOf(owner, element) {
      const declared = keysFor[owner];
      const defaults = declared.flatMap(({ name, fallback }) =>
        fallback === undefined ? [] : [[name, fallback]],
      );
      const given = element.children
        .filter(({ name }) => name === "data")
        .map(({ attributes: { key: id }, text }) => {
          // networkx declares a key once, for the first kind of element that uses its name.
          const key =
            declared.find((own) => own.id === id) ?? keys.find((other) => other.id === id);
          return [key?.name ?? id, text];
        });
      return Object.fromEntries([...defaults, ...given]);
    },
    isDirected(graph, edge) {
      const own = edge?.attributes.directed;
      return own === undefined
        ? graph?.attributes.edgedefault === "directed"
        : /^(true|1)$/.test(own);
    },
  };
}

const KEYS = [
  ["graph", "groupmatch", "int"],
  ["graph", "arrivals", "string"],
  ["node", "side", "string"],
  ["node", "name", "string"],
  ["node", "group", "string"],
  ["node", "bipartite", "int"],
  ["edge", "weight", "double"],
];

const escaped = (value: unknown): string =>
  String(value).replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);

const dataOf = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([key, value]) => `<data key="${key}">${escaped(value)}</data>`)
    .join("");

/** Graphology has a GraphML parser but no writer. */
export function writeGraphml(instance: PackedInstance): WriteResult {
  const graph = toXmlGraph(instance, "GraphML", true);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...[...KEYS, ...(instance.graph.capacity ? [["node", "capacity", "long"]] : [])].map(
      ([owner, name, type]) =>
        `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`,
    ),
    '  <graph edgedefault="undirected">',
    `    ${dataOf(graph.getAttributes())}`,
    ...graph.mapNodes(
      (key, attributes) => `    <node id="${escaped(key)}">${dataOf(attributes)}</node>`,
    ),
    ...graph.mapEdges(
      (_, attributes, from, to) =>
        `    <edge source="${escaped(from)}" target="${escaped(to)}">${dataOf(attributes)}</edge>`,
    ),
    "  </graph>",
    "</graphml>\n",
  ];
  return { text: lines.join("\n"), notes: [] };
}
