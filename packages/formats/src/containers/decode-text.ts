import { InputError, type Place, quote } from "@groupmatch/core";
import { LIMITS, pastLimit } from "../limits.ts";

/** These are the bytes 0x80 to 0x9f of Windows-1252, which Node 20's decoder reads as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const NOT_TEXT: [start: number[], what: string, remedy: string][] = [
  [[0x50, 0x4b, 3, 4], "a zip archive or a workbook", "give a text file"],
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "an old or a locked Excel workbook",
    "save it as .xlsx without a password",
  ],
  [[0x1f, 0x8b], "compressed", "unpack it with gunzip"],
  [[0xff, 0xfe, 0, 0], "in UTF-32", "save it as UTF-8"],
  [[0, 0, 0xfe, 0xff], "in UTF-32", "save it as UTF-8"],
];

/** Gives the text of a file. If the encoding is a guess, `notes` says so. */
export function decodeText(
  bytes: Uint8Array,
  { file = "input", encoding }: { readonly file?: string; readonly encoding?: string } = {},
): { text: string; notes: string[] } {
  const fail = (message: string, remedy: string, line?: number): never => {
    throw new InputError({ code: "encoding", message, remedy, place: { file, line } });
  };
  if (bytes.length > LIMITS.bytes) throw new InputError({ ...pastLimit("bytes"), place: { file } });
  const startsWith = (start: number[]) => start.every((byte, i) => bytes[i] === byte);
  for (const [start, what, remedy] of NOT_TEXT) {
    if (startsWith(start)) fail(`the file is ${what}`, remedy);
  }

  const marked = startsWith([0xff, 0xfe])
    ? "utf-16le"
    : startsWith([0xfe, 0xff])
      ? "utf-16be"
      : startsWith([0xef, 0xbb, 0xbf])
        ? "utf-8"
        : undefined;
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? declaredInXml(bytes);
  const notes: string[] = [];
  let text: string | undefined;
  try {
    text = decodeAs(known ?? "utf-8", bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      fail(`there is no encoding ${quote(known ?? "")}`, "name one such as utf-8 or windows-1250");
    }
    if (!(error instanceof TypeError)) {
      throw new InputError({ ...pastLimit("bytes"), place: { file } });
    }
  }
  if (text === undefined) {
    const loose = new TextDecoder(known).decode(bytes);
    const line = lineAt(loose, loose.indexOf("\ufffd"));
    // Legacy text is seldom valid UTF-8 by chance, so a file with much of both is damaged.
    const count = (pattern: RegExp) => loose.slice(0, 2 ** 20).match(pattern)?.length ?? 0;
    if (known || count(/[\x80-\ufffc]/g) * 4 > count(/\ufffd/g)) {
      fail(
        `these bytes are not valid ${known ?? "utf-8"}`,
        "save the file as UTF-8, or name its encoding with options.encoding",
        line,
      );
    }
    text = decodeAs("windows-1252", bytes);
    notes.push(
      `${file} is not UTF-8, so it was read as Windows-1252; options.encoding names another`,
    );
  }
  if (text.includes("\0")) {
    fail("the file is not text", "export it as CSV", lineAt(text, text.indexOf("\0")));
  }
  return { text, notes };
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** In UTF-16, text that is mostly ASCII has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length,
  );
  if (Math.max(even, odd) * 4 <= head.length || Math.min(even, odd) * 8 > head.length) {
    return undefined;
  }
  return odd > even ? "utf-16le" : "utf-16be";
}

function declaredInXml(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  // A file that an editor has saved anew often still claims a Unicode form that it has left.
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

export function lineAt(text: string, offset: number): number {
  return 1 + countLineEnds(text.slice(0, Math.max(0, offset)));
}

export function placeAt(text: string, offset: number, file: string): Place {
  const before = text.slice(0, Math.max(0, offset));
  const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
  return { file, line: lineAt(text, offset), column: before.length - lineStart };
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) count++;
  return count;
}
