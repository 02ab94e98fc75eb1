// The lexer, the plain edge scanner and the printer share these patterns for names and numbers.
import { quote } from "@groupmatch/core";
import type { Literal, Reference } from "./tree.ts";

// Chevrotain drops the `u` flag, so the letters of the world's scripts are given as ranges.
const LETTER = "A-Za-z_\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u167f\\u1681-\\u1fff\\u3040-\\ud7ff";
export const WORD = `[${LETTER}][0-9${LETTER}]*`;
export const NUMBER = "(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?";

/** These can name a vertex or a group, but not a variable. */
export const RESERVED = [
  "for",
  "in",
  "if",
  "else",
  "let",
  "and",
  "or",
  "not",
  "true",
  "false",
] as const;
/** These mean something only at the start of a statement. */
export const OPENERS = [
  "param",
  "seed",
  "version",
  "right",
  "group",
  "left",
  "arrivals",
  "order",
  "expect",
] as const;
/** These mean something only where no name could stand, so they stay free as names of all kinds. */
export const SOFT_WORDS = ["var", "fn", "import", "then", "demand"] as const;

const BARE = new RegExp(`^${WORD}$`);
const KEYWORDS = new Set<string>([...RESERVED, ...OPENERS]);

export const isVariableName = (name: string): boolean =>
  BARE.test(name) && !RESERVED.some((word) => word === name);

/** Writes the name of a vertex or a group, in quotes if it needs them. */
export const printName = (name: string): string =>
  BARE.test(name) && !KEYWORDS.has(name) ? name : quote(name);

/** Gives the text between double quotes, with JSON's escapes read, or undefined if an escape is wrong. */
export function unquote(image: string): string | undefined {
  if (!image.includes("\\")) return image.slice(1, -1);
  try {
    return JSON.parse(image.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1)));
  } catch {
    return undefined;
  }
}

const NO_INDICES = [] as const;

export function plainReference(
  name: string,
  isQuoted: boolean,
  start: number,
  end: number,
): Reference {
  return { kind: "reference", name, isQuoted, indices: NO_INDICES, meaning: undefined, start, end };
}

export function numberLiteral(image: string, start: number): Literal {
  const type = /[.eE]/.test(image) ? "real" : "int";
  return { kind: "literal", type, value: Number(image), start, end: start + image.length };
}

/** Gives the name of a family's member, such as `own[1,2]`. */
export const memberName = (family: string, indices: readonly number[]): string =>
  `${family}[${indices.join(",")}]`;

/** Gives the family and the number of indices, if `name` is spelt like a family's member. */
export function asMember(name: string): { family: string; arity: number } | undefined {
  const open = name.endsWith("]") ? name.lastIndexOf("[") : -1;
  if (open === -1) return undefined;
  const indices = name.slice(open + 1, -1).split(",");
  const areWhole = indices.every((index) => /^-?\d+$/.test(index));
  return areWhole ? { family: name.slice(0, open), arity: indices.length } : undefined;
}
