import { print } from "@groupmatch/dsl";
import { openFile as open, readOpened } from "@groupmatch/formats/internal";

/** A file of any format as `.gm` text, and what the reader had to assume. */
export async function openFile(file: File): Promise<{ text: string; notes: readonly string[] }> {
  const options = { file: file.name };
  const opened = await open(new Uint8Array(await file.arrayBuffer()), options);
  if (opened.format === "gm") return opened;
  const { instance, notes } = await readOpened(opened, options);
  return {
    text: print(instance, { comments: [`From ${file.name}`] }),
    notes: [...opened.notes, ...notes],
  };
}
