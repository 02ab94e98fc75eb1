import type { PackedInstance } from "@groupmatch/core";
import { quote, refuse } from "@groupmatch/core";

/** Throws if a name matches `unfit`, since writing it would change it. */
export function refuseNames(
  { leftNames, rightNames, groupNames }: PackedInstance,
  format: string,
  unfit: RegExp,
): void {
  for (const names of [leftNames, rightNames, groupNames]) {
    const name = names.find((candidate) => unfit.test(candidate));
    if (name === undefined) continue;
    refuse(
      "cannot-hold",
      `${format} cannot hold the name ${quote(name)}`,
      "rename it, or write .gm or .json",
    );
  }
}
