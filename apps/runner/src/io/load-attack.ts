import type { Attack } from "@groupmatch/adversary";
import type { InputFlags } from "../cli/flags.ts";
import { openSource } from "./load-instance.ts";
import { instanceText } from "./save-instance.ts";

/** Loads a file of any format as the text of a family, with all that another thread needs to build it. */
export async function loadAttack(name: string, flags: InputFlags): Promise<Attack> {
  const source = await openSource(name, flags);
  const { instance } = await source.build();
  // Another member of the family may name a file that this member has not read.
  await source.named.load(source.gmText ?? "");
  return {
    name,
    text: source.gmText ?? (await instanceText(instance, "gm")).text,
    set: source.settings,
    ...source.named.contents(),
  };
}
