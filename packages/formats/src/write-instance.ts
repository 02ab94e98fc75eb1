import { type Instance, type PackedInstance, pack, quote, refuse } from "@groupmatch/core";
import { WRITE_FORMATS, type WriteFormat, type WriteResult } from "./options.ts";

const WRITERS: Record<WriteFormat, (instance: PackedInstance) => Promise<WriteResult>> = {
  csv: async (instance) =>
    (await import("./tables/write-edge-list.ts")).writeEdgeList(instance, ","),
  tsv: async (instance) =>
    (await import("./tables/write-edge-list.ts")).writeEdgeList(instance, "\t"),
  json: async (instance) => (await import("./graphs/json.ts")).writeJson(instance),
  graphml: async (instance) => (await import("./graphs/graphml.ts")).writeGraphml(instance),
  gexf: async (instance) => (await import("./graphs/gexf.ts")).writeGexf(instance),
  dot: async (instance) => (await import("./pictures/dot.ts")).writeDot(instance),
  tikz: async (instance) => (await import("./pictures/tikz.ts")).writeTikz(instance),
};

/** Writes the instance as text. Throws an `InputError` if the format would change a name. */
export async function writeInstance(instance: Instance, format: WriteFormat): Promise<WriteResult> {
  if (!WRITE_FORMATS.includes(format)) {
    refuse(
      "unknown-format",
      `the format ${quote(format)} cannot be written`,
      `use one of: ${WRITE_FORMATS.join(", ")}`,
    );
  }
  const packed = pack(instance);
  const { text, notes } = await WRITERS[format](packed);
  const lost = `${format} cannot hold a demand, so each kind was written as one group; a .gm file can hold it`;
  return { text, notes: packed.demand ? [...notes, lost] : notes };
}
