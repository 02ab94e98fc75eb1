import { quote, refuse } from "@groupmatch/core";
import type { Reading } from "../options.ts";
import type { Table } from "../tables/table.ts";
import { columnsOf, UNUSED_KINDS } from "./column-kinds.ts";
import { assignRoles, type Role } from "./column-roles.ts";
import { judgeHeader } from "./header.ts";
import { endsIn, listed, mayHoldCapacities } from "./headings.ts";
import { type Outline, withoutRepeatedTop } from "./outline.ts";
import { belowCounts } from "./stated-size.ts";

export interface EdgeListLayout {
  readonly kind: "edges";
  readonly table: Table;
  /** This is the line of the first row, which may be the header. */
  readonly firstLine: number;
  readonly header?: readonly string[];
  /** A column's name is its heading, or else its number. */
  readonly names: readonly string[];
  /** This gives the index of the column with each role, or −1 if there is none. */
  readonly columns: Record<Role, number>;
  /** These are the columns that have a role, and those that the formula reads. */
  readonly usedColumns: readonly number[];
  /** No option or heading says that the two ends are two sides, so the table may list an undirected graph. */
  readonly mayBeUndirected: boolean;
}

export function edgeListLayout(whole: Outline, reading: Reading): EdgeListLayout {
  const { file, notes, account } = reading;
  checkGrouping(reading);
  const hasHeader = judgeHeader(whole, reading);
  const found = hasHeader ? whole : belowCounts(whole, reading);
  const { table, top, below } = found;
  const header = hasHeader ? top.cells : undefined;
  if (header && !table.hasHeadings) account.leaveOut("header", () => table.placeOf(top.line));
  if (!header && top.cells.join() === "0,1,2") {
    notes.push(
      `read line ${top.line} of ${file} as an edge; if it is pandas' header, give options.leftColumn = "0", options.rightColumn = "1"`,
    );
  }
  const all = columnsOf(
    header,
    header ? withoutRepeatedTop(found) : [top, ...below],
    table.indexColumns,
  );
  const names = all.map(({ name }) => name);
  const ends = header && endsIn(header, reading);
  const { columns, usedColumns } = assignRoles(found, all, ends, reading);

  const unused = all.filter(
    ({ index, heading, kind }) =>
      !usedColumns.includes(index) && (heading !== "" || kind !== "empty"),
  );
  account.columnsRead = usedColumns.length;
  for (const { name, kind } of unused) {
    const reason =
      kind === "index" || kind === "remark"
        ? UNUSED_KINDS[kind]
        : "no option or usual heading gives it a role";
    account.columnsLeftOut.push({ name, reason });
  }
  const told = unused.filter(({ heading }) => heading !== "" || !header);
  const seats = told.find(({ heading }) => mayHoldCapacities(heading, {}))?.heading;
  if (told.length > 0) {
    const hint = seats
      ? `; if ${quote(seats)} holds capacities, give it to options.capacityColumn`
      : "";
    notes.push(`did not use the columns ${listed(told.map(({ name }) => name))} of ${file}${hint}`);
  }
  const isChosen = reading.leftColumn !== undefined || reading.rightColumn !== undefined;
  const mayBeUndirected = !isChosen && (!header || (ends !== undefined && ends[0] !== "left"));
  const firstLine = top.line;
  return { kind: "edges", table, firstLine, header, names, columns, usedColumns, mayBeUndirected };
}

function checkGrouping({ timeColumn, groupColumn, window, timeUnit, dateOrder }: Reading): void {
  const stray = window === undefined ? (timeColumn ?? timeUnit ?? dateOrder) : groupColumn;
  if (stray === undefined) return;
  refuse(
    "bad-option",
    "the groups come from one column, or from a time and a window",
    "give options.groupColumn, or both options.timeColumn and options.window",
  );
}
