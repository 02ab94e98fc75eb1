import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { refuse } from "@groupmatch/core";
import { NamedFiles } from "@groupmatch/formats/internal";
import { readBytes } from "../io/files.ts";

/** This holds the files that a document names. A table is slow to read, so each is kept until it changes. */
export class FilesBeside {
  readonly named = new NamedFiles((path) => this.read(path));
  /** A document that was never saved has no folder to read from. */
  private readonly folder: string | undefined;
  private readonly stamps = new Map<string, string>();

  constructor(uri: string) {
    this.folder = uri.startsWith("file:") ? dirname(fileURLToPath(uri)) : undefined;
  }

  uriOf(path: string): string {
    return pathToFileURL(this.resolved(path)).href;
  }

  forgetChanged(): void {
    for (const [path, stamp] of this.stamps) {
      if (stamp !== stampOf(this.resolved(path))) this.named.forget(path);
    }
  }

  private read(path: string): Uint8Array {
    const file = this.resolved(path);
    this.stamps.set(path, stampOf(file));
    return readBytes(file);
  }

  private resolved(path: string): string {
    if (this.folder !== undefined) return resolve(this.folder, path);
    return refuse("no-files", "this text has no folder to read files from", "save it first");
  }
}

function stampOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    // The reader says why the file cannot be read.
    return "unreadable";
  }
}
