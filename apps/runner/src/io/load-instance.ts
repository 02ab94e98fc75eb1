import { dirname, resolve } from "node:path";
import {
  type Diagnostic,
  type PackedInstance,
  placingErrors,
  quote,
  refuse,
  renderDiagnostic,
  withDemand,
} from "@groupmatch/core";
import type { Program } from "@groupmatch/dsl";
import { decodeText, type ReadResult, type Understanding } from "@groupmatch/formats";
import { NamedFiles, openFile, readOpened, refuseUnused } from "@groupmatch/formats/internal";
import type { InputFlags } from "../cli/flags.ts";
import { inFlags } from "../terminal/in-flags.ts";
import { noteOnce } from "../terminal/output.ts";
import { readBytes, readInput, shownName } from "./files.ts";

export interface Loaded extends Program, Pick<ReadResult, "groupTimes" | "account"> {
  /** This says how a data file was understood. A `.gm` file does not have it. */
  readonly understood?: Understanding;
}

/** A sweep builds one file many times, with these changes. */
export interface Changes {
  readonly set?: Readonly<Record<string, number>>;
  readonly window?: string;
  readonly demand?: number;
}

/** A source is a file that has been read, and can be built with different parameters. */
export interface Source {
  /** Messages call the file by this name. */
  readonly file: string;
  /** This is the file's text if it is in the instance language, and otherwise undefined. */
  readonly gmText?: string;
  /** These are the values that `--set` gives to parameters, by name. */
  readonly settings: Readonly<Record<string, string>>;
  /** These are the other files that a `.gm` text names. */
  readonly named: NamedFiles;
  build(changes?: Changes): Promise<Loaded>;
  /** Gives a function that builds each draw of a `.gm` text, which is parsed only once. */
  drawing(changes?: Changes): Promise<(draw: number) => Loaded>;
}

let latest: PackedInstance | undefined;

/** Gives the instance last built. A policy's fault happened on that one, unless the fault names another. */
export const latestInstance = (): PackedInstance | undefined => latest;

export async function loadProgram(file: string, flags: InputFlags): Promise<Loaded> {
  return (await openSource(file, flags)).build();
}

export async function readText(file: string, encoding?: string): Promise<string> {
  const { text, notes } = decodeText(await readInput(file), { file: shownName(file), encoding });
  printNotes(notes);
  return text;
}

/** A sweep builds one file many times, and each note is printed only at the first. */
export function printNotes(notes: readonly string[]): void {
  for (const line of notes) noteOnce(`note: ${inFlags(line)}`);
}

function printWarnings(warnings: readonly Diagnostic[]): void {
  for (const warning of warnings) noteOnce(...renderDiagnostic(warning).split("\n"));
}

async function loadNamedFiles(text: string, folder: string): Promise<NamedFiles> {
  const named = new NamedFiles((path) => readBytes(resolve(folder, path)));
  // Only tables have to be read beforehand, and finding them parses the text once more.
  if (text.includes("column") || text.includes("import")) printNotes(await named.load(text));
  return named;
}

export async function openSource(path: string, flags: InputFlags): Promise<Source> {
  const file = shownName(path);
  const settings = parseSet(flags.set ?? []);
  const capacities =
    flags.capacities === undefined
      ? undefined
      : { input: await readInput(flags.capacities), file: shownName(flags.capacities) };
  const opened = await openFile(await readInput(path), { ...flags, capacities, file });
  const { format, text } = opened;
  printNotes(opened.notes);
  const named = await loadNamedFiles(format === "gm" ? text : "", dirname(path));
  const changeByFlags = await changerFor(flags);
  const compiling = (changes: Changes) => {
    const { readFile, readColumn } = named;
    const set = { ...settings, ...changes.set };
    return { file, set, capacity: flags.capacity, readFile, readColumn };
  };

  async function buildAsWritten(changes: Changes): Promise<Loaded> {
    if (format === "gm") {
      refuseUnused(flags, format);
      const { compile } = await import("@groupmatch/dsl");
      const program = placingErrors(
        () => ({ file }),
        () => compile(text, compiling(changes)),
      );
      printWarnings(program.warnings ?? []);
      return program;
    }
    const [name] = Object.keys(compiling(changes).set);
    if (name !== undefined) {
      refuse(
        "unknown-parameter",
        `${file} has no parameter ${quote(name)}`,
        "only a .gm file has parameters",
      );
    }
    const options = {
      ...flags,
      capacities,
      file,
      window: changes.window ?? flags.window,
      format: flags.format === "gm" ? undefined : flags.format,
    };
    const { notes, ...read } = await readOpened(opened, options);
    printNotes(notes);
    return { ...read, parameters: new Map(), expectations: [] };
  }

  return {
    file,
    gmText: format === "gm" ? text : undefined,
    settings,
    named,
    async build(changes = {}) {
      const program = changeByFlags(await buildAsWritten(changes), changes);
      latest = program.instance;
      return program;
    },
    async drawing(changes = {}) {
      const { Family } = await import("@groupmatch/dsl");
      const family = new Family(text, compiling(changes));
      return (draw) => changeByFlags(family.member({}, draw), changes);
    },
  };
}

/** Gives a function that puts `--arrivals` and `--demand` in the place of a file's own arrivals and demand. */
async function changerFor(flags: InputFlags): Promise<(read: Loaded, changes: Changes) => Loaded> {
  const { arrivals } = flags;
  let withModel = (instance: PackedInstance) => instance;
  if (arrivals !== undefined) {
    const { withArrivals } = await import("@groupmatch/dsl/internal");
    const { readFile, readColumn } = await loadNamedFiles(`arrivals ${arrivals}`, ".");
    const options = { file: "--arrivals", readFile, readColumn };
    withModel = (instance) => withArrivals(instance, arrivals, options);
  }
  return (read, { demand = flags.demand }) => {
    const instance = withModel(read.instance);
    return { ...read, instance: demand === undefined ? instance : withDemand(instance, demand) };
  };
}

function parseSet(items: readonly string[]): Record<string, string> {
  const settings = new Map<string, string>();
  for (const item of items) {
    const [, name, value] = /^\s*([^=\s]+)\s*=(.*)$/.exec(item) ?? [];
    if (name === undefined) {
      refuse(
        "bad-parameter",
        `--set ${quote(item)} is not name=value`,
        "write it as in --set hubs=5",
      );
    }
    if (settings.has(name)) {
      refuse("bad-parameter", `${quote(name)} is set twice`, "keep one value");
    }
    settings.set(name, value);
  }
  return Object.fromEntries(settings);
}
