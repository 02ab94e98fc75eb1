import { quote, refuse } from "@groupmatch/core";
import { Family, type Values } from "@groupmatch/dsl";
import type { Attack } from "./attack.ts";

export function familyOf({ name, text, set, files = {}, columns = {} }: Attack): Family {
  const readFile = (path: string): string =>
    Object.hasOwn(files, path)
      ? files[path]
      : refuse("no-files", `the file ${quote(path)} was not given`, "add its text to `files`");
  const readColumn = (path: string, heading: string): readonly number[] =>
    Object.hasOwn(columns, path) && Object.hasOwn(columns[path], heading)
      ? columns[path][heading]
      : refuse(
          "no-files",
          `the column ${quote(heading)} of ${quote(path)} was not given`,
          "add its numbers to `columns`",
        );
  return new Family(text, { file: name, set, readFile, readColumn });
}

/** Gives each parameter that the adversary chooses its wanted value or else its default, moved into its range. */
export const settled = (family: Family, wanted: Values): Values =>
  Object.fromEntries(family.rangedAt(wanted).map(({ name, value }) => [name, value]));
