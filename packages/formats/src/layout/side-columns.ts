import type { Reading } from "../options.ts";
import {
  areDistinct,
  type Column,
  chosenColumn,
  columnsHeaded,
  counts,
  indexFirst,
} from "./column-kinds.ts";
import {
  isIdHeading,
  isOurCapacityHeading,
  isWeightHeading,
  mayHoldCapacities,
} from "./headings.ts";

/** The columns that hold neither a matrix's labels nor its weights. */
export interface SideColumns {
  readonly group?: Column;
  readonly capacity?: Column;
  /** A running number before the labels. */
  readonly numbering?: Column;
  readonly remarks: readonly Column[];
  /** All others, in order. */
  readonly rest: readonly Column[];
}

export function sideColumnsOf(columns: readonly Column[], reading: Reading): SideColumns {
  const { groupColumn, capacityColumn } = reading;
  const group =
    groupColumn === undefined
      ? columnsHeaded(columns.slice(1), "group")[0]
      : chosenColumn(columns, groupColumn);
  const capacity =
    capacityColumn === undefined
      ? columns.find(
          ({ heading, mayBeIds }) =>
            columns.length > 2 &&
            (isOurCapacityHeading(heading) || (mayHoldCapacities(heading, reading) && mayBeIds)),
        )
      : chosenColumn(columns, capacityColumn);
  const remarks = columns.filter(({ kind }) => kind === "remark");
  const rest = indexFirst(columns).filter(
    (column) => ![group, capacity, ...remarks].includes(column),
  );
  const isNumbered =
    rest.length > 1 &&
    (rest[0].index === 0 || rest[0].isStatedIndex) &&
    rest[1].heading !== "" &&
    (rest[0].kind === "index" || (rest[0].cells.length > 1 && counts(rest[0].cells))) &&
    isLabelledMatrix(rest.slice(1));
  const numbering = isNumbered ? rest.shift() : undefined;
  return { group, capacity, numbering, remarks, rest };
}

/** A different name in each row, and then too many numbers for an edge. */
export function isLabelledMatrix([labels, ...rest]: readonly Column[]): boolean {
  const weights = rest.filter(({ heading }) => heading !== "");
  const isWeight = ({ kind, heading }: Column) =>
    kind !== "name" && kind !== "time" && !isWeightHeading(heading) && !isIdHeading(heading);
  // Two columns could also be a right vertex's number and a weight.
  const isWide = weights.length > (weights[0]?.kind === "whole" ? 2 : 1);
  return labels?.kind === "name" && areDistinct(labels.cells) && isWide && weights.every(isWeight);
}
