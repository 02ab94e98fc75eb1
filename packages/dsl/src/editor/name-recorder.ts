import { tokenMatcher } from "chevrotain";
import type { Context } from "../checker/contexts.ts";
import type { Listener } from "../checker/listener.ts";
import type { Variable as CheckedVariable } from "../checker/scopes.ts";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";
import {
  type Binding,
  type Block,
  endOfBinding,
  type Reference,
  type UserCallee,
  type Word,
} from "../syntax/tree.ts";
import { asMember } from "../syntax/words.ts";
import type { NameKind, Type } from "../types.ts";

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly type: Type;
  readonly declaredBy: CheckedVariable["kind"];
  readonly binding: Binding | undefined;
  readonly scope: Span;
}

/** A function that the text defines or imports. */
export interface OwnFunction {
  readonly kind: "function";
  readonly name: string;
  readonly callee: UserCallee;
  /** This is the path of its file, if it is imported. */
  readonly importedFrom: string | undefined;
}

/** A vertex or a group, or a family of them if it takes indices. */
export interface Family {
  readonly kind: NameKind;
  readonly name: string;
  readonly arity: number;
  /** This is true for a left vertex outside any group, which is a group too. */
  isLoose?: boolean;
}

export type Entity = Variable | Family | OwnFunction;

/** One place that names an entity. The span is one token, without indices. */
export interface Mention extends Span {
  readonly entity: Entity;
  readonly isDeclaration: boolean;
  /** Where a name has its indices inside the quotes, this holds them: the `[1]` of `"r[1]"`. Otherwise it is empty. */
  readonly suffix: string;
}

export interface Names {
  /** The mentions are in the order of the text. */
  readonly mentions: readonly Mention[];
  /** An inner block comes after the ones around it. */
  readonly blocks: readonly (Span & { readonly context: Context })[];
  readonly functions: readonly OwnFunction[];
  /** These are the policies that `ratio` and `guarantee` name in quotes. */
  readonly policies: readonly Word[];
}

const keyOf = ({ kind, name, arity }: Family) => `${kind} ${arity} ${name}`;

export class NameRecorder implements Listener {
  private readonly text: string;
  private readonly insides: ReadonlyMap<Block, Span>;
  private readonly mentions: Mention[] = [];
  private readonly blocks: Names["blocks"][number][] = [];
  private readonly policies: Word[] = [];
  private readonly variables = new Map<CheckedVariable, Variable>();
  private readonly functions = new Map<UserCallee, OwnFunction>();
  private readonly families = new Map<string, Family>();

  constructor(text: string, insides: ReadonlyMap<Block, Span>) {
    this.text = text;
    this.insides = insides;
  }

  names(): Names {
    // Only after the whole text is it known which names of groups mean a left vertex outside any group.
    const mentions = this.mentions.map((mention) => {
      if (mention.entity.kind !== "group") return mention;
      const left = this.families.get(keyOf({ ...mention.entity, kind: "left" }));
      return left?.isLoose ? { ...mention, entity: left } : mention;
    });
    mentions.sort((a, b) => a.start - b.start);
    const { blocks, policies } = this;
    return { mentions, blocks, policies, functions: [...this.functions.values()] };
  }

  enters(block: Block, context: Context): void {
    const inside = this.insides.get(block);
    if (inside) this.blocks.push({ ...inside, context });
  }

  declaresVariable(variable: CheckedVariable, around: Block | Span, binding?: Binding): void {
    const inside =
      Symbol.iterator in around
        ? (this.insides.get(around) ?? { start: 0, end: this.text.length })
        : around;
    const scope = binding ? { ...inside, start: endOfBinding(binding) + 1 } : inside;
    const { name, type, kind: declaredBy } = variable;
    const entity: Variable = {
      kind: "variable",
      name: name.text,
      type,
      declaredBy,
      binding,
      scope,
    };
    this.variables.set(variable, entity);
    this.add(name, entity, true);
  }

  usesVariable(reference: Reference, variable: CheckedVariable): void {
    this.add(this.headOf(reference), this.variables.get(variable) as Variable, false);
  }

  declaresFunction(callee: UserCallee, importedFrom?: string): void {
    const { name } = callee.definition;
    const entity: OwnFunction = { kind: "function", name: name.text, callee, importedFrom };
    this.functions.set(callee, entity);
    if (importedFrom === undefined) this.add(name, entity, true);
  }

  usesFunction(name: Word, callee: UserCallee): void {
    this.add(name, this.functions.get(callee) as OwnFunction, false);
  }

  declaresName(reference: Reference, kind: NameKind, isLoose: boolean): void {
    const family = this.mention(reference, kind, true);
    if (isLoose) family.isLoose = true;
  }

  usesName(reference: Reference, kind: NameKind): void {
    this.mention(reference, kind, false);
  }

  usesPolicy(reference: Reference): void {
    this.policies.push({ ...this.headOf(reference), text: reference.name });
  }

  private mention(reference: Reference, kind: NameKind, isDeclaration: boolean): Family {
    const member = reference.indices.length === 0 ? asMember(reference.name) : undefined;
    const name = member?.family ?? reference.name;
    const named = { kind, name, arity: member?.arity ?? reference.indices.length };
    const key = keyOf(named);
    const entity = this.families.get(key) ?? named;
    this.families.set(key, entity);
    this.add(this.headOf(reference), entity, isDeclaration, reference.name.slice(name.length));
    return entity;
  }

  private add({ start, end }: Span, entity: Entity, isDeclaration: boolean, suffix = ""): void {
    this.mentions.push({ start, end, entity, isDeclaration, suffix });
  }

  /** Gives the span of a reference's name alone. Its own span takes in its indices, and any parentheses around it. */
  private headOf({ start, end, indices }: Reference): Span {
    if (indices.length > 0 || this.text[start] === "(") {
      for (const token of tokensOf(this.text.slice(start, indices[0]?.from.start ?? end), false)) {
        if (tokenMatcher(token, T.Name)) {
          return { start: start + token.startOffset, end: start + T.endOf(token) };
        }
      }
    }
    return { start, end };
  }
}
