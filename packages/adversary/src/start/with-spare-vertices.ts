import type { PackedInstance } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { builderOf, type InstanceBuilder } from "@groupmatch/core/internal";
import type { Freedom } from "../draft/limits.ts";
import { demandCount, MOST_CELLS } from "../draft/limits.ts";

/** Adds spare vertices, with no edges yet. New left vertices make up any missing groups before they join others. */
export function withSpareVertices(
  instance: PackedInstance,
  { addLeft, addRight, groups, vary }: Freedom,
): PackedInstance {
  if (addLeft === undefined && addRight === undefined) return instance;
  demandCount("options.addLeft", addLeft, MOST_CELLS);
  demandCount("options.addRight", addRight, MOST_CELLS);
  if (vary !== "all") {
    refuse("bad-option", "spare vertices need edges and groups", 'add options.vary = "all"');
  }
  const builder = builderOf(instance);
  const unused = (prefix: string, table: InstanceBuilder["lefts"]): string => {
    let number = table.names.length + 1;
    while (table.idOf(prefix + number) !== undefined) number++;
    return prefix + number;
  };
  for (let i = 0; i < (addRight ?? 0); i++) builder.addRight(unused("r", builder.rights));
  for (let i = 0; i < (addLeft ?? 0); i++) {
    const { names } = builder.groups;
    builder.addLeft(
      unused("l", builder.lefts),
      names.length < (groups ?? 1) ? unused("g", builder.groups) : names[i % names.length],
    );
  }
  return builder.pack(instance.arrivals);
}
