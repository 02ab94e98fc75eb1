import { InputError, type PackedInstance, refuse, toGraph } from "@groupmatch/core";
import { edgeCount, placingErrors } from "@groupmatch/core/internal";
import { DOMParser, type Document, type Element } from "@xmldom/xmldom";
import { UndirectedGraph } from "graphology";
import { refuseNames } from "../refuse-names.ts";
import { type Attributes, formatVersionOf, type GraphData } from "./graph-data.ts";

export type Owner = "graph" | "node" | "edge";

/** What GraphML and GEXF write in different ways. */
export interface Dialect {
  /** As text, so that an empty weight is not 0 and the group "007" not 7. */
  attributesOf(owner: Owner, element: Element): Attributes;
  /** Of an edge, or for the graph's own element its default. */
  isDirected(element: Element): boolean;
}

/** A document takes some thirty times its size in memory. */
const MOST_CHARACTERS = 64 * 2 ** 20;

/** About as many edges as that holds. A vertex takes the room of two. */
const MOST_ELEMENTS = 600_000;

const refuseSize = (): never =>
  refuse("limit", "this goes past the limit of 64 MB for an XML file", "use CSV, JSON or .gm");

export const elementsOf = (parent: Document | Element, tag: string): Element[] => [
  ...parent.getElementsByTagName(tag),
];

export function parseXml(
  text: string,
  file: string,
  dialectOf: (document: Document, graph: Element) => Dialect,
): GraphData {
  return placingErrors(
    () => ({ file }),
    () => {
      const document = parseStrictly(text, file);
      const graphs = elementsOf(document, "graph");
      if (graphs.length !== 1 || elementsOf(document, "hyperedge").length > 0) {
        refuse(
          "bad-graph",
          graphs.length === 1
            ? "the file has hyperedges"
            : `the file holds ${graphs.length} graphs`,
          "give one plain graph",
        );
      }
      const { attributesOf, isDirected } = dialectOf(document, graphs[0]);
      const elements = { node: elementsOf(document, "node"), edge: elementsOf(document, "edge") };
      const placeOf: GraphData["placeOf"] = (kind, index) => {
        const { lineNumber, columnNumber } = elements[kind][index];
        return { file, line: lineNumber, column: columnNumber };
      };
      const listOf = <Item>(kind: "node" | "edge", read: (element: Element) => Item) =>
        elements[kind].map((element, index) =>
          placingErrors(
            () => placeOf(kind, index),
            () => read(element),
          ),
        );
      return {
        attributes: attributesOf("graph", graphs[0]),
        nodes: listOf("node", (node) => ({
          key: required(node, "id"),
          attributes: attributesOf("node", node),
        })),
        edges: listOf("edge", (edge) => ({
          source: required(edge, "source"),
          target: required(edge, "target"),
          attributes: attributesOf("edge", edge),
        })),
        isDirected: (elements.edge.length > 0 ? elements.edge : graphs).every(isDirected),
        placeOf,
      };
    },
  );
}

const required = (element: Element, name: string): string =>
  element.getAttribute(name) ??
  refuse("bad-graph", `this ${element.tagName} has no ${name}`, "give it one");

function parseStrictly(text: string, file: string): Document {
  if (text.length > MOST_CHARACTERS) refuseSize();
  let fault: InputError | undefined;
  const parser = new DOMParser({
    // The default also rewrites U+0085 and U+2028, which XML 1.0 keeps in a name.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    onError(_, cause, { locator }) {
      if (cause.includes("replacement character")) return;
      const place = { file, line: locator?.lineNumber || undefined, column: locator?.columnNumber };
      const message = `this is not well-formed XML: ${cause.split("\n")[0].slice(0, 200)}`;
      fault ??= new InputError({
        code: "bad-xml",
        message,
        remedy: "correct it, or export the graph again",
        place,
      });
      throw fault;
    },
  });
  try {
    return parser.parseFromString(text.trimStart(), "application/xml");
  } catch (error) {
    throw fault ?? error;
  }
}

/** The graph with only flat attributes, and with `bipartite` as networkx expects it. */
export function toXmlGraph(
  instance: PackedInstance,
  format: string,
  holdsEmptyNames: boolean,
): UndirectedGraph {
  if (
    edgeCount(instance.graph) + 2 * (instance.leftNames.length + instance.rightNames.length) >
    MOST_ELEMENTS
  )
    refuseSize();
  refuseNames(instance, format, /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u);
  if (!holdsEmptyNames) refuseNames(instance, format, /^$/);
  const graph = UndirectedGraph.from(toGraph(instance).export()) as UndirectedGraph;
  const { arrivals } = instance;
  graph.replaceAttributes({
    groupmatch: formatVersionOf(instance),
    ...(arrivals.kind !== "uniform" && { arrivals: JSON.stringify(arrivals) }),
  });
  graph.updateEachNodeAttributes((_, vertex) => ({
    ...vertex,
    bipartite: Number(vertex.side === "right"),
  }));
  return graph;
}
