import { InputError } from "@groupmatch/core";
import { LIMITS, pastLimit, sum } from "@groupmatch/core/internal";
import { type Compressors, parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import type { Reading } from "../options.ts";
import { recordTable, refuseCells, type ValueTable } from "../tables/value-table.ts";
import { damaged, tooLarge } from "./unpack.ts";

export async function parseParquet(bytes: Uint8Array, reading: Reading): Promise<ValueTable> {
  const { file } = reading;
  try {
    const buffer = new Uint8Array(bytes).buffer;
    const metadata = parquetMetadata(buffer);
    const headings = parquetSchema(metadata).children.map(({ element }) => element.name);
    const count = sum(metadata.row_groups.map((group) => Number(group.num_rows)));
    if (count > LIMITS.edges + LIMITS.vertices) {
      throw new InputError({ ...pastLimit("edges"), place: { file } });
    }
    refuseCells(count * headings.length, file);
    const chunks = metadata.row_groups.flatMap((group) => group.columns);
    if (
      sum(chunks.map((chunk) => Number(chunk.meta_data?.total_uncompressed_size))) > LIMITS.bytes
    ) {
      throw tooLarge(file);
    }
    let rows: unknown[][] = [];
    const onComplete = (all: unknown[][]) => {
      rows = all;
    };
    await parquetRead({ file: buffer, metadata, compressors: limited(file), onComplete });
    // pandas stores an index without a name under this one.
    const shown = headings.map((heading) => heading.replace(/^__index_level_\d+__$/, ""));
    return recordTable(shown, rows, reading);
  } catch (error) {
    throw damaged(error, file);
  }
}

/** The footer's sizes may be false, so each page is counted too, before it is unpacked. */
function limited(file: string): Compressors {
  let size = 0;
  return Object.fromEntries(
    Object.entries(compressors).map(([codec, unpack]) => [
      codec,
      (page: Uint8Array, length: number) => {
        size += length;
        if (size > LIMITS.bytes) throw tooLarge(file);
        return unpack(page, length);
      },
    ]),
  );
}
