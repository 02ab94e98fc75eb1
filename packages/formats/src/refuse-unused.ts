import { refuse } from "@groupmatch/core";
import type { ReadOptions } from "./options.ts";

type Kind = "edges" | "matrix" | "mtx" | "graph" | "gm";

const TAKEN_BY: { readonly [Option in keyof ReadOptions]: readonly Kind[] } = {
  sheet: ["edges", "matrix"],
  delimiter: ["edges", "matrix"],
  decimal: ["edges", "matrix", "mtx", "graph"],
  leftColumn: ["edges"],
  rightColumn: ["edges"],
  weightColumn: ["edges", "graph"],
  groupColumn: ["edges", "matrix", "graph"],
  capacityColumn: ["edges", "graph"],
  unitWeights: ["edges", "graph"],
  weightFormula: ["edges", "matrix", "mtx", "graph"],
  drop: ["edges", "matrix", "mtx", "graph"],
  repeats: ["edges", "mtx", "graph"],
  leftVertex: ["edges", "matrix", "graph"],
  timeColumn: ["edges"],
  window: ["edges"],
  timeUnit: ["edges"],
  dateOrder: ["edges"],
  labels: ["matrix"],
  totals: ["matrix"],
};

/** An option that would do nothing is a mistake, and is not passed over. */
export function refuseUnused(options: Omit<ReadOptions, "format">, kind: Kind): void {
  for (const option of Object.keys(TAKEN_BY) as (keyof typeof options)[]) {
    if (options[option] !== undefined && !TAKEN_BY[option]?.includes(kind)) {
      refuseOption(option, kind);
    }
  }
}

export function refuseOption(option: keyof ReadOptions, format: string): never {
  const flag = `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return refuse(
    "bad-option",
    `${flag} does not apply to the format ${format}`,
    "leave it out, or name the format with --format",
  );
}
