import type { Diagnostic } from "./errors/diagnostic.ts";

/** A limit has its amount, that amount in words, and what to do about an input that passes it. */
type Limit = readonly [amount: number, words: string, remedy: string];

const OF_INSTANCES = {
  edges: [
    5_000_000,
    "5 million edges",
    "keep each left vertex's heaviest edges, or split the instance",
  ],
  vertices: [1_000_000, "1 million vertices", "use a smaller instance, or split it"],
} as const;

/** Gives the amounts of a package's own limits and of an instance's, and the error for passing each. */
export function limitsWith<Own extends string>(own: Record<Own, Limit>) {
  type Name = Own | keyof typeof OF_INSTANCES;
  const all = { ...OF_INSTANCES, ...own } as Record<Name, Limit>;
  const amounts = Object.entries<Limit>(all).map(([name, [amount]]) => [name, amount]);
  return {
    LIMITS: Object.fromEntries(amounts) as Readonly<Record<Name, number>>,
    pastLimit(name: Name): Diagnostic {
      const [, words, remedy] = all[name];
      return { code: "limit", message: `this goes past the limit of ${words}`, remedy };
    },
  };
}

export const { LIMITS, pastLimit } = limitsWith<never>({});
