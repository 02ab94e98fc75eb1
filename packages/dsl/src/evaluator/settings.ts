import { didYouMean, quote, refuse } from "@groupmatch/core";
import type { CheckedTree } from "../checker/check-tree.ts";
import { NUMBER } from "../syntax/words.ts";

/** These are values for parameters, by name. A text is read as the parameter's type. */
export type Settings = Readonly<Record<string, number | boolean | string>>;

/** A parameter's type, and its value in one instance. */
export interface Parameter {
  /** This is its declared type. */
  readonly type: "int" | "real" | "bool";
  /** This is its default, or the value that was set. */
  readonly value: number | boolean;
  /** An adversary may choose any value in this range, both ends included. */
  readonly range?: { readonly low: number; readonly high: number };
}

const SIGNED = new RegExp(`^[+-]?${NUMBER}$`);
const WANTED = { int: "a whole number", real: "a number", bool: "true or false" };

/** Gives the values that replace parameters' defaults, each read as its parameter's type. */
export function readSettings(settings: Settings, types: CheckedTree["parameterTypes"]) {
  return new Map(
    Object.entries(settings).map(([name, given]): [string, number | boolean] => {
      const type = types.get(name);
      if (!type) {
        const has = types.size === 0 ? "it has none" : `it has: ${[...types.keys()].join(", ")}`;
        const remedy = didYouMean(name, types.keys()) ?? has;
        refuse("unknown-parameter", `the file has no parameter ${quote(name)}`, remedy);
      }
      const text = String(given).trim();
      if (type === "bool" && (text === "true" || text === "false")) return [name, text === "true"];
      const fits = type === "int" ? Number.isSafeInteger : Number.isFinite;
      if (type !== "bool" && SIGNED.test(text) && fits(Number(text))) return [name, Number(text)];
      const message = `the ${type} parameter ${name} cannot be ${quote(text)}`;
      return refuse("bad-parameter", message, `give ${WANTED[type]}`);
    }),
  );
}
