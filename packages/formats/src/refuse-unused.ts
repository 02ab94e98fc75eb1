import { refuse } from "@groupmatch/core";
import type { ReadOptions } from "./options.ts";

type Kind = "edges" | "matrix" | "mtx" | "dimacs" | "pajek" | "graph" | "gm";

const DATA_FILES = ["edges", "matrix", "mtx", "dimacs", "pajek", "graph"] as const;

const TAKEN_BY: { readonly [Option in keyof ReadOptions]: readonly Kind[] } = {
  sheet: ["edges", "matrix"],
  delimiter: ["edges", "matrix"],
  decimal: DATA_FILES,
  leftColumn: ["edges"],
  rightColumn: ["edges"],
  weightColumn: ["edges", "graph"],
  groupColumn: ["edges", "matrix", "graph"],
  capacityColumn: ["edges", "matrix", "graph"],
  capacities: DATA_FILES,
  unitWeights: ["edges", "dimacs", "pajek", "graph"],
  weightFormula: DATA_FILES,
  values: ["edges", "matrix", "graph"],
  ignoreColumn: ["edges", "matrix"],
  drop: DATA_FILES,
  repeats: ["edges", "mtx", "dimacs", "pajek", "graph"],
  leftVertex: ["edges", "matrix", "graph"],
  timeColumn: ["edges"],
  window: ["edges"],
  timeUnit: ["edges"],
  dateOrder: ["edges"],
  labels: ["matrix"],
  totals: ["edges", "matrix"],
};

/** An option that would do nothing is a mistake, and is not passed over. */
export function refuseUnused(
  options: { readonly [Option in keyof ReadOptions]?: unknown },
  kind: Kind,
): void {
  for (const option of Object.keys(TAKEN_BY) as (keyof typeof options)[]) {
    if (options[option] !== undefined && !TAKEN_BY[option]?.includes(kind)) {
      refuseOption(option, kind);
    }
  }
}

export function refuseOption(option: keyof ReadOptions, format: string): never {
  return refuse(
    "bad-option",
    `options.${option} does not apply to the format ${format}`,
    "leave it out, or name the format with options.format",
  );
}
