import type { Random } from "@groupmatch/core";

/** One of the items, each as likely as any other. */
export const pick = <T>(items: ArrayLike<T>, random: Random): T => items[random.int(items.length)];
