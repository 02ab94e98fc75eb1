import * as fs from "node:fs";
import { basename, dirname, isAbsolute, resolve, sep } from "node:path";
import { didYouMean, InputError, refuse } from "@groupmatch/core";
import { LIMITS, pastLimit } from "@groupmatch/formats/internal";

const CAUSES: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ["there is no such file or folder", "check the path"],
  ENOTDIR: ["a part of the path is not a folder", "check the path"],
  EISDIR: ["it is a folder", "name a file"],
  EACCES: ["permission is denied", "change its permissions or its folder's, or use another path"],
  EPERM: ["permission is denied", "change its permissions or its folder's, or use another path"],
  ELOOP: ["its links go round in a circle", "mend the link, or use another path"],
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

/** Reads a plain file. It refuses a pipe, a device and a file that is too large. */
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

/** Reads the bytes of a file, of a pipe, or of standard input for "-". */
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
 * Writes a file whole or not at all, so that a crash or a full disk leaves the old one. For the name "-", it
 * prints the text.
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
    const target = targetOf(file);
    withDraftBeside(target, old?.mode, (descriptor, draft) => {
      if (old) copyAccess(old, descriptor);
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
      fs.renameSync(draft, target);
    });
    syncFolderOf(target);
  });
}

/** Throws now if `writeText` would fail later. */
export function checkWritable(file: string): void {
  if (file === "-") return;
  onFile("write", file, () => {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // Opening a folder to write fails as it should. Opening a pipe would be seen by its reader.
    if (old?.isDirectory()) fs.closeSync(fs.openSync(file, "r+"));
    if (old) fs.accessSync(file, fs.constants.W_OK);
    if (!old || old.isFile()) withDraftBeside(targetOf(file), undefined, () => {});
  });
}

/** Syncs the folder of a file, since the file's name is safely on the disk only once its folder is. */
export function syncFolderOf(file: string): void {
  if (process.platform === "win32") return;
  unlessUnable(() => {
    const folder = fs.openSync(dirname(targetOf(file)), "r");
    try {
      fs.fsyncSync(folder);
    } finally {
      fs.closeSync(folder);
    }
  });
}

/** Gives the path that `file` leads to through all its links, even if nothing is there yet. */
function targetOf(file: string): string {
  if (fs.statSync(file, { throwIfNoEntry: false })) return fs.realpathSync.native(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  const link = fs.readlinkSync(file);
  // Not `join`, which would cancel a ".." against a folder that is itself a link.
  return targetOf(isAbsolute(link) ? link : `${dirname(file)}${sep}${link}`);
}

function withDraftBeside(
  target: string,
  mode: number | undefined,
  use: (descriptor: number, draft: string) => void,
): void {
  const draft = `${dirname(target)}${sep}.groupmatch-${process.pid}.tmp`;
  fs.rmSync(draft, { force: true });
  const descriptor = fs.openSync(draft, "wx", mode);
  try {
    use(descriptor, draft);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(draft, { force: true });
  }
}

/** Copies the old file's owner, group and mode, since a new file belongs to its maker and the umask cuts its mode. */
function copyAccess({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  // The group and the owner are set separately, since a user who may not give a file away may still choose its group.
  unlessUnable(() => fs.fchownSync(descriptor, -1, gid));
  unlessUnable(() => fs.fchownSync(descriptor, uid, -1));
  unlessUnable(() => fs.fchmodSync(descriptor, mode));
}

/** Takes a step, and ignores its failure if this user may not take it or the file system does not support it. */
function unlessUnable(step: () => void): void {
  try {
    step();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EACCES", "EPERM", "EINVAL", "ENOTSUP", "ENOSYS"].includes(code)) throw error;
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
