import { limitsWith } from "@groupmatch/core/internal";

/** These are the limits of a file, beside those of every instance. */
export const { LIMITS, pastLimit } = limitsWith({
  bytes: [512 * 2 ** 20, "512 MB a file", "drop unused columns, or split the file"],
  nesting: [200, "200 levels of nesting", "export the graph again, without nested parts"],
});
