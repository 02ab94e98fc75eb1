import { layOut, type PackedInstance } from "@groupmatch/core";
import { texText } from "@groupmatch/core/internal";
import type { WriteResult } from "../options.ts";

/** TeX's lengths end at about 575 cm. */
const TALLEST = 500;

/** Draws a `tikzpicture` that needs no TikZ library, with groups in boxes and the heaviest matching thick. */
export function writeTikz(instance: PackedInstance): WriteResult {
  const { groups, rights, edges, height } = layOut(instance);
  const y = (row: number) => (-row).toFixed(2);
  const lines = [
    `\\begin{tikzpicture}[y=${Math.min(0.8, TALLEST / height).toPrecision(2)}cm, font=\\small]`,
  ];
  for (const { name, lefts } of groups) {
    const [top, bottom] = [lefts[0].row - 0.45, lefts[lefts.length - 1].row + 0.45];
    lines.push(`  \\draw[gray, rounded corners] (-1, ${y(top)}) rectangle (1, ${y(bottom)});`);
    lines.push(`  \\node[gray, left] at (-1, ${y((top + bottom) / 2)}) {${texText(name)}};`);
    for (const left of lefts) {
      lines.push(`  \\node (l${left.id}) at (0, ${y(left.row)}) {${texText(left.name)}};`);
    }
  }
  for (const right of rights) {
    const seats = right.capacity > 1 ? ` $\\times ${right.capacity}$` : "";
    lines.push(
      `  \\node[draw] (r${right.id}) at (6, ${y(right.row)}) {${texText(right.name)}${seats}};`,
    );
  }
  for (const { left, right, weight, isOptimal } of edges) {
    const note = `node[pos=0.3, sloped, above, inner sep=1pt, font=\\scriptsize] {${weight}}`;
    lines.push(
      `  \\draw[${isOptimal ? "very thick" : "gray"}] (l${left.id}.east) -- ${note} (r${right.id}.west);`,
    );
  }
  return {
    text: `${lines.join("\n")}\n\\end{tikzpicture}\n`,
    notes: ["TikZ is a picture: groupmatch cannot read it back"],
  };
}
