import { type ArrivalModel, type Place, quote, refuse } from "@groupmatch/core";
import { placingErrors } from "@groupmatch/core/internal";
import { isNumber, NumberReader } from "../cells/numbers.ts";
import {
  type Attributes,
  asName,
  GRAPH_VERSIONS,
  type GraphData,
  type GraphNode,
  lookUp,
} from "../graphs/graph-data.ts";
import { listed } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { findSides } from "./graph-sides.ts";

export function readGraph(data: GraphData, edges: EdgeCollector, reading: Reading): void {
  const { builder } = edges;
  edges.arrivals = arrivalsOf(data.attributes);
  const vertices = addVertices(data, edges, reading);
  const weightOf = weightReader(data, edges, reading);
  const origins: number[] = [];
  edges.placeOfEdge = (edge) => data.placeOf("edge", origins[edge]);
  forEachPlaced(
    data.edges,
    (index) => data.placeOf("edge", index),
    (edge, index) => {
      const [from, to] = [edge.source, edge.target].map(
        (key) =>
          vertices.get(key) ??
          refuse("unknown-name", `there is no node ${quote(key)}`, "declare it among the nodes"),
      );
      if (from.isRight === to.isRight) {
        const message = `${quote(edge.source)} and ${quote(edge.target)} are both ${from.isRight ? "right" : "left"} vertices`;
        refuse(
          "not-bipartite",
          message,
          "join only left to right vertices; if the arrows mean nothing, name one with --left-vertex",
        );
      }
      const [left, right] = from.isRight ? [to, from] : [from, to];
      const weight = weightOf(edge.attributes);
      if (!edges.keeps(weight)) return;
      builder.addEdge(left.id, right.id, weight);
      origins.push(index);
    },
  );
}

function forEachPlaced<Item>(
  items: readonly Item[],
  placeOf: (index: number) => Place,
  visit: (item: Item, index: number) => void,
): void {
  let index = 0;
  placingErrors(
    () => placeOf(index),
    () => {
      for (; index < items.length; index++) visit(items[index], index);
    },
  );
}

function arrivalsOf({ groupmatch: version = 1, arrivals }: Attributes): ArrivalModel | undefined {
  if (!GRAPH_VERSIONS.includes(Number(version))) {
    refuse(
      "version",
      `the file has format version ${String(version)}, and only ${GRAPH_VERSIONS.join(" and ")} are known here`,
      "update groupmatch",
    );
  }
  try {
    return typeof arrivals === "string"
      ? JSON.parse(arrivals)
      : (arrivals as ArrivalModel | undefined);
  } catch {
    return refuse("bad-arrivals", "the attribute `arrivals` is not JSON", "correct or remove it");
  }
}

function addVertices(data: GraphData, { builder, columns }: EdgeCollector, reading: Reading) {
  const sides = findSides(data, reading);
  columns.sides = sides.source;
  const groupKey = reading.groupColumn ?? "group";
  if (data.nodes.some((node) => lookUp(node.attributes, groupKey) !== undefined)) {
    columns.group = groupKey;
  } else if (reading.groupColumn !== undefined) {
    refuse("no-column", `no node has the attribute ${quote(groupKey)}`, "check --group-column");
  }

  const capacityKey = reading.capacityColumn ?? "capacity";
  const numbers = new NumberReader(reading);
  const capacityOf = ({ attributes }: GraphNode): number | undefined => {
    const value = lookUp(attributes, capacityKey);
    const capacity =
      typeof value === "string" ? numbers.read(value.trim()) : (value as number | undefined);
    if (capacity === undefined || Number.isNaN(capacity)) return undefined;
    columns.capacity = capacityKey;
    return capacity;
  };
  const vertices = new Map<string, { isRight: boolean; id: number }>();
  forEachPlaced(
    data.nodes,
    (index) => data.placeOf("node", index),
    (node) => {
      if (vertices.has(node.key)) {
        refuse(
          "duplicate",
          `the node ${quote(node.key)} is declared twice`,
          "give each node its own key",
        );
      }
      const isRight = sides.isRight(node);
      const name = asName(sides.nameOf(node), "a name");
      const group = lookUp(node.attributes, groupKey);
      const id = isRight
        ? builder.addRight(name, capacityOf(node))
        : builder.addLeft(name, group === undefined ? undefined : asName(group, "a group"));
      vertices.set(node.key, { isRight, id });
    },
  );
  if (columns.capacity === undefined && reading.capacityColumn !== undefined) {
    refuse(
      "no-column",
      `no right vertex has the attribute ${quote(capacityKey)}`,
      "check --capacity-column",
    );
  }
  return vertices;
}

/** Its function gives NaN for an edge without a weight. */
function weightReader(
  { edges, defaultWeight }: GraphData,
  { columns }: EdgeCollector,
  reading: Reading,
): (attributes: Attributes) => number {
  const { unitWeights, formulaOver, weightColumn, file, notes } = reading;
  if (unitWeights) return () => 1;
  const numbers = new NumberReader(reading);
  function numberAt(attributes: Attributes, key: string, fallback = NaN): number {
    const value = lookUp(attributes, key) ?? fallback;
    if (typeof value === "string") return numbers.read(value.trim());
    if (typeof value === "number") return value;
    return refuse(
      "bad-weight",
      `a weight must be a number, not ${typeof value}`,
      "write a number of 0 or more",
    );
  }
  const allKeys = () => [...new Set(edges.flatMap((edge) => Object.keys(edge.attributes)))];
  if (formulaOver) {
    const keys = allKeys();
    const formula = formulaOver(keys);
    return (attributes) => {
      const values = formula.columns.map((column) => numberAt(attributes, keys[column]));
      return values.find((value) => !Number.isFinite(value)) ?? formula.apply(values);
    };
  }

  const lacking = (key: string) =>
    edges.filter((edge) => lookUp(edge.attributes, key) === undefined).length;
  const isNumeric = (key: string) =>
    !/^(id|key|label|name|networkx_key|edge id)$/i.test(key) &&
    edges.some(({ attributes }) => isNumber(String(attributes[key]).trim())) &&
    edges.every(({ attributes }) => !/\p{L}{4}/u.test(String(attributes[key] ?? "")));
  let key = weightColumn ?? "weight";
  if (edges.length > 0 && lacking(key) === edges.length) {
    const numeric = allKeys().filter(isNumeric);
    if (weightColumn !== undefined || numeric.length > 1) {
      const choose =
        numeric.length > 0 ? `choose from ${listed(numeric)} with --weight-column, or ` : "";
      refuse(
        "bad-weight",
        `no edge has the attribute ${quote(key)}`,
        `${choose}use --unit-weights`,
      );
    }
    if (numeric.length === 0) {
      notes.push(`the edges of ${file} have no weight, and so weigh 1`);
      return () => 1;
    }
    [key] = numeric;
    notes.push(
      `took ${quote(key)} as the weight in ${file}; --weight-column names another attribute`,
    );
  }
  columns.weight = key;
  const fallback = weightColumn === undefined && key === "weight" ? defaultWeight : undefined;
  if (fallback && lacking(key) > 0) {
    notes.push(
      `${lacking(key)} of the ${edges.length} edges of ${file} have no weight, and so weigh ${fallback}`,
    );
  }
  return (attributes) => numberAt(attributes, key, fallback);
}
