import { utils, write } from "@e965/xlsx";
import { toGraph } from "@groupmatch/core";
import { readInstance } from "@groupmatch/formats";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";

/** The edges as `group/left-right:weight`. */
export const edgesOf = (instance) =>
  toGraph(instance)
    .mapEdges((_, { weight }, _l, _r, l, r) => `${l.group}/${l.name}-${r.name}:${weight}`)
    .sort()
    .join(" ");

export const edges = async (input, options) =>
  edgesOf((await readInstance(input, options)).instance);

export async function fault(input, options) {
  const { diagnostics } = await readInstance(input, options).catch((error) => error);
  const [{ place, message, remedy }] = diagnostics;
  return `${place?.line ?? place?.file}:${place?.column} ${message} | ${remedy}`;
}

export const notes = async (input, options) => (await readInstance(input, options)).notes.join();

export function workbook(sheets, adjust = () => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  adjust(Object.values(book.Sheets)[0], book);
  return write(book, { type: "buffer", bookType: "xlsx", compression: true });
}

export function parquet(columns) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

/** The workbook with the text of one part changed. */
export function edited(file, part, change) {
  const parts = unzipSync(file);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}
