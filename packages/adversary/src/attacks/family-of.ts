import { quote, refuse } from "@groupmatch/core";
import { Family, type Values } from "@groupmatch/dsl/internal";
import type { Attack } from "./attack.ts";

export function familyOf({ name, text, set, files = {} }: Attack): Family {
  const readFile = (path: string): string =>
    Object.hasOwn(files, path)
      ? files[path]
      : refuse("no-files", `the file ${quote(path)} was not given`, "add its text to `files`");
  return new Family(text, { file: name, set, readFile });
}

/** A value for each parameter that the adversary chooses: the wanted one or its default, within its range. */
export const settled = (family: Family, wanted: Values): Values =>
  Object.fromEntries(family.rangedAt(wanted).map(({ name, value }) => [name, value]));
