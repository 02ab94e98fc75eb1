// An outcome of a demand is an ordinary instance. A copy has the names of its kind, followed by `#` and
// its place in the demand. An empty arrival is a group with one vertex that has no edges.
import { InputError, refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import { GrowingGraph } from "../instance/growing-graph.ts";
import { type Instance, type PackedInstance, packedInstance } from "../instance/instance.ts";
import { compareNames } from "../instance/names.ts";
import { pack } from "../instance/pack.ts";
import { NONE } from "../instance/packed-graph.ts";
import { partition } from "../instance/partition.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { randomStreams } from "../random/random.ts";
import { DemandLaw } from "./demand-law.ts";

const copyName = (name = "", place: number): string => `${name}#${place + 1}`;

/** Gives the place of a copy, from 0. */
export const placeOf = (name: string): number => Number(name.slice(name.lastIndexOf("#") + 1)) - 1;

/**
 * Draws one outcome of an instance's demand, as an ordinary instance. The copy of the group `a` at the
 * third place of the demand is called `a#3`. An instance without a demand is returned as it is.
 *
 * @param which - This is a seed, from which `play` draws the same outcome; the default is 1. Or it lists
 * the names of the outcome's groups, in any order.
 */
export function outcomeOf(given: Instance, which: number | readonly string[] = 1): PackedInstance {
  const instance = pack(given);
  if (!instance.demand) return instance;
  const law = new DemandLaw(instance.groupNames, instance.demand);
  const kinds =
    typeof which === "number"
      ? law.draw(randomStreams(which, "demand")(0))
      : kindsNamed(which, instance, law);
  return copiesOf(instance, kinds);
}

function kindsNamed(
  names: readonly string[],
  { groupNames }: PackedInstance,
  { places }: DemandLaw,
): number[] {
  const remedy = `name one copy for each place from 1 to ${places.length}, as in ${copyName(groupNames[0], 0)}`;
  const kinds: number[] = [];
  for (const name of names) {
    const place = placeOf(String(name));
    kinds[place] =
      places[place]?.kinds.find((kind) => copyName(groupNames[kind], place) === name) ??
      refuse("bad-order", `the demand cannot bring a group ${quote(String(name))}`, remedy);
  }
  const missing = places.findIndex((_, place) => kinds[place] === undefined);
  if (missing !== -1) refuse("bad-order", `the order leaves out the place ${missing + 1}`, remedy);
  return kinds;
}

/** This is a left vertex of an outcome. Its edges are those of its kind's vertex, `from` up to `to`. */
interface Copy {
  readonly name: string;
  readonly place: number;
  readonly from: number;
  readonly to: number;
}

/** Builds the outcome that has these kinds at its places. */
export function copiesOf(instance: PackedInstance, kinds: readonly number[]): PackedInstance {
  const { edgeRight, edgeWeight, rightNames, capacity } = instance.graph;
  // Kinds are numbered by name, so this nearly sorts the names, and the sorts of texts are short.
  const places = [...kinds.keys()].sort((a, b) => kinds[a] - kinds[b]);
  const { lefts, edges } = listCopies(instance, kinds, places);
  lefts.sort((a, b) => compareNames(a.name, b.name));
  const graph = new GrowingGraph(rightNames, capacity, edges);
  for (const { name, from, to } of lefts) {
    graph.openLeft(name, to - from);
    for (let edge = from; edge < to; edge++) graph.addEdge(edgeRight[edge], edgeWeight[edge]);
    graph.closeLeft();
  }

  const nameAt = kinds.map((kind, place) => copyName(instance.groupNames[kind], place));
  places.sort((a, b) => compareNames(nameAt[a], nameAt[b]));
  const groupAt = new Int32Array(kinds.length);
  for (let group = 0; group < places.length; group++) groupAt[places[group]] = group;
  const groups = partition(new Int32Array(lefts.map(({ place }) => groupAt[place])), kinds.length);
  const arrivals = instance.demand?.inOrder
    ? { kind: "orders" as const, orders: [{ weight: 1, groups: nameAt }] }
    : instance.arrivals;
  const groupNames = places.map((place) => nameAt[place]);
  return { ...packedInstance(graph.toPlain(), groups, groupNames, arrivals), drawnFrom: instance };
}

/** Lists the left vertices of an outcome and counts its edges, or refuses one that is too large. */
function listCopies(
  { graph, groups }: PackedInstance,
  kinds: readonly number[],
  places: readonly number[],
) {
  const { firstEdge, leftNames, rightNames } = graph;
  const lefts: Copy[] = [];
  let edges = 0;
  for (const place of places) {
    const kind = kinds[place];
    if (kind === NONE) {
      lefts.push({ name: copyName("", place), place, from: 0, to: 0 });
      continue;
    }
    for (let i = groups.first[kind]; i < groups.first[kind + 1]; i++) {
      const left = groups.members[i];
      const [from, to] = [firstEdge[left], firstEdge[left + 1]];
      lefts.push({ name: copyName(leftNames[left], place), place, from, to });
      edges += to - from;
    }
    if (edges > LIMITS.edges) throw new InputError(pastLimit("edges"));
    if (lefts.length + rightNames.length > LIMITS.vertices) {
      throw new InputError(pastLimit("vertices"));
    }
  }
  return { lefts, edges };
}
