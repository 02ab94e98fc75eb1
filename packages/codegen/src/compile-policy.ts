import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { InputError } from "@groupmatch/core";
import type { Branch } from "@groupmatch/policies/internal";
import { type Node, Project, type SourceFile, ts } from "ts-morph";
import { callingInLoops } from "./calling-in-loops.ts";
import { filesLeftToNode } from "./files-left-to-node.ts";
import { hasJavaScriptName, isJavaScript } from "./is-javascript.ts";
import { markingBranches } from "./marking-branches.ts";
import { numbersIn } from "./numbers-in.ts";

/** This holds a policy file and the files that it imports by path, compiled to CommonJS. It is plain data. */
export interface CompiledPolicy {
  /** Each compiled file is a module, and the first is the policy file. */
  readonly modules: readonly {
    readonly path: string;
    readonly code: string;
    /** The source map leads from `code` back to the file, and is JSON text. */
    readonly sourceMap?: string;
    /** Each pair holds the text of an import and the index of its module. */
    readonly imports: readonly (readonly [string, number])[];
  }[];
  /** Node reads these files when the code asks for them: JSON, and all that `require` names by path. */
  readonly otherFiles?: readonly { readonly path: string; readonly sha256: string }[];
  /** This hash covers the content of the modules and the other files, whatever their names and line ends. */
  readonly hash: string;
  /** This hash covers the modules alone. Journals and checkpoints of earlier releases hold it. */
  readonly modulesHash?: string;
  /** These files load something by a path that is known only when they run, so no hash covers it. */
  readonly withComputedPaths?: readonly string[];
  /** These are the numbers that are written in the files, with the values of constant expressions. */
  readonly numbers?: readonly number[];
  /** With the option `marks`, these statements and parts of expressions each set the mark at their own index. */
  readonly branches?: readonly {
    readonly file: string;
    readonly line: number;
    readonly text: string;
  }[];
}

/** These options say where types are found, and what is added to the compiled code. */
export interface CompilePolicyOptions {
  /** Gives the folder of a groupmatch package's `.d.ts` files. The default is the installed one. */
  readonly typesOf?: (name: "core" | "policies") => string;
  /**
   * The compiled code calls the function of this name in each loop and each function. Whoever runs the code
   * provides it, and can throw from it to end a decision that never returns.
   */
  readonly onLoop?: string;
  /** Each branch sets its item to 1 in the array of this name. Whoever runs the code provides the array. */
  readonly marks?: string;
}

// A policy's folder need not have Node's types.
const AMBIENT =
  'declare module "node:*"; declare const process: typeof import("node:process").default;';

const installedTypes = (name: string): string =>
  dirname(createRequire(import.meta.url).resolve(`@groupmatch/${name}`));

/**
 * Type-checks a `.ts` or `.js` file whose default export is a policy, and compiles it. It runs none
 * of it. Throws an `InputError` with each fault at its line.
 */
export function compilePolicy(
  file: string,
  { typesOf = installedTypes, onLoop, marks }: CompilePolicyOptions = {},
): CompiledPolicy {
  const packages = (["core", "policies"] as const).flatMap((name) => [
    [`@groupmatch/${name}`, [resolve(typesOf(name), "index.d.ts")]],
    [`@groupmatch/${name}/internal`, [resolve(typesOf(name), "internal.d.ts")]],
  ]);
  const project = new Project({
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strict: true,
      noImplicitAny: false,
      allowJs: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      paths: Object.fromEntries(packages),
    },
  });
  const entry = project.addSourceFileAtPath(resolve(file));
  const contract = project.createSourceFile(
    `${entry.getFilePath()}.contract.ts`,
    `import type { Policy, PolicyDefinition } from "@groupmatch/policies";
    import policy from ${JSON.stringify(entry.getFilePath())};
    type Plain = Omit<PolicyDefinition<never>, "parameters"> & Pick<PolicyDefinition, "parameters">;
    policy satisfies Policy | Plain;`,
  );
  project.createSourceFile(`${entry.getFilePath()}.ambient.d.ts`, AMBIENT);
  project.resolveSourceFileDependencies();

  const files = [entry];
  for (const each of files) {
    for (const [, imported] of ownImports(each)) {
      if (!files.includes(imported)) files.push(imported);
    }
  }
  const shownName = (source: SourceFile) =>
    source === entry ? file : relative("", source.getFilePath());
  refuseFaults(files, contract, shownName);

  const hash = createHash("sha256");
  const branches: Branch[] = [];
  const modules = files.map((source) => {
    hash.update(JSON.stringify(source.getFullText().replace(/\r\n?/g, "\n")));
    const compilerOptions = {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      sourceMap: true,
    };
    const addBranch = (line: number, text: string) =>
      branches.push({ file: shownName(source), line, text }) - 1;
    const transformers = {
      before: marks === undefined ? [] : [markingBranches(marks, addBranch)],
      after: onLoop === undefined ? [] : [callingInLoops(onLoop)],
    };
    // The file's name chooses the language. With the ending .mjs, the output would not be CommonJS.
    const fileName = isJavaScript(source) ? "module.js" : "module.ts";
    const output = ts.transpileModule(source.getFullText(), {
      compilerOptions,
      transformers,
      fileName,
    });
    const code = output.outputText.replace(/\/\/# sourceMappingURL=\S*$/, "");
    const imports = ownImports(source).map(
      ([text, imported]) => [text, files.indexOf(imported)] as const,
    );
    return { path: source.getFilePath(), code, sourceMap: output.sourceMapText, imports };
  });
  const tables = project.getSourceFiles().filter((source) => source.getExtension() === ".json");
  const numbers = [...files, ...tables].flatMap((source) => numbersIn(source.compilerNode));
  const modulesHash = hash.copy().digest("hex");
  const others = filesLeftToNode(modules);
  for (const content of others.contents) hash.update(JSON.stringify(content));
  return {
    modules,
    otherFiles: others.files,
    hash: hash.digest("hex"),
    modulesHash,
    withComputedPaths: others.computing,
    numbers: [...new Set(numbers)],
    branches,
  };
}

