// pandas and Arrow say in a Parquet file's footer what its own types cannot.
import type { FileMetaData } from "hyparquet";
import { parseLoosely } from "./json.ts";

/** So many nanoseconds are in each of Arrow's units, which it numbers in this order. */
const NANOSECONDS = { s: 10n ** 9n, ms: 10n ** 6n, us: 1000n, ns: 1n };

const noteOf = ({ key_value_metadata: entries = [] }: FileMetaData, key: string) =>
  entries.find((entry) => entry.key === key)?.value;

/** Gives one list from pandas' note in the footer, or an empty list if the note cannot be read. */
export function pandasList(metadata: FileMetaData, key: "index_columns" | "columns"): unknown[] {
  const list: unknown = Object(parseLoosely(noteOf(metadata, "pandas") ?? "{}"))[key];
  return Array.isArray(list) ? list : [];
}

/** Gives the nanoseconds that one unit of this column counts, if it holds durations as plain numbers. */
export async function durationUnitOf(
  metadata: FileMetaData,
  name: string,
): Promise<bigint | undefined> {
  const noted = pandasList(metadata, "columns").map(Object);
  const type = noted.find((column) => column.field_name === name)?.numpy_type;
  const unit = Object.entries(NANOSECONDS).find(([unit]) => type === `timedelta64[${unit}]`)?.[1];
  const schema = noteOf(metadata, "ARROW:schema");
  if (schema === undefined) {
    // fastparquet turns durations into Parquet's own microseconds, but leaves seconds as they are.
    const isTime = metadata.schema.some(
      (it) => it.name === name && it.converted_type === "TIME_MICROS",
    );
    return isTime && unit !== NANOSECONDS.s ? undefined : unit;
  }
  const { tableFromIPC, Type } = await import("@uwdata/flechette");
  const bytes = Uint8Array.from(atob(schema), (character) => character.charCodeAt(0));
  try {
    const field = tableFromIPC(bytes).schema.fields.find((it) => it.name === name);
    return field?.type.typeId === Type.Duration
      ? Object.values(NANOSECONDS)[field.type.unit]
      : unit;
  } catch {
    // Another column may have a type that is too new to be read, and the times do not depend on it.
    return unit;
  }
}
