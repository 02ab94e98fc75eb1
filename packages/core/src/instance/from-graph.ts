import type { AbstractGraph, Attributes } from "graphology-types";
import { didYouMean } from "../errors/did-you-mean.ts";
import { placingErrors, refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import { refuseUnknownFields } from "../errors/unknown-fields.ts";
import type { PackedInstance } from "./instance.ts";
import { InstanceBuilder } from "./instance-builder.ts";

/** These say where `fromGraph` finds each part of an instance. A text is the name of an attribute. */
export interface GraphOptions<Node = Attributes, Link = Attributes> {
  /** Says whether a node is a left vertex, which arrives. Every other node is a right vertex. */
  readonly isLeft: (key: string, attributes: Node) => boolean;
  /**
   * This gives an edge's weight, a finite number of 0 or more. The default is the attribute `weight`,
   * or 1 for every edge if none has it.
   */
  readonly weight?:
    | string
    | ((key: string, attributes: Link, source: string, target: string) => number);
  /**
   * This gives a left vertex's group, as text or a number. A vertex without one is a group of its
   * own. The default is the attribute `group`.
   */
  readonly group?: string | ((key: string, attributes: Node) => string | number | null | undefined);
  /**
   * This says how many left vertices a right vertex takes, which is 1 where it gives nothing. The
   * default is the attribute `capacity`.
   */
  readonly capacity?: string | ((key: string, attributes: Node) => number | null | undefined);
}

/**
 * Makes an instance of any graphology graph, and names its vertices by the nodes' keys. The graph is
 * not changed. An edge may point either way, and two opposite arrows of one weight count as one edge.
 *
 * @throws `InputError` that names the key of the node or edge at fault: an edge within one side, a
 * second edge between two nodes, or a bad weight, group or capacity. An attribute that an option
 * names and nothing has is refused too.
 * @example
 * ```ts
 * const instance = fromGraph(graph, {
 *   isLeft: (_, { kind }) => kind === "rider",
 *   weight: (_, { fare, km }) => Math.max(0, fare - 2 * km),
 *   group: "zone",
 * });
 * ```
 */
export function fromGraph<Node extends Attributes, Link extends Attributes>(
  graph: AbstractGraph<Node, Link>,
  options: GraphOptions<Node, Link>,
): PackedInstance {
  checkArguments(graph, options);
  const builder = new InstanceBuilder();
  const [lefts, rights]: string[][] = [[], []];
  graph.forEachNode((key, attributes) => {
    (options.isLeft(key, attributes) ? lefts : rights).push(key);
  });
  const groupOf = nodeReader(graph, lefts, "group", options.group);
  const capacityOf = nodeReader(graph, rights, "capacity", options.capacity);
  for (const key of lefts) atNode(key, () => builder.addLeft(key, groupName(groupOf(key))));
  for (const key of rights) atNode(key, () => builder.addRight(key, capacityOf(key) as number));
  addEdges(graph, builder, weightReader(graph, options.weight));
  return builder.pack();
}

const SOURCES = ["weight", "group", "capacity"] as const;

function checkArguments<Node, Link>(graph: AbstractGraph, options: GraphOptions<Node, Link>): void {
  if (typeof graph?.forEachNode !== "function") {
    refuse(
      "bad-option",
      "this is no graphology graph",
      "make one of exported data with Graph.from",
    );
  }
  if (typeof options?.isLeft !== "function") {
    const remedy = 'write it as in (key, attributes) => attributes.side === "left"';
    refuse("bad-option", "options.isLeft must be a function", remedy);
  }
  refuseUnknownFields("bad-option", "`options`", options, ["isLeft", ...SOURCES]);
  for (const option of SOURCES) {
    if (["undefined", "string", "function"].includes(typeof options[option])) continue;
    const message = `options.${option} must be the name of an attribute, or a function`;
    refuse("bad-option", message, "give one value for all as in () => 3");
  }
}

const atNode = (key: string, work: () => unknown) =>
  placingErrors(() => ({ file: `the node ${quote(key)}` }), work);

/** Gives a reader of one option for the nodes of one side. It gives undefined where a node has no value. */
function nodeReader<Node extends Attributes>(
  graph: AbstractGraph<Node>,
  keys: readonly string[],
  option: "group" | "capacity",
  given: string | ((key: string, attributes: Node) => unknown) | undefined,
): (key: string) => unknown {
  const read = (key: string) => {
    const attributes = graph.getNodeAttributes(key);
    return (
      (typeof given === "function" ? given(key, attributes) : attributes[given ?? option]) ??
      undefined
    );
  };
  if (
    typeof given === "string" &&
    keys.length > 0 &&
    keys.every((key) => read(key) === undefined)
  ) {
    const side = option === "group" ? "left" : "right";
    const remedy = `check options.${option} and options.isLeft`;
    refuse("no-attribute", `no ${side} vertex has the attribute ${quote(given)}`, remedy);
  }
  return read;
}

function groupName(group: unknown): string | undefined {
  if (group === undefined || typeof group === "string") return group;
  if (Number.isFinite(group)) return String(group);
  const found = typeof group === "number" ? String(group) : typeof group;
  return refuse("bad-vertex", `a group must be text or a number, not ${found}`, "give it a name");
}

type WeightReader<Link> = Exclude<GraphOptions<Attributes, Link>["weight"], string | undefined>;

function weightReader<Link extends Attributes>(
  graph: AbstractGraph<Attributes, Link>,
  given: GraphOptions<Attributes, Link>["weight"],
): WeightReader<Link> {
  if (typeof given === "function") return given;
  if (given === undefined && graph.everyEdge((_, { weight }) => weight === undefined))
    return () => 1;
  const name = given ?? "weight";
  const remedy = "give every edge one, or give a function as options.weight";
  return (_, attributes) =>
    attributes[name] ??
    refuse(
      "bad-weight",
      `this edge has no attribute ${quote(name)}`,
      didYouMean(
        name,
        Object.keys(attributes).filter((other) => other !== name),
      ) ?? remedy,
    );
}

function addEdges<Link extends Attributes>(
  graph: AbstractGraph<Attributes, Link>,
  builder: InstanceBuilder,
  weightOf: WeightReader<Link>,
): void {
  /** This maps each pair of vertices to its first edge, and to the arrow back if one has come. */
  const added = new Map<number, { key: string; weight: number; isPaired: boolean }>();
  graph.forEachEdge((key, attributes, source, target) => {
    // A key that graphology has made up says nothing, so the ends are named too.
    const place = () => ({
      file: `the edge ${quote(key)} from ${quote(source)} to ${quote(target)}`,
    });
    placingErrors(place, () => {
      const left = builder.lefts.idOf(source) ?? builder.lefts.idOf(target);
      const right = builder.rights.idOf(target) ?? builder.rights.idOf(source);
      const ends = () => `${quote(source)} and ${quote(target)}`;
      if (left === undefined || right === undefined) {
        const message = `both ends, ${ends()}, are ${left === undefined ? "right" : "left"} vertices`;
        refuse("not-bipartite", message, "drop this edge, or check options.isLeft");
      }
      const weight = weightOf(key, attributes, source, target);
      const pair = left * builder.rights.names.length + right;
      const first = added.get(pair);
      if (!first) {
        builder.addEdge(left, right, weight);
        added.set(pair, { key, weight, isPaired: false });
      } else if (!first.isPaired && first.weight === weight && areOpposite(graph, first.key, key)) {
        first.isPaired = true;
      } else {
        const message = `the edge ${quote(first.key)} already joins ${ends()}`;
        refuse("duplicate", message, "keep one of the two, or merge them into one");
      }
    });
  });
}

const areOpposite = (graph: AbstractGraph, first: string, second: string): boolean =>
  graph.isDirected(first) &&
  graph.isDirected(second) &&
  graph.source(first) === graph.target(second);
