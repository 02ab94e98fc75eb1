import { placingErrors, refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import type { Instance, InstanceGraph, PackedInstance } from "./instance.ts";
import { InstanceBuilder } from "./instance-builder.ts";

/**
 * Checks a graph and packs it, and keeps the types of its names. A packed instance is returned as it is.
 *
 * @throws `InputError` if a node lacks its `side` or `name`, an edge lies within one side, or a weight
 * is bad. For a graph with attributes of its own, use `fromGraph`.
 */
export function pack<
  Left extends string = string,
  Right extends string = string,
  Group extends string = string,
>(instance: Instance<Left, Right, Group>): PackedInstance<Left, Right, Group> {
  const packed = "groupNames" in instance ? instance : packGraph(instance as InstanceGraph);
  return packed as PackedInstance<Left, Right, Group>;
}

function packGraph(instance: InstanceGraph): PackedInstance {
  const builder = new InstanceBuilder();
  const ids = new Map<string, number>();
  instance.forEachNode((key, vertex) => {
    const { side, name } = vertex;
    const group = side === "left" ? vertex.group : undefined;
    const isNamed = typeof name === "string" && (group === undefined || typeof group === "string");
    if (!isNamed || (side !== "left" && side !== "right")) {
      const remedy =
        'give it { side: "left" or "right", name }, with names and groups as text; or use fromGraph';
      refuse("bad-vertex", `the node ${quote(key)} is not a vertex of an instance`, remedy);
    }
    ids.set(
      key,
      side === "left" ? builder.addLeft(name, group) : builder.addRight(name, vertex.capacity),
    );
  });
  instance.forEachEdge((_, { weight }, source, target, { side }, other) => {
    const [left, right] = side === "left" ? [source, target] : [target, source];
    placingErrors(
      () => ({ file: `the edge from ${quote(left)} to ${quote(right)}` }),
      () => {
        if (side === other.side) {
          refuse(
            "not-bipartite",
            `both ends are ${side} vertices`,
            "join a left to a right vertex",
          );
        }
        builder.addEdge(ids.get(left) as number, ids.get(right) as number, weight);
      },
    );
  });
  return builder.pack(instance.getAttribute("arrivals"), instance.getAttribute("demand"));
}
