// The text may name other files, with `import`, `column` or `empirical`. A page can read no folder, so
// it has only those that the user has opened, and those that `groupmatch playground FILE` serves.
import { refuse } from "@groupmatch/core";
import { filesNamedIn } from "@groupmatch/dsl/internal";
import { NamedFiles } from "@groupmatch/formats/internal";

/** This maps each path that a text names to the bytes of its file. */
export type SideFiles = ReadonlyMap<string, Uint8Array>;

export const readersOf = (files: SideFiles): NamedFiles =>
  new NamedFiles(
    (path) =>
      files.get(path) ??
      refuse("no-files", "this file has not been opened here", "drop it on the page, or use Open…"),
  );

/** Gives the paths in the text that end with a file's name, which is all that a browser tells of it. */
export function pathsTo(name: string, text: string, files: SideFiles): string[] {
  const paths = filesNamedIn(text, readersOf(files)).map(({ path }) => path);
  return paths.filter((path) => path.split(/[/\\]/).at(-1) === name);
}

/** Fetches the files that came with the text which the command has opened. */
export async function servedFiles(): Promise<[string, Uint8Array][]> {
  const response = await fetch("named-files.json");
  const paths: string[] = response.ok ? await response.json() : [];
  return Promise.all(
    paths.map(async (path, index): Promise<[string, Uint8Array]> => {
      const file = await fetch(`named-file-${index}`);
      return [path, new Uint8Array(await file.arrayBuffer())];
    }),
  );
}
