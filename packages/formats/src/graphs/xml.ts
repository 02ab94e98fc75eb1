import { InputError, type PackedInstance, refuse, toGraph } from "@groupmatch/core";
import { edgeCount, placingErrors } from "@groupmatch/core/internal";
import { DOMParser, Document, type Element } from "@xmldom/xmldom";
import { MultiGraph, UndirectedGraph } from "graphology";
import type { Reading } from "../options.ts";
import { refuseNames } from "../refuse-names.ts";
import { GRAPH_VERSION, type GraphData } from "./from-graph-data.ts";

export type GraphParser = (graph: typeof MultiGraph, source: Document) => MultiGraph;

/** A document takes some thirty times its size in memory. */
const MOST_CHARACTERS = 64 * 2 ** 20;

/** About as many edges as that holds. A vertex takes the room of two. */
const MOST_ELEMENTS = 600_000;

const refuseSize = (): never =>
  refuse("limit", "this goes past the limit of 64 MB for an XML file", "use CSV, JSON or .gm");

export const elementsOf = (document: Document, tag: string): Element[] => [
  ...document.getElementsByTagName(tag),
];

/**
 * Parses strictly, lets `prepare` adjust the document, and hands it to one of graphology's parsers.
 */
export function readXml(
  { text, file }: Reading,
  createParser: (parser: unknown, document: unknown) => GraphParser,
  prepare: (document: Document) => void,
): GraphData {
  return placingErrors(
    () => ({ file }),
    () => {
      const document = parseStrictly(text, file);
      const graphs = elementsOf(document, "graph").length;
      if (graphs !== 1 || elementsOf(document, "hyperedge").length > 0) {
        refuse(
          "bad-graph",
          graphs === 1 ? "the file has hyperedges" : `the file holds ${graphs} graphs`,
          "give one plain graph",
        );
      }
      const elements = { node: elementsOf(document, "node"), edge: elementsOf(document, "edge") };
      // Edges that share an id would be merged, and a repeated edge pass unseen.
      for (const edge of elements.edge) edge.removeAttribute("id");
      prepare(document);
      const placeOf: GraphData["placeOf"] = (kind, index) => {
        const { lineNumber, columnNumber } = elements[kind][index];
        return { file, line: lineNumber, column: columnNumber };
      };
      const graph = parseGraph(createParser(DOMParser, Document), document);
      const nodes = graph.mapNodes((key, attributes) => ({ key, attributes }));
      const edges = graph.mapEdges((_, attributes, source, target) => ({
        source,
        target,
        attributes,
      }));
      return {
        attributes: graph.getAttributes(),
        nodes,
        edges,
        isDirected: graph.type === "directed",
        placeOf,
      };
    },
  );
}

function parseGraph(parse: GraphParser, document: Document): MultiGraph {
  try {
    return parse(MultiGraph, document);
  } catch (error) {
    const cause = (error as Error).message
      .replace(/^[\w./-]+: /, "")
      .replace(/ Set the parser.*/, "");
    return refuse(
      "bad-graph",
      `the graph cannot be read: ${cause}`,
      "declare each node and attribute once",
    );
  }
}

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
    groupmatch: GRAPH_VERSION,
    ...(arrivals.kind !== "uniform" && { arrivals: JSON.stringify(arrivals) }),
  });
  graph.updateEachNodeAttributes((_, vertex) => ({
    ...vertex,
    bipartite: Number(vertex.side === "right"),
  }));
  return graph;
}
