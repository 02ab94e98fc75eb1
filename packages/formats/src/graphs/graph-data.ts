import { type PackedInstance, type Place, refuse } from "@groupmatch/core";

export const GRAPH_VERSIONS = [1, 2];

/** The lowest version that holds the instance, so that an older release refuses only what it would misread. */
export const formatVersionOf = ({ graph }: PackedInstance): number => (graph.capacity ? 2 : 1);

export type Attributes = Readonly<Record<string, unknown>>;

export interface GraphNode {
  readonly key: string;
  readonly attributes: Attributes;
}

export interface GraphEdge {
  readonly source: string;
  readonly target: string;
  readonly attributes: Attributes;
}

/** A graph from any file, before anything in it is checked. */
export interface GraphData {
  readonly attributes: Attributes;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly isDirected: boolean;
  /** The weight of an edge without one, where the format defines it. */
  readonly defaultWeight?: number;
  /** The attribute that names a node, where its key only numbers it. */
  readonly label?: string;
  placeOf(kind: "node" | "edge", index: number): Place;
}

/** The name of every attribute that one of `items` has. */
export function attributeNames(items: readonly { readonly attributes: Attributes }[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name of Object.keys(attributes)) names.add(name);
  return [...names];
}

/** An attribute by its name in any case. */
export function lookUp(attributes: Attributes, name: string): unknown {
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
