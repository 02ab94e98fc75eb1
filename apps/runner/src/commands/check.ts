import { edgeCount } from "@groupmatch/core/internal";
import type { Understanding } from "@groupmatch/formats";
import { sizeText } from "@groupmatch/report/internal";
import { policiesOf } from "../claims.ts";
import type { CommonFlags } from "../cli/flags.ts";
import { forEachFile } from "../exit.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { say, sayJson, table } from "../terminal/output.ts";

export async function checkCommand(files: string[], flags: CommonFlags): Promise<void> {
  const own = await loadPolicies(flags);
  const read: object[] = [];
  const diagnostics = await forEachFile(files, async (path) => {
    const program = await loadProgram(path, flags);
    policiesOf(program, own, flags);
    const { instance, understood } = program;
    const file = shownName(path);
    const [left, groups, right] = [
      instance.leftNames,
      instance.groupNames,
      instance.rightNames,
    ].map((names) => names.length);
    read.push({
      file,
      format: "gm",
      ...understood,
      left,
      groups,
      right,
      edges: edgeCount(instance.graph),
    });
    if (!flags.json)
      say(`${file}: ${sizeText(instance)}`, ...(understood ? describe(understood) : []));
  });
  if (flags.json) sayJson({ ok: diagnostics.length === 0, diagnostics, files: read });
}

const LAYOUTS = { edges: "an edge list", matrix: "a matrix", graph: "a graph" };

function describe({ format, layout, columns, firstEdges }: Understanding): string[] {
  const sources = Object.entries(columns).map(([role, column]) => `${role}: ${column}`);
  const rows = firstEdges.map(({ left, right, weight }) => [left, right, String(weight)]);
  return [
    `  ${LAYOUTS[layout]} in ${format} (${sources.join(", ")})${rows.length > 0 ? ", which starts:" : ""}`,
    ...(rows.length > 0 ? table([["left", "right", "weight"], ...rows], "    ") : []),
  ];
}
