import type { Diagnostic } from "@groupmatch/core";
import type { Source } from "../source.ts";
import { parse } from "../syntax/statement-parser.ts";
import type { Slot, Tree } from "../syntax/tree.ts";
import type { ParameterType } from "../types.ts";
import { Imports } from "./imports.ts";
import type { Listener } from "./listener.ts";
import type { NamedFile } from "./named-file.ts";
import { StatementChecker } from "./statement-checker.ts";

/** A tree whose types have been checked, and whose names have been given their meanings. */
export interface CheckedTree extends Tree {
  /** These are the offsets at which the statements that cannot be evaluated start. */
  readonly faulty: ReadonlySet<number>;
  /**
   * This maps the start of each entry that names a variable to its slot. A plain block makes its
   * entries anew on each pass, so they cannot keep their meanings themselves.
   */
  readonly entrySlots: ReadonlyMap<number, Slot>;
  readonly parameterTypes: ReadonlyMap<string, ParameterType>;
  readonly warnings: readonly Diagnostic[];
}

interface CheckOptions {
  readonly readFile?: (path: string) => string;
  readonly listener?: Listener;
  /** The checker adds to this list each file that the text or its imports name, in branches that never run too. */
  readonly namedFiles?: NamedFile[];
}

/** Checks a file and all that it imports. Faults go to `source`. */
export function checkTree(
  source: Source,
  tree: Tree,
  { readFile, listener, namedFiles = [] }: CheckOptions,
): CheckedTree {
  function checkImported(imported: Source, path: string) {
    const importedTree = parse(imported);
    const checker = new StatementChecker(imported, importedTree, { path, namedFiles });
    checker.checkFile(importedTree.statements, imports);
    return [...checker.defined.values()];
  }
  const imports: Imports = new Imports(source.file, checkImported, readFile);
  const checker = new StatementChecker(source, tree, { namedFiles, listener });
  checker.checkFile(tree.statements, imports);
  const { faulty, entrySlots, parameterTypes, warnings } = checker;
  return { ...tree, faulty, entrySlots, parameterTypes, warnings };
}
