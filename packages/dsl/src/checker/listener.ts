import type { Span } from "../source.ts";
import type { Binding, Block, Reference, UserCallee, Word } from "../syntax/tree.ts";
import type { NameKind } from "../types.ts";
import type { Context } from "./contexts.ts";
import type { Variable } from "./scopes.ts";

/** The checker tells a listener what it takes each name for, so that an editor needs no rules of its own. */
export interface Listener {
  enters(block: Block, context: Context): void;
  /** The variable can be used in `scope`. If a binding declares it, it can be used only after that binding. */
  declaresVariable(variable: Variable, scope: Block | Span, binding?: Binding): void;
  declaresName(reference: Reference, kind: NameKind, isLoose: boolean): void;
  /** For an imported function, `importedFrom` is the path of the file that defines it. */
  declaresFunction(callee: UserCallee, importedFrom?: string): void;
  usesVariable(reference: Reference, variable: Variable): void;
  usesName(reference: Reference, kind: NameKind): void;
  usesFunction(name: Word, callee: UserCallee): void;
  usesPolicy(reference: Reference): void;
}
