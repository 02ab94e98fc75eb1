import type { Span } from "../source.ts";
import type { Analysis } from "./analysis.ts";
import type { Mention } from "./name-recorder.ts";

/** A cursor at either end of a span touches it. */
export const touches = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

export const mentionAt = ({ mentions }: Analysis, offset: number): Mention | undefined =>
  mentions.find((mention) => touches(mention, offset));

/** Where the name at `offset` is declared. A family may be declared in several parts. */
export function definitionsAt(analysis: Analysis, offset: number): Span[] {
  const used = mentionAt(analysis, offset);
  const all = analysis.mentions.filter(
    (each) => each.isDeclaration && each.entity === used?.entity,
  );
  const spelledAlike = all.filter(({ suffix }) => suffix !== "" && suffix === used?.suffix);
  return spelledAlike.length > 0 ? spelledAlike : all;
}
