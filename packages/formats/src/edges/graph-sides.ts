import { quote, refuse } from "@groupmatch/core";
import { type GraphData, type GraphNode, lookUp } from "../graphs/graph-data.ts";
import type { Reading } from "../options.ts";
import { refuseOddCycle, rightSideOf } from "./sides.ts";

const IS_RIGHT = new Map(
  Object.entries({ left: false, right: true, 0: false, 1: true, false: false, true: true }),
);

export interface Sides {
  /** This names what told the two sides apart, such as "the arrows". */
  readonly source: string;
  isRight(node: GraphNode): boolean;
  nameOf(node: GraphNode): unknown;
}

const asSide = (mark: unknown): boolean | undefined =>
  typeof mark === "object"
    ? undefined
    : IS_RIGHT.get(String(mark).trim().toLowerCase().replace(/\.0$/, ""));

/** Finds the sides by `leftVertex`, or else by our `side`, networkx's `bipartite`, the arrows or igraph's `type`. */
export function findSides(data: GraphData, { leftVertex, file, notes }: Reading): Sides {
  const { nodes, edges, label } = data;
  const labelled = (attribute?: string) => {
    const labels = nodes.map((node) =>
      attribute ? lookUp(node.attributes, attribute) : undefined,
    );
    const areFit = !labels.includes(undefined) && new Set(labels).size === nodes.length;
    return (node: GraphNode) =>
      areFit && attribute ? lookUp(node.attributes, attribute) : node.key;
  };
  if (leftVertex !== undefined) {
    const nameOf = labelled(label ?? "name");
    const start = nodes.find((node) => String(nameOf(node)) === leftVertex)?.key ?? leftVertex;
    const rights =
      rightSideOf(
        edges.map(({ source, target }) => [source, target]),
        start,
      ) ?? refuseOddCycle();
    return { source: "options.leftVertex", isRight: ({ key }) => rights.has(key), nameOf };
  }

  const nameOf = labelled(label);
  const markOf = ({ attributes }: GraphNode) =>
    lookUp(attributes, "side") ?? lookUp(attributes, "bipartite");
  const isMarked = nodes.some((node) => markOf(node) !== undefined);
  const targets = new Set(isMarked ? [] : edges.map((edge) => edge.target));
  const typeOf = (node: GraphNode) => asSide(lookUp(node.attributes, "type"));
  const isTyped = !isMarked && nodes.every((node) => typeOf(node) !== undefined);
  if (
    !isMarked &&
    data.isDirected &&
    !(isTyped && edges.some((edge) => targets.has(edge.source)))
  ) {
    const isAgainstType =
      isTyped && nodes.some((node) => typeOf(node) === false && targets.has(node.key));
    notes.push(
      isAgainstType
        ? `took the nodes that arrows point to in ${file} as the right vertices, though their type is false; options.leftVertex turns the sides`
        : `${file} marks no sides, so the nodes that arrows point to are the right vertices`,
    );
    return { source: "the arrows", isRight: ({ key }) => targets.has(key), nameOf };
  }
  if (isTyped) {
    if (nodes.length > 0)
      notes.push(`took the nodes of ${file} whose type is true as the right vertices`);
    return {
      source: "type",
      isRight: (node) => typeOf(node) === true,
      nameOf: labelled(label ?? "name"),
    };
  }
  return {
    source: nodes.some((node) => lookUp(node.attributes, "side") !== undefined)
      ? "side"
      : "bipartite",
    isRight: (node) =>
      asSide(markOf(node)) ??
      refuse(
        "no-side",
        `the node ${quote(String(nameOf(node)))} has no side`,
        'give it side = "left" or "right", or bipartite = 0 or 1, or name one left vertex with options.leftVertex',
      ),
    // In networkx the key is the name, and `name` is just an attribute that may repeat.
    nameOf: (node) =>
      (lookUp(node.attributes, "side") === undefined
        ? undefined
        : lookUp(node.attributes, "name")) ?? nameOf(node),
  };
}
