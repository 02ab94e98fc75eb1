import { limitsWith } from "@groupmatch/core/internal";

/** These are the limits of the language, beside those of every instance. */
export const { LIMITS, pastLimit } = limitsWith({
  nesting: [200, "200 levels of nesting", "flatten it; `let` can name an inner part"],
  steps: [50_000_000, "50 million evaluation steps", "use shorter ranges or fewer nested loops"],
  tokens: [
    10_000_000,
    "10 million tokens",
    "write edges as `name: number`, which do not count, or use CSV",
  ],
  items: [
    10_000_000,
    "10 million items a list",
    "use a shorter list; a `for` over a range needs none",
  ],
  calls: [
    1000,
    "1,000 calls inside one another",
    "give the function a case in which it does not call itself, or use a loop",
  ],
  imports: [200, "200 imported files", "put the functions into fewer files"],
});
