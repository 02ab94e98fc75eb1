import { utils, write } from "@e965/xlsx";
import { toGraph } from "@groupmatch/core";
import { readInstance } from "@groupmatch/formats";
import { parquetWriteBuffer } from "hyparquet-writer";

/** The edges as `group/left-right:weight`. */
export async function edges(input, options) {
  const graph = toGraph((await readInstance(input, options)).instance);
  return graph
    .mapEdges((_, { weight }, _l, _r, l, r) => `${l.group}/${l.name}-${r.name}:${weight}`)
    .sort()
    .join(" ");
}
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
