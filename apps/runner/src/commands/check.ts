import { edgeCount, quote } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Account, LeftOut, Understanding } from "@groupmatch/formats";
import { sizeText } from "@groupmatch/report/internal";
import { policiesOf } from "../claims.ts";
import type { Flags } from "../cli/commands.ts";
import { forEachFile } from "../exit.ts";
import { shownName } from "../io/files.ts";
import { loadProgram } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { inFlags } from "../terminal/in-flags.ts";
import { noteOnce, say, sayJson, table } from "../terminal/output.ts";

export async function checkCommand(files: string[], flags: Flags<"check">): Promise<void> {
  const own = await loadPolicies(flags);
  const read: object[] = [];
  const diagnostics = await forEachFile(files, async (path) => {
    const program = await loadProgram(path, flags);
    policiesOf(program, own, flags, ({ message, place }) => {
      const where = `${shownName(path)}:${place?.line}`;
      noteOnce(`note: ${where}: ${message}; if it is yours, give its file to test as --policy`);
    });
    const { instance, understood, account, warnings = [] } = program;
    const file = shownName(path);
    const [left, groups, right] = [
      instance.leftNames,
      instance.groupNames,
      instance.rightNames,
    ].map((names) => names.length);
    read.push({
      file,
      format: "gm",
      ...(understood && { ...understood, columns: columnsInFlags(understood) }),
      account,
      left,
      groups,
      right,
      edges: edgeCount(instance.graph),
      ...(warnings.length > 0 && { warnings }),
    });
    if (flags.json) return;
    say(`${file}: ${sizeText(instance)}`);
    if (understood) say(...describe(understood));
    if (account) say(...describeAccount(account, file));
  });
  if (flags.json) sayJson({ ok: diagnostics.length === 0, diagnostics, files: read });
}

const LAYOUTS = { edges: "an edge list", matrix: "a matrix", graph: "a graph" };

/** Gives where each part of an edge came from. That may be an option and not a column, and is then shown as a flag. */
const columnsInFlags = ({ columns }: Understanding) =>
  Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, inFlags(column)]));

function describe(understood: Understanding): string[] {
  const { format, layout, firstEdges } = understood;
  const sources = Object.entries(columnsInFlags(understood)).map(
    ([role, column]) => `${role}: ${column}`,
  );
  const rows = firstEdges.map(({ left, right, weight }) => [left, right, String(weight)]);
  return [
    `  ${LAYOUTS[layout]} in ${format} (${sources.join(", ")})${rows.length > 0 ? ", which starts:" : ""}`,
    ...(rows.length > 0 ? table([["left", "right", "weight"], ...rows], "    ") : []),
  ];
}

function describeAccount(account: Account, file: string): string[] {
  const { rowsRead, rowsLeftOut, cellsLeftOut, columnsRead, columnsLeftOut, evidence } = account;
  const lineOn =
    (unit: string) =>
    ({ reason, count, first }: LeftOut) => {
      const place =
        first.line === undefined ? first.file?.replace(`${file}, `, "") : `line ${first.line}`;
      return `    ${count} ${unit}${count === 1 ? "" : "s"} left out, ${count === 1 ? "at" : "first at"} ${place}: ${reason}`;
    };
  const rows = rowsRead + sum(rowsLeftOut.map(({ count }) => count));
  return [
    `  read ${rowsRead} of ${rows} rows, and ${columnsRead} of ${columnsRead + columnsLeftOut.length} columns`,
    ...rowsLeftOut.map(lineOn("row")),
    ...cellsLeftOut.map(lineOn("cell")),
    ...columnsLeftOut.map(({ name, reason }) => `    column ${quote(name)} left out: ${reason}`),
    ...evidence.map((line) => `  ${line}`),
  ];
}
