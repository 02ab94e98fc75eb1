import type { PackedInstance } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { decodeText } from "./decode-text.ts";
import { detectFormat } from "./detect-format.ts";
import { noteLookAlikes } from "./look-alikes.ts";
import type { ReadFormat, Reading, ReadOptions, ReadResult } from "./options.ts";

type Reader = {
  load(): Promise<(reading: Reading) => PackedInstance>;
  takes: (keyof ReadOptions)[];
};

const ATTRIBUTES: Reader["takes"] = ["decimal", "weightColumn", "groupColumn", "unitWeights"];
const edgeList: Reader = {
  load: async () => (await import("./tables/read-edge-list.ts")).readEdgeList,
  takes: [...ATTRIBUTES, "delimiter", "leftColumn", "rightColumn", "timeColumn", "window"],
};

// Loaded on demand, so that reading a CSV never pays for an XML parser.
const READERS: Record<ReadFormat, Reader> = {
  csv: edgeList,
  tsv: edgeList,
  matrix: {
    load: async () => (await import("./tables/read-matrix.ts")).readMatrix,
    takes: ["decimal", "delimiter", "labels"],
  },
  mtx: {
    load: async () => (await import("./tables/read-matrix-market.ts")).readMatrixMarket,
    takes: ["decimal"],
  },
  json: { load: async () => (await import("./graphs/json.ts")).readJson, takes: ATTRIBUTES },
  graphml: {
    load: async () => (await import("./graphs/graphml.ts")).readGraphml,
    takes: ATTRIBUTES,
  },
  gexf: { load: async () => (await import("./graphs/gexf.ts")).readGexf, takes: ATTRIBUTES },
};

/** Reads a file's bytes or text. Throws an `InputError` with the place of a fault. */
export async function readInstance(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { file = "input" } = options;
  const { text, notes } =
    typeof input === "string"
      ? { text: input.replace(/^\ufeff/, ""), notes: [] }
      : decodeText(input, options);
  const format = options.format ?? detectFormat(file, text);
  if (format === "gm" || !Object.hasOwn(READERS, format)) {
    refuse(
      "unknown-format",
      `${file} is in the format ${format}, which is not read here`,
      "for .gm, use compile from @groupmatch/dsl",
    );
  }
  refuseUnused(options, format);
  const read = await READERS[format].load();
  const instance = read({ ...options, text, file, notes });
  return { instance, notes: [...notes, ...noteLookAlikes(instance)] };
}

/** An option that would do nothing is a mistake, and is not passed over. */
export function refuseUnused(options: ReadOptions, format: ReadFormat | "gm"): void {
  const all = new Set(Object.values(READERS).flatMap((reader) => reader.takes));
  const unused = [...all].find(
    (key) =>
      options[key] !== undefined && (format === "gm" || !READERS[format].takes.includes(key)),
  );
  if (unused === undefined) return;
  const flag = `--${unused.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  refuse(
    "bad-option",
    `${flag} does not apply to the format ${format}`,
    "leave it out, or name the format with --format",
  );
}
