import { edgeCount, type PackedInstance, placingErrors, refuse, toGraph } from "@groupmatch/core";
import { UndirectedGraph } from "graphology";
import { placeAt } from "../containers/decode-text.ts";
import { refuseNames } from "../refuse-names.ts";
import {
  type Attributes,
  formatVersionOf,
  type GraphData,
  type GraphEdge,
  type GraphNode,
} from "./graph-data.ts";
import { forEachElement, type XmlElement } from "./xml-elements.ts";

export type Owner = "graph" | "node" | "edge";

/** A dialect reads what GraphML and GEXF write in different ways. */
export interface Dialect {
  /** The elements with these names declare what attributes there are. */
  readonly declaring: readonly string[];
  declare(element: XmlElement): void;
  /** Gives an element's attributes as text, so that an empty weight is not 0 and the group "007" not 7. */
  attributesOf(owner: Owner, element: XmlElement): Attributes;
  /** Says whether an edge of `graph` is directed. Without an edge, it gives the graph's default. */
  isDirected(graph: XmlElement | undefined, edge?: XmlElement): boolean;
}

/** The densest file of this size is read in under 1.5 GB. */
const MOST_CHARACTERS = 64 * 2 ** 20;

/** About so many edges fit in `MOST_CHARACTERS` when we write them. A vertex takes the room of two. */
const MOST_ELEMENTS = 600_000;

const refuseSize = (): never =>
  refuse("limit", "this goes past the limit of 64 MB for an XML file", "use CSV, JSON or .gm");

export function parseXml(written: string, file: string, dialect: Dialect): GraphData {
  return placingErrors(
    () => ({ file }),
    () => {
      if (written.length > MOST_CHARACTERS) refuseSize();
      const text = written.replace(/\r\n?/g, "\n");
      const { graph, hasLateDeclaration } = readElements(text, file, dialect, true);
      // What was read before an attribute was declared has to be read again.
      return hasLateDeclaration ? readElements(text, file, dialect, false).graph : graph;
    },
  );
}

function readElements(text: string, file: string, dialect: Dialect, isFirstPass: boolean) {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const offsets = { node: [] as number[], edge: [] as number[] };
  const graphs: XmlElement[] = [];
  let [areAllDirected, hasLateDeclaration] = [true, false];

  function take(element: XmlElement, around: XmlElement | undefined): void {
    const { name, offset } = element;
    if (name === "node") {
      nodes.push({ key: required(element, "id"), attributes: dialect.attributesOf(name, element) });
      offsets.node.push(offset);
    } else if (name === "edge") {
      const [source, target] = [required(element, "source"), required(element, "target")];
      edges.push({ source, target, attributes: dialect.attributesOf(name, element) });
      offsets.edge.push(offset);
      areAllDirected &&= dialect.isDirected(around, element);
    } else if (name === "graph") graphs.push(element);
    else if (name === "hyperedge") refuseGraph("the file has hyperedges");
    else if (isFirstPass) {
      dialect.declare(element);
      hasLateDeclaration ||= nodes.length + edges.length > 0;
    }
  }

  const names = new Set(["graph", "node", "edge", "hyperedge", ...dialect.declaring]);
  forEachElement(text, file, names, (element, around) =>
    placingErrors(
      () => placeAt(text, element.offset, file),
      () => take(element, around),
    ),
  );
  if (graphs.length !== 1) refuseGraph(`the file holds ${graphs.length} graphs`);
  const graph: GraphData = {
    attributes: dialect.attributesOf("graph", graphs[0]),
    nodes,
    edges,
    isDirected: edges.length > 0 ? areAllDirected : dialect.isDirected(graphs[0]),
    placeOf: (kind, index) => placeAt(text, offsets[kind][index], file),
  };
  return { graph, hasLateDeclaration };
}

const refuseGraph = (message: string): never =>
  refuse("bad-graph", message, "give one plain graph");

const required = ({ name, attributes }: XmlElement, attribute: string): string =>
  attributes[attribute] ?? refuse("bad-graph", `this ${name} has no ${attribute}`, "give it one");

/** Gives the instance as a graph with only flat attributes, and with `bipartite` as networkx expects it. */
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
