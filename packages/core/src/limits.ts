import type { Diagnostic } from "./errors/diagnostic.ts";

export const LIMITS = {
  edges: 5_000_000,
  vertices: 1_000_000,
  bytes: 512 * 2 ** 20,
  nesting: 200,
  steps: 50_000_000,
  tokens: 10_000_000,
  items: 10_000_000,
  calls: 1000,
  imports: 200,
} as const;

const EXPLANATIONS: Record<keyof typeof LIMITS, [limit: string, remedy: string]> = {
  edges: ["5 million edges", "keep each left vertex's heaviest edges, or split the instance"],
  vertices: ["1 million vertices", "use a smaller instance, or split it"],
  bytes: ["512 MB a file", "drop unused columns, or split the file"],
  nesting: ["200 levels of nesting", "flatten it; `let` can name an inner part"],
  steps: ["50 million evaluation steps", "use shorter ranges or fewer nested loops"],
  tokens: ["10 million tokens", "write edges as `name: number`, which do not count, or use CSV"],
  items: ["10 million items a list", "use a shorter list; a `for` over a range needs none"],
  calls: [
    "1,000 calls inside one another",
    "give the function a case in which it does not call itself, or use a loop",
  ],
  imports: ["200 imported files", "put the functions into fewer files"],
};

export function pastLimit(limit: keyof typeof LIMITS): Diagnostic {
  const [amount, remedy] = EXPLANATIONS[limit];
  return { code: "limit", message: `this goes past the limit of ${amount}`, remedy };
}
