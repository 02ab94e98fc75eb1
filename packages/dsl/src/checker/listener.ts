import type { Span } from "../source.ts";
import type { Block, Reference, StatementOf } from "../syntax/tree.ts";
import type { Context } from "./contexts.ts";
import type { NameKind } from "./declarations.ts";
import type { Type } from "./types.ts";

/** Hears what the checker takes each name for, so that an editor needs no rules of its own. */
export interface Listener {
  enters(block: Block, context: Context): void;
  declaresVariable(statement: StatementOf<"param" | "let" | "for">, type: Type, scope: Block): void;
  declaresName(reference: Reference, kind: NameKind, context: Context): void;
  usesVariable(reference: Reference, declaredAt: Span): void;
  usesName(reference: Reference, kind: NameKind): void;
  usesPolicy(reference: Reference): void;
}
