import type { ArrivalModel, PackedInstance, Place } from "@groupmatch/core";
import { quote, refuse } from "@groupmatch/core";
import { InstanceBuilder, placingErrors } from "@groupmatch/core/internal";
import type { Reading } from "../options.ts";
import { packPlacingRepeats } from "../pack-placing-repeats.ts";
import { NumberReader } from "../tables/numbers.ts";

/** The version of the attributes that graph files carry. */
export const GRAPH_VERSION = 1;

export type Attributes = Readonly<Record<string, unknown>>;
type Side = "left" | "right";

/** A graph from any file, before anything in it is checked. */
export interface GraphData {
  readonly attributes: Attributes;
  readonly nodes: readonly { readonly key: string; readonly attributes: Attributes }[];
  readonly edges: readonly {
    readonly source: string;
    readonly target: string;
    readonly attributes: Attributes;
  }[];
  readonly isDirected: boolean;
  /** The weight of an edge without one, where the format defines it. */
  readonly defaultWeight?: number;
  placeOf(kind: "node" | "edge", index: number): Place;
}

const SIDES = new Map(
  Object.entries<Side>({
    left: "left",
    right: "right",
    0: "left",
    1: "right",
    false: "left",
    true: "right",
  }),
);

/** An attribute by its name in any case. */
function lookUp(attributes: Attributes, name: string): unknown {
  const key = Object.hasOwn(attributes, name)
    ? name
    : Object.keys(attributes).find((k) => k.toLowerCase() === name.toLowerCase());
  return key === undefined ? undefined : (attributes[key] ?? undefined);
}

export function asName(value: unknown, subject: string): string {
  const isExact = typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value === "string" || isExact) return String(value);
  return refuse(
    "bad-graph",
    `${subject} must be text, or a number below 2^53`,
    "write it in quotes",
  );
}

export function fromGraphData(data: GraphData, reading: Reading): PackedInstance {
  const builder = new InstanceBuilder();
  let place = (): Place => ({ file: reading.file });
  const standAt = (kind: "node" | "edge", index: number) => {
    place = () => data.placeOf(kind, index);
  };
  return placingErrors(
    () => place(),
    () => {
      const arrivals = arrivalsOf(data.attributes);
      const vertices = addVertices(builder, data, reading, standAt);
      const weightOf = weightReader(data, reading);
      for (const [index, edge] of data.edges.entries()) {
        standAt("edge", index);
        const [from, to] = [edge.source, edge.target].map(
          (key) =>
            vertices.get(key) ??
            refuse("unknown-name", `there is no node ${quote(key)}`, "declare it among the nodes"),
        );
        if (from.side === to.side) {
          const message = `${quote(edge.source)} and ${quote(edge.target)} are both ${from.side} vertices`;
          refuse("not-bipartite", message, "join only left to right vertices");
        }
        const [left, right] = from.side === "left" ? [from, to] : [to, from];
        builder.addEdge(left.id, right.id, weightOf(edge.attributes));
      }
      place = () => ({ file: reading.file });
      return packPlacingRepeats(builder, (edge) => data.placeOf("edge", edge), arrivals);
    },
  );
}

function arrivalsOf({
  groupmatch: version = GRAPH_VERSION,
  arrivals,
}: Attributes): ArrivalModel | undefined {
  if (Number(version) !== GRAPH_VERSION) {
    refuse(
      "version",
      `the file has format version ${String(version)}, and only ${GRAPH_VERSION} is known here`,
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

function addVertices(
  builder: InstanceBuilder,
  data: GraphData,
  reading: Reading,
  standAt: (kind: "node", index: number) => void,
) {
  const { nodes } = data;
  const markOf = (attributes: Attributes) =>
    lookUp(attributes, "side") ?? lookUp(attributes, "bipartite");
  const goesByArrows =
    data.isDirected && nodes.every((node) => markOf(node.attributes) === undefined);
  const targets = new Set(goesByArrows ? data.edges.map((edge) => edge.target) : []);
  if (goesByArrows) {
    reading.notes.push(
      `${reading.file} marks no sides, so the nodes that arrows point to are the right vertices`,
    );
  }
  const groupKey = reading.groupColumn ?? "group";
  if (
    reading.groupColumn !== undefined &&
    nodes.every((node) => lookUp(node.attributes, groupKey) === undefined)
  ) {
    refuse("no-column", `no node has the attribute ${quote(groupKey)}`, "check --group-column");
  }

  const vertices = new Map<string, { side: Side; id: number }>();
  for (const [index, { key, attributes }] of nodes.entries()) {
    standAt("node", index);
    if (vertices.has(key)) {
      refuse("duplicate", `the node ${quote(key)} is declared twice`, "give each node its own key");
    }
    const mark = goesByArrows ? targets.has(key) : markOf(attributes);
    const side =
      typeof mark === "object"
        ? undefined
        : SIDES.get(String(mark).trim().toLowerCase().replace(/\.0$/, ""));
    if (!side) {
      refuse(
        "no-side",
        `the node ${quote(key)} has no side`,
        'give it side = "left" or "right", or bipartite = 0 or 1',
      );
    }
    // In networkx the key is the name, and `name` is just an attribute that may repeat.
    const name = asName(
      (lookUp(attributes, "side") && lookUp(attributes, "name")) ?? key,
      "a name",
    );
    const group = side === "left" ? lookUp(attributes, groupKey) : undefined;
    const id =
      side === "right"
        ? builder.addRight(name)
        : builder.addLeft(name, group === undefined ? undefined : asName(group, "a group"));
    vertices.set(key, { side, id });
  }
  return vertices;
}

function weightReader(
  { edges, defaultWeight }: GraphData,
  reading: Reading,
): (attributes: Attributes) => number {
  if (reading.unitWeights) return () => 1;
  const key = reading.weightColumn ?? "weight";
  const numbers = new NumberReader(reading.decimal);
  const missing = edges.filter((edge) => lookUp(edge.attributes, key) === undefined).length;
  const hasNone = missing === edges.length;
  const fallback = reading.weightColumn === undefined ? (hasNone ? 1 : defaultWeight) : undefined;
  if (missing > 0 && fallback) {
    reading.notes.push(
      `${missing} of the ${edges.length} edges of ${reading.file} have no weight, and so weigh 1; --weight-column names another attribute`,
    );
  }
  return (attributes) => {
    const weight = lookUp(attributes, key) ?? fallback;
    if (weight === undefined) {
      refuse("bad-weight", `this edge has no ${quote(key)}`, "give it one, or use --unit-weights");
    }
    return typeof weight === "string" ? numbers.read(weight.trim()) : (weight as number);
  };
}
