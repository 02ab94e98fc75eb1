import { type ArrivalModel, type Place, placingErrors, quote, refuse } from "@groupmatch/core";
import { NumberReader } from "../cells/numbers.ts";
import {
  type Attributes,
  asName,
  attributeNames,
  GRAPH_VERSIONS,
  type GraphData,
  type GraphNode,
  lookUp,
} from "../graphs/graph-data.ts";
import { fold, isCapacityHeading } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { findSides } from "./graph-sides.ts";
import { weightReader } from "./graph-weights.ts";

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
          "join only left to right vertices; if the arrows mean nothing, name one with options.leftVertex",
        );
      }
      const [left, right] = from.isRight ? [to, from] : [from, to];
      const weight = weightOf(edge.attributes);
      edges.place = () => data.placeOf("edge", index);
      if (!edges.keeps(builder.lefts.names[left.id], builder.rights.names[right.id], weight))
        return;
      reading.account.rowsRead++;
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

function addVertices(data: GraphData, edges: EdgeCollector, reading: Reading) {
  const { builder, columns } = edges;
  const sides = findSides(data, reading);
  columns.sides = sides.source;
  const groupKey = reading.groupColumn ?? "group";
  if (data.nodes.some((node) => lookUp(node.attributes, groupKey) !== undefined)) {
    columns.group = groupKey;
  } else if (reading.groupColumn !== undefined) {
    refuse(
      "no-column",
      `no node has the attribute ${quote(groupKey)}`,
      "check options.groupColumn",
    );
  }

  const capacityKey = reading.capacityColumn ?? "capacity";
  const numbers = new NumberReader(reading);
  const capacityOf = ({ attributes }: GraphNode): number => {
    const value = lookUp(attributes, capacityKey);
    const capacity =
      typeof value === "string" ? numbers.read(value.trim()) : (value as number | undefined);
    if (capacity === undefined || Number.isNaN(capacity)) return NaN;
    columns.capacity = capacityKey;
    return capacity;
  };
  const vertices = new Map<string, { isRight: boolean; id: number }>();
  forEachPlaced(
    data.nodes,
    (index) => data.placeOf("node", index),
    (node, index) => {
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
        ? builder.addRight(name)
        : builder.addLeft(name, group === undefined ? undefined : asName(group, "a group"));
      if (isRight)
        edges.capacities.state(name, capacityOf(node), () => data.placeOf("node", index));
      vertices.set(node.key, { isRight, id });
    },
  );
  if (columns.capacity === undefined && reading.capacityColumn !== undefined) {
    refuse(
      "no-column",
      `no right vertex has the attribute ${quote(capacityKey)}`,
      "check options.capacityColumn",
    );
  }
  accountForNodes(
    data,
    (node) => vertices.get(node.key)?.isRight === true,
    [groupKey, capacityKey],
    reading,
  );
  return vertices;
}

/** Says which attributes of the nodes play no part, and notes those that look like capacities. */
function accountForNodes(
  { nodes }: GraphData,
  isRight: (node: GraphNode) => boolean,
  [groupKey, capacityKey]: string[],
  { account, notes, file }: Reading,
): void {
  const used = [
    "id",
    "key",
    "label",
    "name",
    "side",
    "bipartite",
    "type",
    groupKey,
    capacityKey,
  ].map(fold);
  for (const name of attributeNames(nodes)) {
    if (used.includes(fold(name))) continue;
    account.columnsLeftOut.push({ name, reason: "it is an attribute of nodes without a role" });
    if (isCapacityHeading(name))
      notes.push(
        `if ${quote(name)} in ${file} holds capacities, give it to options.capacityColumn`,
      );
  }
  const seated = nodes.find(
    (node) => !isRight(node) && Number(lookUp(node.attributes, capacityKey)) > 1,
  );
  if (seated)
    notes.push(
      `did not use the capacity of the node ${quote(seated.key)} in ${file}, since it is a left vertex`,
    );
}
