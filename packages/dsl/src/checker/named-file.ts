import type { Span } from "../source.ts";

/** A file that `import`, `empirical` or `column` names. */
export interface NamedFile {
  /** The path starts from the folder of the file that is compiled. */
  readonly path: string;
  /** A table is named with the heading of a column. Any other file is read as text. */
  readonly heading?: string;
  /** This is the quoted path in the file that is compiled. An imported file's paths have none. */
  readonly at?: Span;
}

const isAbsolute = (path: string): boolean => /^([/\\]|[A-Za-z]:)/.test(path);

/** Resolves a path that is written in `file`. The result starts from the same folder as the path `file` does. */
export function pathFrom(file: string | undefined, written: string): string {
  const folder = file?.replace(/[^/\\]*$/, "");
  return !folder || isAbsolute(written) ? written : normalised(folder + written);
}

/** Takes `.` and `..` out of a path, so that a file has one path however it is reached. */
export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    const last = parts.at(-1);
    if (part === ".." && last && last !== "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/");
}
