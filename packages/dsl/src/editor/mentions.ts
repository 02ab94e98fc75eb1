import type { Place } from "@groupmatch/core";
import type { Span } from "../source.ts";
import type { Analysis } from "./analysis.ts";
import type { Mention } from "./name-recorder.ts";

/** A cursor at either end of a span touches it. */
export const touches = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

export const mentionAt = ({ mentions }: Analysis, offset: number): Mention | undefined =>
  mentions.find((mention) => touches(mention, offset));

/** Gives the places where the name at `offset` is declared. A family may be declared in several parts. */
export function definitionsAt(analysis: Analysis, offset: number): Span[] {
  const used = mentionAt(analysis, offset);
  const all = analysis.mentions.filter(
    (each) => each.isDeclaration && each.entity === used?.entity,
  );
  const spelledAlike = all.filter(({ suffix }) => suffix !== "" && suffix === used?.suffix);
  return spelledAlike.length > 0 ? spelledAlike : all;
}

/** If the name at `offset` is that of an imported function, this gives its file and its place there. */
export function importedDefinitionAt(
  analysis: Analysis,
  offset: number,
): { path: string; place: Place } | undefined {
  const entity = mentionAt(analysis, offset)?.entity;
  if (entity?.kind !== "function" || entity.importedFrom === undefined) return undefined;
  const { source, definition } = entity.callee;
  return { path: entity.importedFrom, place: source.placeOf(definition.name) };
}
