import type { PackedInstance } from "@groupmatch/core";
import { quote } from "@groupmatch/core";

/** Two names look the same if this gives one text for both. */
export const lookOf = (name: string): string =>
  name
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/\.$|(?<=^\d+)\.0+$/, "");

/** Gives a note for each kind of name of which two look the same, since that is most often a slip. */
export function noteLookAlikes({ leftNames, rightNames, groupNames }: PackedInstance): string[] {
  const kinds = { "left vertices": leftNames, "right vertices": rightNames, groups: groupNames };
  return Object.entries(kinds).flatMap(([kind, names]) => {
    if (names.every((name) => /^[a-z\d_]*$/.test(name))) return [];
    const seen = new Map<string, string>();
    for (const name of names) {
      const look = lookOf(name);
      const twin = seen.get(look);
      if (twin !== undefined) {
        return [`${quote(twin)} and ${quote(name)} look alike, but were read as two ${kind}`];
      }
      seen.set(look, name);
    }
    return [];
  });
}
