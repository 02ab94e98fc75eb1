// `build-attacks.js` writes this module.
import type { Attack } from "./attack.ts";

/** The files of `attacks/`. */
export const families: readonly Attack[];
/** The worst instances found for the built-in policies. */
export const records: readonly Attack[];
