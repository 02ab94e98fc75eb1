import type { Attack } from "@groupmatch/adversary";
import type { InputFlags } from "../cli/flags.ts";
import { openSource } from "./load-instance.ts";
import { instanceText } from "./save-instance.ts";

/** A file of any format as the text of a family, with all that another thread needs to build it. */
export async function loadAttack(name: string, flags: InputFlags): Promise<Attack> {
  const source = await openSource(name, flags);
  const { instance } = await source.build();
  return {
    name,
    text: source.gmText ?? (await instanceText(instance, "gm")).text,
    set: source.settings,
    files: Object.fromEntries(source.filesRead),
  };
}
