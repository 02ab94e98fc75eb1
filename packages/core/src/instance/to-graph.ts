import { UndirectedGraph } from "graphology";
import { type Instance, type InstanceGraph, namedEdge } from "./instance.ts";
import { pack } from "./pack.ts";
import { capacityOf, edgeCount } from "./packed-graph.ts";

/** Builds a new graphology graph of the instance, with the node keys `left:NAME` and `right:NAME`. */
export function toGraph(instance: Instance): InstanceGraph {
  const { graph: packed, groups, groupNames, arrivals, demand } = pack(instance);
  const graph: InstanceGraph = new UndirectedGraph({ allowSelfLoops: false });
  if (arrivals.kind !== "uniform") graph.setAttribute("arrivals", arrivals);
  if (demand) graph.setAttribute("demand", demand);
  for (const [left, name] of packed.leftNames.entries()) {
    graph.addNode(`left:${name}`, { side: "left", name, group: groupNames[groups.partOf[left]] });
  }
  for (const [right, name] of packed.rightNames.entries()) {
    const capacity = capacityOf(packed, right);
    graph.addNode(`right:${name}`, { side: "right", name, ...(capacity > 1 && { capacity }) });
  }
  for (let edge = 0; edge < edgeCount(packed); edge++) {
    const { left, right, weight } = namedEdge(packed, edge);
    // Graphology's own edge keys are random, and would make every export differ.
    graph.addEdgeWithKey(`e${edge}`, `left:${left}`, `right:${right}`, { weight });
  }
  return graph;
}
