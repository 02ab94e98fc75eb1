import { solve } from "@groupmatch/core";
import type { Flags } from "../cli/commands.ts";
import { loadProgram } from "../io/load-instance.ts";
import { oneInstance } from "../io/subject.ts";
import { sayAll, sayJson, table } from "../terminal/output.ts";

export async function solveCommand(file: string, flags: Flags<"solve">): Promise<void> {
  const solution = solve(oneInstance((await loadProgram(file, flags)).instance));
  if (flags.json) return sayJson(solution);
  const rows = solution.matching.map(({ left, right, weight }) => [left, right, String(weight)]);
  const edges = rows.length === 0 ? [] : [...table([["left", "right", "weight"], ...rows]), ""];
  sayAll([...edges, `OPT = ${solution.opt}`]);
}
