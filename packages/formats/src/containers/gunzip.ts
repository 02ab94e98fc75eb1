import { Inflate } from "pako";
import { LIMITS } from "../limits.ts";
import { damaged, tooLarge } from "./unpack.ts";

/** This is zlib's code for a gzip header and the largest window. */
const GZIP_ONLY = 16 + 15;

/**
 * Unpacks all members of a gzip file, which zero bytes may pad. The platform's `DecompressionStream` will not do,
 * since its standard refuses both further members and padding. Nor will fflate, which checks no checksum.
 */
export function gunzip(packed: Uint8Array, file: string): Uint8Array {
  function unpack(take: (chunk: Uint8Array, offset: number) => void): number {
    let size = 0;
    for (let at = 0; at < packed.length; ) {
      const members = new Inflate({ windowBits: GZIP_ONLY });
      members.onData = (chunk) => {
        take(chunk, size);
        size += chunk.length;
        if (size > LIMITS.bytes) throw tooLarge(file);
      };
      members.onStart = (stream) => {
        members.onEnd = () => {
          at += stream.next_in;
        };
      };
      if (!members.push(packed.subarray(at), true)) throw damaged(new Error(members.msg), file);
      while (packed[at] === 0) at++;
    }
    return size;
  }
  // The size that the file states may be false, so a first pass counts and keeps nothing.
  const bytes = new Uint8Array(unpack(() => {}));
  unpack((chunk, offset) => bytes.set(chunk, offset));
  return bytes;
}
