import { InputError, type PackedInstance, refuse } from "@groupmatch/core";
import { edgeCount, LIMITS, namedEdge, pastLimit, placingErrors } from "@groupmatch/core/internal";
import { lineAt } from "../decode-text.ts";
import type { Reading, WriteResult } from "../options.ts";
import {
  type Attributes,
  asName,
  fromGraphData,
  GRAPH_VERSION,
  type GraphData,
} from "./from-graph-data.ts";

const LONG_ID = /("(?:id|key|source|target|name|group)"\s*:\s*)(-?\d{16,})(?=\s*[,}])/g;
const SHAPE = 'write { "nodes": [...], "edges": [...] }, as graphology and networkx do';

function asRecord(value: unknown, subject: string): Attributes {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return value as Attributes;
  }
  return refuse("bad-graph", `${subject} must be an object`, SHAPE);
}

/** Reads graphology's serialised form, and networkx's node-link form. */
export function readJson(reading: Reading): PackedInstance {
  const { file } = reading;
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
  const attributesOf = (item: Attributes) => asRecord(item.attributes ?? item, "`attributes`");

  const data = placingErrors(
    () => ({ file }),
    (): GraphData => {
      const root = asRecord(parseJson(reading), "the file's content");
      return {
        attributes: asRecord(root.attributes ?? root.graph ?? {}, "`attributes`"),
        isDirected:
          root.directed === true || asRecord(root.options ?? {}, "`options`").type === "directed",
        nodes: listOf("node", root.nodes, (node) => ({
          key: asName(node.key ?? node.id, "a node's key"),
          attributes: attributesOf(node),
        })),
        edges: listOf("edge", root.edges ?? root.links, (edge) => ({
          source: asName(edge.source, "an edge's source"),
          target: asName(edge.target, "an edge's target"),
          attributes: attributesOf(edge),
        })),
        placeOf,
      };
    },
  );
  return fromGraphData(data, reading);
}

function parseJson({ text, file }: Reading): unknown {
  // Counted first, because parsing takes the memory.
  let objects = 0;
  for (let at = text.indexOf("{"); at !== -1; at = text.indexOf("{", at + 1)) objects++;
  if (objects > 2 * (LIMITS.edges + LIMITS.vertices) + 10) throw new InputError(pastLimit("edges"));
  try {
    // As a number, a 64-bit id would lose its last digits.
    return JSON.parse(text.replace(LONG_ID, '$1"$2"'));
  } catch (error) {
    const cause = (error as SyntaxError).message;
    const position = /position (\d+)/.exec(cause)?.[1];
    const notFinite = /(?<=[:,[]\s*)(NaN|-?Infinity)/.exec(text);
    const offset = position
      ? Number(position)
      : (notFinite?.index ?? (/end of/.test(cause) ? text.length : undefined));
    const lineStart = Math.max(
      text.lastIndexOf("\n", (offset ?? 0) - 1),
      text.lastIndexOf("\r", (offset ?? 0) - 1),
    );
    const place =
      offset === undefined
        ? { file }
        : { file, line: lineAt(text, offset), column: offset - lineStart };
    const message = `this is not JSON: ${cause.replace(/ in JSON at position.*/, "")}`;
    throw new InputError({
      code: "bad-json",
      message,
      remedy: "correct it; JSON has no comments, last commas, NaN or Infinity",
      place,
    });
  }
}

/**
 * Graphology's serialised form, one node or edge a line. It builds no graph, which would take ten
 * times the memory.
 */
export function writeJson({
  graph,
  groups,
  groupNames,
  leftNames,
  rightNames,
  arrivals,
}: PackedInstance): WriteResult {
  const attributes = {
    groupmatch: GRAPH_VERSION,
    ...(arrivals.kind !== "uniform" && { arrivals }),
  };
  const line = (item: object) => `\n    ${JSON.stringify(item)}`;
  const node = (side: string, name: string, group?: string) =>
    line({ key: `${side}:${name}`, attributes: { side, name, group } });
  const nodes = [
    ...leftNames.map((name, left) => node("left", name, groupNames[groups.partOf[left]])),
    ...rightNames.map((name) => node("right", name)),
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
