import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { pathsLoadedBy } from "./paths-loaded-by.ts";

interface Module {
  readonly path: string;
  readonly code: string;
  readonly imports: readonly (readonly [string, number])[];
}

/**
 * Finds the files that compiled modules load by path and that are not compiled with them, such as
 * JSON and all that `require` names, and then the files that those load.
 */
export function filesLeftToNode(modules: readonly Module[]) {
  const files = new Map<string, { path: string; sha256: string }>();
  /** Each item tells which request found a file, and the content of that file. */
  const contents: [request: number, text: string][] = [];
  const computing = new Set<string>();
  const readers = [...modules];
  let request = 0;
  for (const reader of readers) {
    for (const name of pathsLoadedBy(reader.code, reader.path)) {
      request++;
      if (name === undefined) computing.add(reader.path);
      if (name === undefined || reader.imports.some(([text]) => text === name)) continue;
      const found = readOwnFile(name, reader.path);
      if (!found) continue;
      const { path, bytes } = found;
      contents.push([request, bytes.toString("latin1").replace(/\r\n?/g, "\n")]);
      if (files.has(path)) continue;
      files.set(path, { path, sha256: createHash("sha256").update(bytes).digest("hex") });
      if (!/\.(json|node)$/.test(path)) readers.push({ path, code: String(bytes), imports: [] });
    }
  }
  return { files: [...files.values()], contents, computing: [...computing] };
}

/** Reads the file that `from` loads as `name`. Gives nothing for a package, or for a file that Node cannot load. */
function readOwnFile(name: string, from: string) {
  if (!/^[.#]/.test(name) && !isAbsolute(name)) return undefined;
  try {
    const path = createRequire(from).resolve(name);
    const isPackage = name.startsWith("#") && /[\\/]node_modules[\\/]/.test(path);
    return isPackage ? undefined : { path, bytes: readFileSync(path) };
  } catch {
    // The policy may expect the file to be missing. Otherwise it fails when it asks for the file.
    return undefined;
  }
}
