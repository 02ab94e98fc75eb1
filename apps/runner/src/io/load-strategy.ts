import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { HuntOptions, Strategy } from "@groupmatch/adversary";
import { InputError, refuse } from "@groupmatch/core";
import { readBytes } from "./files.ts";

const files = new WeakMap<object, string>();

/** The file that a strategy was loaded from, so that a thread can load it too. */
export const fileOfStrategy = (strategy: object): string | undefined => files.get(strategy);

/** What `--strategy` names: a built-in strategy, or a file. */
export async function loadStrategy(spec: string | undefined): Promise<HuntOptions["strategy"]> {
  if (spec === undefined || !/\.[cm]?js$/.test(spec)) return spec as HuntOptions["strategy"];
  return importStrategy(spec);
}

export async function importStrategy(file: string): Promise<Strategy> {
  readBytes(file);
  const fail = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    const remedy = "its default export must be an object with a name and step(search)";
    return refuse("bad-strategy", `the strategy ${file} threw ${String(error)}`, remedy);
  };
  const own: Strategy = Object(
    (await import(pathToFileURL(resolve(file)).href).catch(fail)).default,
  );
  const strategy: Strategy = {
    name: own.name,
    step(search) {
      try {
        own.step(search);
      } catch (error) {
        fail(error);
      }
    },
  };
  files.set(strategy, file);
  return strategy;
}
