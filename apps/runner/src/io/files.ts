import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { didYouMean, InputError, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit } from "@groupmatch/core/internal";

const CAUSES: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ["there is no such file or folder", "check the path"],
  ENOTDIR: ["a part of the path is not a folder", "check the path"],
  EISDIR: ["it is a folder", "name a file"],
  EACCES: ["permission is denied", "change its permissions, or use another path"],
  EPERM: ["permission is denied", "change its permissions, or use another path"],
  EROFS: ["the disk is read-only", "use another path"],
  ENOSPC: ["the disk is full", "make room, or use another disk"],
};

export const shownName = (file: string): string => (file === "-" ? "standard input" : file);

/** Runs `work`, and turns a failure of the system into an error that names the file. */
export function onFile<T>(verb: "read" | "write", file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const [cause, remedy] = CAUSES[code] ?? [message, "check the path"];
    const guess =
      code === "ENOENT" && verb === "read"
        ? didYouMean(basename(file), neighboursOf(file))
        : undefined;
    throw new InputError({
      code: `cannot-${verb}`,
      message: `cannot ${verb} the file: ${cause}`,
      remedy: guess ?? remedy,
      place: { file },
    });
  }
}

function neighboursOf(file: string): string[] {
  try {
    return fs.readdirSync(dirname(file));
  } catch {
    return [];
  }
}

function refuseSize(file: string): never {
  throw new InputError({ ...pastLimit("bytes"), place: { file: shownName(file) } });
}

/** A plain file's bytes. */
export function readBytes(file: string): Buffer {
  return onFile("read", file, () => {
    const stats = fs.statSync(file);
    if (stats.size > LIMITS.bytes) refuseSize(file);
    if (stats.isFile() || stats.isDirectory()) return fs.readFileSync(file);
    throw new InputError({
      code: "cannot-read",
      message: "this is a pipe or a device",
      remedy: "name a plain file",
      place: { file },
    });
  });
}

/** The bytes of a file, of a pipe, or of standard input for "-". */
export async function readInput(file: string): Promise<Buffer> {
  const stats = file === "-" ? undefined : onFile("read", file, () => fs.statSync(file));
  if (stats?.isFile() || stats?.isDirectory()) return readBytes(file);
  const source =
    file === "-" || file === "/dev/stdin"
      ? process.stdin
      : fs.createReadStream("", { fd: onFile("read", file, () => fs.openSync(file, "r")) });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > LIMITS.bytes) refuseSize(file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Writes a file whole or not at all, so that a crash or a full disk leaves the old one. "-" prints.
 */
export function writeText(file: string, text: string): void {
  if (file === "-") {
    process.stdout.write(text);
    return;
  }
  onFile("write", file, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced.
    if (old && !old.isFile()) return fs.writeFileSync(file, text);
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const target = old ? fs.realpathSync(file) : file;
    const draft = join(dirname(target), `.groupmatch-${process.pid}.tmp`);
    try {
      fs.rmSync(draft, { force: true });
      const descriptor = fs.openSync(draft, "wx", old?.mode);
      try {
        fs.writeFileSync(descriptor, text);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(draft, target);
    } finally {
      if (fs.existsSync(draft)) fs.rmSync(draft);
    }
  });
}

/** Throws now if a file cannot be written later. */
export function checkWritable(file: string): void {
  if (file !== "-") {
    onFile("write", file, () =>
      fs.accessSync(fs.existsSync(file) ? file : dirname(file), fs.constants.W_OK),
    );
  }
}

function isSameFile(first: string, second: string): boolean {
  const real = (file: string) => (fs.existsSync(file) ? fs.realpathSync(file) : resolve(file));
  return first !== "-" && real(first) === real(second);
}

/** Throws if two of a command's files are one, since writing one would destroy the other. */
export function refuseOverwrite(...files: (string | undefined)[]): void {
  const paths = files.filter((file) => file !== undefined);
  const twice = paths.find((path, i) =>
    paths.slice(0, i).some((earlier) => isSameFile(earlier, path)),
  );
  if (twice !== undefined) {
    refuse(
      "bad-option",
      `${twice} would be overwritten`,
      "give each input and output a file of its own",
    );
  }
}