/** Gives the source files that `source` imports by path, each with the text of its import. */
function ownImports(source: SourceFile): [string, SourceFile][] {
  return [...source.getImportDeclarations(), ...source.getExportDeclarations()].flatMap(
    (declaration) => {
      const text = declaration.getModuleSpecifierValue();
      const imported = declaration.getModuleSpecifierSourceFile();
      const isOwn =
        text?.startsWith(".") &&
        imported &&
        !imported.isDeclarationFile() &&
        !text.endsWith(".json");
      return isOwn ? [[text as string, imported]] : [];
    },
  );
}

function refuseFaults(
  files: SourceFile[],
  contract: SourceFile,
  shownName: (source: SourceFile) => string,
): void {
  const [entry] = files;
  const program = entry.getProject().getProgram();
  const faultsIn = (source: SourceFile) =>
    [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ compilerObject }) => compilerObject,
    );
  const placed = (
    source: SourceFile,
    start: number,
    length: number,
    fault: ts.Diagnostic | string,
    remedy?: string,
  ) => {
    const { line, character } = source.compilerNode.getLineAndCharacterOfPosition(start);
    const text = source
      .getFullText()
      .slice(start - character)
      .split(/[\r\n]/, 1)[0];
    const place = {
      file: shownName(source),
      line: line + 1,
      column: character + 1,
      excerpt: { text, start: character, length },
    };
    const message = typeof fault === "string" ? fault : summary(fault);
    return {
      code: typeof fault === "string" ? "bad-policy" : `TS${fault.code}`,
      message,
      remedy,
      place,
    };
  };

  const placedFaultsIn = (source: SourceFile) => {
    const place = (fault: ts.Diagnostic) =>
      placed(source, fault.start ?? 0, fault.length ?? 1, fault);
    if (!hasJavaScriptName(source)) return faultsIn(source).map(place);
    if (!isJavaScript(source)) return [];
    const parses = program.getSyntacticDiagnostics(source).length === 0;
    // With a ts-check comment, the file asks for TypeScript's own checks.
    if (parses && /^\s*\/\/+\s*@ts-check/m.test(source.getFullText()))
      return faultsIn(source).map(place);
    // Only one fault is shown, since later ones mostly follow from it. Type annotations do not count as faults.
    const all = faultsIn(source);
    const first = all.find(({ code }) => !isTypeInJavaScript(code)) ?? all[0];
    if (!first) return [];
    const message = `this is not JavaScript: ${summary(first).replace(/\.$/, "")}`;
    return [
      { ...place(first), code: "syntax", message, remedy: "correct it here, or just before" },
    ];
  };

  const faults = files.flatMap(placedFaultsIn);
  const exported: Node | undefined = entry.getDefaultExportSymbol()?.getDeclarations()[0];
  const remedy = "write: export default definePolicy({ name, start })";
  // A syntax error can hide the export.
  if (!exported && faults.length === 0) {
    faults.push(placed(entry, 0, 1, "the file has no default export", remedy));
  }
  // JavaScript's inferred types are too wide to hold against the interface.
  if (exported && faults.length === 0 && !hasJavaScriptName(entry)) {
    faults.push(
      ...faultsIn(contract).map((fault) =>
        placed(entry, exported.getStart(), "export default".length, fault, remedy),
      ),
    );
  }
  if (faults.length > 0) throw new InputError(...faults);
}

/** TypeScript numbers its complaints about types in a JavaScript file from 8000. */
const isTypeInJavaScript = (code: number): boolean => code >= 8000 && code < 9000;

/** Shortens a message of TypeScript's to its first line, which says what is wrong, and its last, which says why. */
function summary({ messageText }: ts.Diagnostic): string {
  const lines = ts
    .flattenDiagnosticMessageText(messageText, "\n")
    .split("\n")
    .map((line) => line.trim());
  return lines.length === 1 ? lines[0] : `${lines[0].slice(0, 200)} ${lines.at(-1)}`;
}
