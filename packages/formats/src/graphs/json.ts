import { edgeCount, namedEdge, type PackedInstance, placingErrors, refuse } from "@groupmatch/core";
import { isRecord } from "@groupmatch/core/internal";
import type { WriteResult } from "../options.ts";
import { type Attributes, asName, formatVersionOf, type GraphData } from "./graph-data.ts";

const SHAPE = 'write { "nodes": [...], "edges": [...] }, as graphology and networkx do';

const asRecord = (value: unknown, subject: string): Attributes =>
  isRecord(value) ? value : refuse("bad-graph", `${subject} must be an object`, SHAPE);

export const isGraph = (value: unknown): value is Attributes & { nodes: unknown[] } =>
  isRecord(value) && Array.isArray(value.nodes);

/** Reads graphology's serialised form, or networkx's node-link form. */
export function graphOfJson(root: Attributes & { nodes: unknown[] }, file: string): GraphData {
  const placeOf: GraphData["placeOf"] = (kind, index) => ({
    file: `${file}, ${kind} ${index + 1}`,
  });
  const listOf = <T>(kind: "node" | "edge", items: unknown, read: (item: Attributes) => T): T[] => {
    if (!Array.isArray(items)) refuse("bad-graph", `the file has no list of ${kind}s`, SHAPE);
    return items.map((item, i) =>
      placingErrors(
        () => placeOf(kind, i),
        () => read(asRecord(item, `each ${kind}`)),
      ),
    );
  };
  // In node-link form, `key` and `attributes` are attributes like any other.
  const has = (field: string) => (item: unknown) => isRecord(item) && field in item;
  const isByNetworkx = "multigraph" in root || ("links" in root && "directed" in root);
  const isNodeLink = isByNetworkx && root.nodes.every(has("id"));
  const attributesOf = (item: Attributes) =>
    isNodeLink ? item : asRecord(item.attributes ?? item, "`attributes`");
  return {
    attributes: asRecord(
      root.attributes ?? (isRecord(root.graph) ? root.graph : {}),
      "`attributes`",
    ),
    isDirected:
      root.directed === true || asRecord(root.options ?? {}, "`options`").type === "directed",
    nodes: listOf("node", root.nodes, (node) => ({
      key: asName(isNodeLink ? node.id : (node.key ?? node.id), "a node's key"),
      attributes: attributesOf(node),
    })),
    edges: listOf("edge", root.edges ?? root.links, ({ source, target, ...rest }) => ({
      source: asName(source, "an edge's source"),
      target: asName(target, "an edge's target"),
      attributes: attributesOf(rest),
    })),
    placeOf,
  };
}

/**
 * Writes graphology's serialised form, one node or edge a line. It builds no graph, which would take
 * ten times the memory.
 */
export function writeJson(instance: PackedInstance): WriteResult {
  const { graph, groups, groupNames, leftNames, rightNames, arrivals } = instance;
  const attributes = {
    groupmatch: formatVersionOf(instance),
    ...(arrivals.kind !== "uniform" && { arrivals }),
  };
  const line = (item: object) => `\n    ${JSON.stringify(item)}`;
  const node = (side: string, name: string, more: object) =>
    line({ key: `${side}:${name}`, attributes: { side, name, ...more } });
  const nodes = [
    ...leftNames.map((name, left) =>
      node("left", name, { group: groupNames[groups.partOf[left]] }),
    ),
    ...rightNames.map((name, right) => node("right", name, { capacity: graph.capacity?.[right] })),
  ];
  const edges = Array.from({ length: edgeCount(graph) }, (_, edge) => {
    const { left, right, weight } = namedEdge(graph, edge);
    return line({ source: `left:${left}`, target: `right:${right}`, attributes: { weight } });
  });
  const fields = [
    `"attributes": ${JSON.stringify(attributes)}`,
    `"options": ${JSON.stringify({ type: "undirected", multi: false, allowSelfLoops: false })}`,
    `"nodes": [${nodes.join(",")}\n  ]`,
    `"edges": [${edges.join(",")}\n  ]`,
  ];
  return { text: `{\n  ${fields.join(",\n  ")}\n}\n`, notes: [] };
}
