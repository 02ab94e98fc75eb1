import type { PackedInstance } from "@groupmatch/core";
import type { Document, Element } from "@xmldom/xmldom";
import type { WriteResult } from "../options.ts";
import type { Attributes, GraphData } from "./graph-data.ts";
import { type Dialect, elementsOf, type Owner, parseXml, toXmlGraph } from "./xml.ts";

export const parseGraphml = (text: string, file: string): GraphData =>
  parseXml(text, file, graphml);

function graphml(document: Document, graph: Element): Dialect {
  const keys = elementsOf(document, "key").map((key) => ({
    id: key.getAttribute("id"),
    name: key.getAttribute("attr.name") ?? key.getAttribute("id") ?? "",
    owner: key.getAttribute("for") ?? "all",
    fallback: elementsOf(key, "default")[0]?.textContent,
  }));
  const keysOf = (owner: Owner) => keys.filter((key) => key.owner === owner || key.owner === "all");
  const declared = { graph: keysOf("graph"), node: keysOf("node"), edge: keysOf("edge") };
  return {
    attributesOf(owner, element) {
      const defaults = declared[owner].flatMap(({ name, fallback }) =>
        typeof fallback === "string" ? [[name, fallback]] : [],
      );
      const given = [...element.childNodes]
        .filter((child) => child.nodeName === "data")
        .map((data) => {
          const id = (data as Element).getAttribute("key");
          // networkx declares a key once, for the first kind of element that uses its name.
          const key =
            declared[owner].find((own) => own.id === id) ?? keys.find((other) => other.id === id);
          return [key?.name ?? id, data.textContent];
        });
      return Object.fromEntries([...defaults, ...given]);
    },
    isDirected: (element) =>
      element.hasAttribute("directed")
        ? /^(true|1)$/.test(element.getAttribute("directed") ?? "")
        : graph.getAttribute("edgedefault") === "directed",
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
