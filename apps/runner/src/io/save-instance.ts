import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PackedInstance } from "@groupmatch/core";
import type { PrintOptions } from "@groupmatch/dsl";
import {
  formatNamedBy,
  WRITE_FORMATS,
  type WriteFormat,
  type WriteResult,
  writeInstance,
} from "@groupmatch/formats";
import { onFile } from "./files.ts";

export type OutputFormat = WriteFormat | "gm";

export const formatOf = (file: string): OutputFormat | undefined =>
  [...WRITE_FORMATS, "gm" as const].find((format) => format === formatNamedBy(file));

/** Only `.gm` has room for comments and claims. */
export async function instanceText(
  instance: PackedInstance,
  format: OutputFormat,
  options?: PrintOptions,
): Promise<WriteResult> {
  if (format !== "gm") return writeInstance(instance, format);
  return { text: (await import("@groupmatch/dsl")).print(instance, options), notes: [] };
}

/** Gives a path in a new temporary folder, for text that would otherwise be lost. */
export function rescuePath(name: string): string {
  return join(
    onFile("write", tmpdir(), () => mkdtempSync(join(tmpdir(), "groupmatch-"))),
    name,
  );
}
