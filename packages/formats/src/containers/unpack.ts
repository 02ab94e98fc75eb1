import { InputError, quote } from "@groupmatch/core";
import { type Unzipped, unzipSync, ZipPassThrough } from "fflate";
import { LIMITS, pastLimit } from "../limits.ts";

/** A sheet takes some ten times its unpacked size in memory. */
const MOST_WORKBOOK_BYTES = 128 * 2 ** 20;

/** These bytes start a part's entry in the directory at an archive's end. The part's checksum is 16 bytes on. */
const ENTRY_MARK = 0x02014b50;

/** A library's failure to read a file means that the file is damaged. */
export function damaged(error: unknown, file: string): InputError {
  if (error instanceof InputError) return error;
  return new InputError({
    code: "damaged",
    message: `the file cannot be unpacked: ${(error as Error).message}`,
    remedy: "it may have been cut short: save or fetch it again",
    place: { file },
  });
}

export function tooLarge(file: string): InputError {
  const { code, message, remedy } = pastLimit("bytes");
  return new InputError({ code, message: `unpacked, ${message}`, remedy, place: { file } });
}

/**
 * Gives an archive's one file, or undefined if the archive is a workbook. No part unpacks to more than the size that
 * it states, and those sizes are checked against the limit first.
 */
export function unzip(
  packed: Uint8Array,
  file: string,
): { name: string; bytes: Uint8Array } | undefined {
  const refuse = (code: string, message: string, remedy: string): never => {
    throw new InputError({ code, message, remedy, place: { file } });
  };
  try {
    const names: string[] = [];
    let size = 0;
    unzipSync(packed, {
      filter({ name, originalSize, compression, size: packedSize }) {
        if (!/\/$|^__MACOSX\//.test(name)) names.push(name);
        // A part that is not compressed is copied whole, whatever size it states.
        size += compression === 0 ? packedSize : originalSize;
        return false;
      },
    });
    if (size > LIMITS.bytes) throw tooLarge(file);
    if (names.includes("[Content_Types].xml")) {
      if (size > MOST_WORKBOOK_BYTES) {
        const message = "unpacked, this goes past the limit of 128 MB for a workbook";
        refuse("limit", message, "save the sheet as CSV");
      }
      return undefined;
    }
    if (names.length !== 1) {
      const some = names.slice(0, 5).map(quote).join(", ");
      const message = `the archive holds ${names.length} files (${some}), and is no .xlsx workbook`;
      refuse("unknown-format", message, "unpack the one to read, or save the sheet as .xlsx");
    }
    return { name: names[0], bytes: checkedParts(packed)[names[0]] };
  } catch (error) {
    throw damaged(error, file);
  }
}

/** Unpacks each part and checks its checksum. fflate checks none, and silently cuts a part to its stated size. */
export function checkedParts(packed: Uint8Array): Unzipped {
  const parts = unzipSync(packed);
  const unconfirmed = new Map(
    Object.entries(parts).map(([name, part]) => [checksumOf(part), name]),
  );
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  for (let at = packed.length - 20; at >= 0 && unconfirmed.size > 0; at--) {
    if (view.getUint32(at, true) === ENTRY_MARK) unconfirmed.delete(view.getInt32(at + 16, true));
  }
  const [name] = unconfirmed.values();
  if (name !== undefined) throw new Error(`${quote(name)} does not match its checksum`);
  return parts;
}

/** fflate gives its CRC-32 only through a writer. */
export function checksumOf(bytes: Uint8Array): number {
  const writer = new ZipPassThrough("");
  writer.ondata = () => {};
  writer.push(bytes, true);
  return writer.crc | 0;
}
