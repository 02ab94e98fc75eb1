import { InputError, quote } from "@groupmatch/core";
import { asTyped } from "../cells/floats.ts";
import type { Reading } from "../options.ts";
import { refuseCells, ValueTable } from "../tables/value-table.ts";
import { damaged } from "./unpack.ts";

type ReadItem = (view: DataView, at: number, isLittleEndian: boolean) => number | bigint;

/** NumPy names a type by its kind and its size in bytes. */
const ITEM_READERS = new Map<string, ReadItem>([
  ["b1", (view, at) => view.getUint8(at)],
  ["u1", (view, at) => view.getUint8(at)],
  ["i1", (view, at) => view.getInt8(at)],
  ["u2", (view, at, isLittle) => view.getUint16(at, isLittle)],
  ["i2", (view, at, isLittle) => view.getInt16(at, isLittle)],
  ["u4", (view, at, isLittle) => view.getUint32(at, isLittle)],
  ["i4", (view, at, isLittle) => view.getInt32(at, isLittle)],
  ["u8", (view, at, isLittle) => view.getBigUint64(at, isLittle)],
  ["i8", (view, at, isLittle) => view.getBigInt64(at, isLittle)],
  ["f4", (view, at, isLittle) => asTyped(view.getFloat32(at, isLittle))],
  ["f8", (view, at, isLittle) => view.getFloat64(at, isLittle)],
]);

/** Reads what `numpy.save` writes for an array of numbers with two dimensions. */
export function parseNpy(bytes: Uint8Array, { file }: Reading): ValueTable {
  const fail = (message: string, remedy: string): never => {
    throw new InputError({ code: "bad-array", message, remedy, place: { file } });
  };
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 12) throw damaged(new Error("it ends inside its header"), file);
  // The first version gives the length of its header in two bytes, and the later ones in four.
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 2 ** 16)));
  const [, sizes] = /'shape':\s*\(([^)]*)\)\s*,?\s*(?:'|\})/.exec(header) ?? [];
  if (sizes === undefined) throw damaged(new Error("its header has no shape"), file);

  const [, order, type = "structured"] = /'descr':\s*'([<>|=])(\w+)/.exec(header) ?? [];
  const read =
    ITEM_READERS.get(type) ??
    fail(`the array's type ${quote(type)} is not read here`, "save array.astype(float), or a CSV");
  const shape = sizes.match(/\d+/g)?.map(Number) ?? [];
  if (shape.length !== 2) {
    fail(
      `the array's shape is (${sizes.slice(0, 40)})`,
      "save one with a row for each left vertex, in two dimensions",
    );
  }
  const [height, width, size] = [...shape, Number(type[1])];
  refuseCells(Math.max(1, height) * Math.max(1, width), file);
  if (bytes.length !== start + height * width * size) {
    throw damaged(new Error(`its length does not fit ${height} by ${width} cells`), file);
  }

  const [down, across] = /'fortran_order':\s*True/.test(header) ? [1, height] : [width, 1];
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      read(view, start + size * (row * down + column * across), order !== ">"),
    ),
  );
  const placeOf = (line: number, column?: number) => ({
    file: `${file}, at [${line - 1}${column === undefined ? "" : `, ${column}`}]`,
  });
  return Object.assign(new ValueTable(rows, placeOf), { isBareArray: true });
}
