import type { Statement } from "../syntax/tree.ts";

/** A block's context decides which statements it may hold. "file" is the top level outside any loop or condition. */
export type Context =
  "file" | "top" | "group" | "left" | "orders" | "order" | "biased" | "demand" | "right";

const TOP: Context[] = ["file", "top"];
export const HOMES: Partial<Record<Statement["kind"], [contexts: Context[], words: string]>> = {
  param: [["file"], "at the top level, outside loops and conditions"],
  version: [["file"], "at the top level, outside loops and conditions"],
  fn: [["file"], "at the top level, outside loops and conditions"],
  import: [["file"], "at the top level, outside loops and conditions"],
  seed: [TOP, "at the top level"],
  right: [TOP, "at the top level"],
  group: [TOP, "at the top level"],
  arrivals: [TOP, "at the top level"],
  demand: [TOP, "at the top level"],
  expect: [TOP, "at the top level"],
  left: [[...TOP, "group"], "at the top level or in a group"],
  order: [["orders"], "inside `arrivals orders { }`"],
  entry: [["left", "order", "biased", "demand"], "inside `left NAME { }`"],
};

/** This maps each arrival model to the names of its arguments, and to the context of its block if it takes one. */
export const MODELS = new Map<string, { takes: string[]; holds?: Context }>([
  ["uniform", { takes: [] }],
  ["clock", { takes: ["horizon"] }],
  ["orders", { takes: [], holds: "orders" }],
  ["biased", { takes: [], holds: "biased" }],
  ["mallows", { takes: ["dispersion"], holds: "order" }],
]);
