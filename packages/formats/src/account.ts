import type { Place } from "@groupmatch/core";

export type Reason = keyof typeof NOTES;

/** These rows, or cells of a matrix, were left out for one reason. */
export interface LeftOut {
  /** This is the reason, such as `"header"` or `"totals"`. */
  readonly reason: string;
  /** So many were left out for it. */
  readonly count: number;
  /** The first of them stands here. */
  readonly first: Place;
}

/**
 * This says what became of each row and column that is not empty. A graph's rows are its edges, and
 * its columns their attributes.
 */
export interface Account {
  /** So many rows went into the instance. */
  readonly rowsRead: number;
  /** These are the other rows, by reason. */
  readonly rowsLeftOut: readonly LeftOut[];
  /** These are the cells of a matrix that were left out, by reason. */
  readonly cellsLeftOut: readonly LeftOut[];
  /** So many columns were used. */
  readonly columnsRead: number;
  /** These are the other columns, each with its reason. */
  readonly columnsLeftOut: readonly { readonly name: string; readonly reason: string }[];
  /** These sentences say why the table was read as it was. */
  readonly evidence: readonly string[];
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** These are the reasons to leave out a row or a cell. One that a user may not expect has a note. */
const NOTES = {
  header: undefined,
  "drawn line": undefined,
  /** A remark is a comment in a format that defines comments. */
  remark: undefined,
  "stated size": undefined,
  title: (count: number, file: string) =>
    `skipped ${counted(count, "line")} above the table in ${file}`,
  comment: (_: number, file: string) => `skipped the comments in ${file}`,
  "repeated header": (count: number, file: string) =>
    `skipped ${counted(count, "repeat")} of the header in ${file}`,
  totals: (_: number, file: string) => `left out the totals in ${file}`,
  "missing weight or name": (count: number, file: string) =>
    `left out ${counted(count, "edge")} of ${file} with a missing weight or name`,
  "negative weight": (count: number, file: string) =>
    `left out ${counted(count, "edge")} of ${file} with a negative weight`,
};

/** The readers tell this keeper of every row, and it writes the notes on what they left out. */
export class AccountKeeper {
  rowsRead = 0;
  columnsRead = 0;
  readonly columnsLeftOut: { name: string; reason: string }[] = [];
  readonly evidence: string[] = [];
  private readonly leftOut = {
    row: new Map<Reason, { count: number; first: Place }>(),
    cell: new Map<Reason, { count: number; first: Place }>(),
  };

  /** `place` is called only for the first of its kind, as a place can be slow to find. */
  leaveOut(reason: Reason, place: () => Place, unit: "row" | "cell" = "row"): void {
    const known = this.leftOut[unit].get(reason);
    if (known) known.count++;
    else this.leftOut[unit].set(reason, { count: 1, first: place() });
  }

  notes(file: string): string[] {
    return [...this.leftOut.row, ...this.leftOut.cell].flatMap(
      ([reason, { count }]) => NOTES[reason]?.(count, file) ?? [],
    );
  }

  toAccount(): Account {
    const { rowsRead, columnsRead, columnsLeftOut, evidence } = this;
    const [rowsLeftOut, cellsLeftOut] = [this.leftOut.row, this.leftOut.cell].map((reasons) =>
      [...reasons].map(([reason, rest]) => ({ reason, ...rest })),
    );
    return { rowsRead, rowsLeftOut, cellsLeftOut, columnsRead, columnsLeftOut, evidence };
  }
}
