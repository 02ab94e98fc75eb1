export const NAME_KINDS = ["right", "left", "group"] as const;
export type NameKind = (typeof NAME_KINDS)[number];

/**
 * A type is kept as the text that spells it. Two of them cannot be written, and each fits anywhere. "unknown" is
 * the type of something already reported, so that errors do not cascade. "nothing" is the type of the items of
 * `[]`.
 */
export type Type = "int" | "real" | "bool" | NameKind | `list<${string}>` | "unknown" | "nothing";

export const PARAMETER_TYPES = ["int", "real", "bool"] as const;
export type ParameterType = (typeof PARAMETER_TYPES)[number];
/** These are the types that can be written, other than lists. */
export const PLAIN_TYPES: readonly Type[] = [...PARAMETER_TYPES, "left", "right", "group"];

export const listOf = (item: Type): Type => (item === "unknown" ? item : `list<${item}>`);

/** Gives the type of a list's items, or undefined if the type is no list. */
export const itemOf = (type: Type): Type | undefined =>
  type.startsWith("list<") ? (type.slice("list<".length, -1) as Type) : undefined;

/** Counts the lists that a type nests. */
export const depthOf = (type: Type): number => type.split("<").length - 1;

/** A list of ints fits a list of reals, since no change to a list shows through another name. */
export function fits(found: Type, wanted: Type): boolean {
  if (found === wanted || (found === "int" && wanted === "real")) return true;
  if (found === "unknown" || found === "nothing" || wanted === "unknown") return true;
  const [foundItem, wantedItem] = [itemOf(found), itemOf(wanted)];
  return foundItem !== undefined && wantedItem !== undefined && fits(foundItem, wantedItem);
}

/** Gives the one of two types that both fit, if there is one. */
export function widerOf(first: Type, second: Type): Type | undefined {
  if (first === "unknown" || second === "unknown") return "unknown";
  return fits(first, second) ? second : fits(second, first) ? first : undefined;
}

/** Gives the type of a sum or a product of numbers of these types. */
export const widestNumber = (types: readonly Type[]): Type =>
  types.includes("unknown") ? "unknown" : types.includes("real") ? "real" : "int";

export const isName = (type: Type): boolean =>
  type === "left" || type === "right" || type === "group";

const NOUNS: Partial<Record<Type, string>> = {
  left: "left vertex",
  right: "right vertex",
  unknown: "value",
  nothing: "value",
  "list<nothing>": "empty list",
};

export const nounOf = (type: Type): string => NOUNS[type] ?? type;

export const aOrAn = (type: Type): string =>
  `${/^[ie]/.test(nounOf(type)) ? "an" : "a"} ${nounOf(type)}`;
