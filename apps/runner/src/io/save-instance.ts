import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PackedInstance } from "@groupmatch/core";
import type { PrintOptions } from "@groupmatch/dsl";
import { type WriteFormat, type WriteResult, writeInstance } from "@groupmatch/formats";
import { endingOf, WRITE_FORMATS } from "@groupmatch/formats/internal";
import { onFile, writeText } from "./files.ts";

export type OutputFormat = WriteFormat | "gm";

export const formatOf = (file: string): OutputFormat | undefined =>
  [...WRITE_FORMATS, "gm" as const].find((format) => format === endingOf(file));

/** Only `.gm` has room for comments and claims. */
export async function instanceText(
  instance: PackedInstance,
  format: OutputFormat,
  options?: PrintOptions,
): Promise<WriteResult> {
  if (format !== "gm") return writeInstance(instance, format);
  return { text: (await import("@groupmatch/dsl")).print(instance, options), notes: [] };
}

/** Saves text that would otherwise be lost, and returns where. */
export function rescue(name: string, textAt: (path: string) => string): string {
  const folder = onFile("write", tmpdir(), () => mkdtempSync(join(tmpdir(), "groupmatch-")));
  writeText(join(folder, name), textAt(join(folder, name)));
  return join(folder, name);
}
