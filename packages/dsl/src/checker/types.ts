import type { NameKind } from "./declarations.ts";

/**
 * "unknown" is the type of something already reported. It fits anywhere, so errors do not cascade.
 */
export type Type = "int" | "real" | "bool" | NameKind | "unknown";

/** The types that can be written in each kind of declaration. */
export const TYPES_OF: Record<"param" | "let", readonly Type[]> = {
  param: ["int", "real", "bool"],
  let: ["int", "real", "bool", "left", "right", "group"],
};

export const NOUNS: Record<Type, string> = {
  int: "int",
  real: "real",
  bool: "bool",
  left: "left vertex",
  right: "right vertex",
  group: "group",
  unknown: "value",
};

export const aOrAn = (type: Type): string => `${type === "int" ? "an" : "a"} ${NOUNS[type]}`;

export const fits = (found: Type, wanted: Type): boolean =>
  found === wanted ||
  found === "unknown" ||
  wanted === "unknown" ||
  (found === "int" && wanted === "real");

export const isName = (type: Type): boolean =>
  type === "left" || type === "right" || type === "group";
