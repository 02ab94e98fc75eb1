import { InputError } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";
import type { ReadFormat, ReadOptions } from "../options.ts";
import { refuseOption } from "../refuse-unused.ts";
import { decodeText } from "./decode-text.ts";
import { type Container, detectFormat } from "./detect-format.ts";

/** This file has been unpacked and decoded. It has `bytes` if its format is binary, and else `text`. */
export interface Opened {
  readonly format: Container;
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly notes: readonly string[];
}

type OpenOptions = Omit<ReadOptions, "format"> & { readonly format?: ReadFormat | "gm" };

const NO_BYTES = new Uint8Array();

export async function openFile(input: Uint8Array | string, options: OpenOptions): Promise<Opened> {
  const { file = "input", sheet, delimiter } = options;
  const opened =
    typeof input === "string"
      ? asText(input.replace(/^\ufeff/, ""), [], file, options)
      : await openBytes(input, options);
  const { format } = opened;
  if (sheet !== undefined && format !== "xlsx") refuseOption("sheet", format);
  if (delimiter !== undefined && !/^([ct]sv|konect)$/.test(format))
    refuseOption("delimiter", format);
  return opened;
}

async function openBytes(packed: Uint8Array, options: OpenOptions): Promise<Opened> {
  const { file = "input" } = options;
  if (packed.length > LIMITS.bytes)
    throw new InputError({ ...pastLimit("bytes"), place: { file } });
  let [name, bytes] = [file, packed];
  const startsWith = (mark: string) => [...mark].every((c, i) => bytes[i] === c.charCodeAt(0));
  if (startsWith("\x1f\x8b")) {
    bytes = (await import("./gunzip.ts")).gunzip(bytes, file);
    name = name.replace(/\.gz$/i, "");
  }
  if (startsWith("PK\x03\x04")) {
    const content = (await import("./unpack.ts")).unzip(bytes, file);
    if (!content) return { format: "xlsx", bytes, text: "", notes: [] };
    ({ name, bytes } = content);
  }
  if (startsWith("PAR1\x15")) return { format: "parquet", bytes, text: "", notes: [] };
  if (startsWith("\x93NUMPY")) return { format: "npy", bytes, text: "", notes: [] };
  const { text, notes } = decodeText(bytes, options);
  return asText(text, notes, name, options);
}

function asText(whole: string, notes: string[], name: string, options: OpenOptions): Opened {
  const { format: given, file = "input" } = options;
  // Text that was pasted from Markdown keeps its line numbers.
  const text = whole.startsWith("```") ? whole.replace(/^```\w*|(?<=[\r\n])```\s*$/g, "") : whole;
  if (given === "xlsx" || given === "parquet" || given === "npy") {
    const message = `the file is text, and not in the format ${given}`;
    throw new InputError({
      code: "bad-option",
      message,
      remedy: "leave out options.format",
      place: { file },
    });
  }
  if (given && given !== "edges" && given !== "matrix") {
    return { format: given, bytes: NO_BYTES, text, notes };
  }
  const found = detectFormat(name, text);
  // The formats "edges" and "matrix" mean a table, and the only texts that hold one are JSON and delimited text.
  const isJson = found === "json" && /^\s*(\{|\[|array|matrix)/.test(text.slice(0, 2 ** 16));
  return { format: given && !isJson ? "csv" : found, bytes: NO_BYTES, text, notes };
}
