import type { PackedInstance } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl";
import { familyOf, settled } from "./family-of.ts";
import { LIBRARY } from "./library.ts";

const MOST_STEPS_UP = 12;
/** These parameters are not raised, since they change nothing that a hunt uses. A hunt keeps its own capacities. */
const LEFT_ALONE = ["groups", "capacity", "absent", "idlers", "draw", "kind"];

/**
 * Gives members of the library's attacks that `fits` accepts, with so many groups where a family allows it. From a
 * family's defaults, and from its least values, each whole parameter is raised for as long as the member fits.
 */
export function smallMembers(
  groups: number,
  fits: (instance: PackedInstance) => boolean,
): PackedInstance[] {
  return LIBRARY.flatMap((attack) => {
    const family = familyOf(attack);
    const memberAt = (values: Values) => family.member(settled(family, values)).instance;
    const sizes = family.rangedAt({}).filter((it) => it.isWhole && !LEFT_ALONE.includes(it.name));
    const hasGroups = "groups" in settled(family, {});
    const usual: Values = hasGroups ? { groups } : {};
    const least = { ...usual, ...Object.fromEntries(sizes.map(({ name, low }) => [name, low])) };
    const members = [memberAt(usual)].filter(fits);
    for (const base of [usual, least]) {
      for (const { name, low, high } of sizes) {
        let largest: PackedInstance | undefined;
        for (let value = low; value <= Math.min(high, low + MOST_STEPS_UP); value++) {
          const member = memberAt({ ...base, [name]: value });
          if (!fits(member)) break;
          largest = member;
        }
        if (largest) members.push(largest);
      }
    }
    return members;
  });
}
