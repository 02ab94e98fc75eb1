import { layOut, type PackedInstance, printable } from "@groupmatch/core";
import type { WriteResult } from "../options.ts";

// Graphviz reads backslash sequences and HTML entities inside a label.
const label = (text: string): string =>
  `label="${printable(text).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;")}"`;

/** Draws the instance for Graphviz, with groups as clusters and the heaviest matching in bold. */
export function writeDot(instance: PackedInstance): WriteResult {
  const { groups, rights, edges } = layOut(instance);
  const lines = ["graph instance {", "  rankdir=LR;"];
  for (const [index, { name, lefts }] of groups.entries()) {
    lines.push(`  subgraph cluster_${index} {`, `    ${label(name)};`);
    for (const left of lefts) lines.push(`    l${left.id} [${label(left.name)}];`);
    lines.push("  }");
  }
  for (const { id, name, capacity } of rights) {
    lines.push(`  r${id} [${label(capacity > 1 ? `${name} ×${capacity}` : name)}, shape=box];`);
  }
  for (const { left, right, weight, isOptimal } of edges) {
    lines.push(
      `  l${left.id} -- r${right.id} [${label(String(weight))}${isOptimal ? ", penwidth=3" : ""}];`,
    );
  }
  return {
    text: `${lines.join("\n")}\n}\n`,
    notes: ["DOT is a picture: groupmatch cannot read it back"],
  };
}
