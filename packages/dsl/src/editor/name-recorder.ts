import { tokenMatcher } from "chevrotain";
import type { Context } from "../checker/contexts.ts";
import type { NameKind } from "../checker/declarations.ts";
import type { Listener } from "../checker/listener.ts";
import type { Type } from "../checker/types.ts";
import type { Span } from "../source.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";
import {
  type Block,
  endOfBinding,
  type Reference,
  type StatementOf,
  type Word,
} from "../syntax/tree.ts";
import { asMember } from "../syntax/words.ts";

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly type: Type;
  readonly statement: StatementOf<"param" | "let" | "for">;
  readonly scope: Span;
}

/** A vertex or a group, or a family of them if it takes indices. */
export interface Family {
  readonly kind: NameKind;
  readonly name: string;
  readonly arity: number;
  /** A left vertex outside any group is a group too. */
  isLoose?: boolean;
}

export type Entity = Variable | Family;

/** One place that names an entity. The span is one token, without indices. */
export interface Mention extends Span {
  readonly entity: Entity;
  readonly isDeclaration: boolean;
  /** The `[1]` of `"r[1]"`, where the indices are inside the quotes. */
  readonly suffix: string;
}

export interface Names {
  /** In the order of the text. */
  readonly mentions: readonly Mention[];
  /** An inner block comes after the ones around it. */
  readonly blocks: readonly (Span & { readonly context: Context })[];
  /** The quoted arguments of `ratio` and `guarantee`. */
  readonly policies: readonly Word[];
}

const keyOf = ({ kind, name, arity }: Family) => `${kind} ${arity} ${name}`;

export class NameRecorder implements Listener {
  private readonly text: string;
  private readonly insides: ReadonlyMap<Block, Span>;
  private readonly mentions: Mention[] = [];
  private readonly blocks: Names["blocks"][number][] = [];
  private readonly policies: Word[] = [];
  private readonly variables = new Map<number, Variable>();
  private readonly families = new Map<string, Family>();

  constructor(text: string, insides: ReadonlyMap<Block, Span>) {
    this.text = text;
    this.insides = insides;
  }

  names(): Names {
    // Only now is it known which groups are really loose left vertices.
    const mentions = this.mentions.map((mention) => {
      if (mention.entity.kind !== "group") return mention;
      const left = this.families.get(keyOf({ ...mention.entity, kind: "left" }));
      return left?.isLoose ? { ...mention, entity: left } : mention;
    });
    mentions.sort((a, b) => a.start - b.start);
    return { mentions, blocks: this.blocks, policies: this.policies };
  }

  enters(block: Block, context: Context): void {
    const inside = this.insides.get(block);
    if (inside) this.blocks.push({ ...inside, context });
  }

  declaresVariable(statement: Variable["statement"], type: Type, block: Block): void {
    const inside = this.insides.get(block) ?? { start: 0, end: this.text.length };
    const scope = "value" in statement ? { ...inside, start: endOfBinding(statement) + 1 } : inside;
    const { text: name, start, end } = statement.name;
    const entity: Variable = { kind: "variable", name, type, statement, scope };
    this.variables.set(start, entity);
    this.mentions.push({ start, end, entity, isDeclaration: true, suffix: "" });
  }

  usesVariable(reference: Reference, declaredAt: Span): void {
    const entity = this.variables.get(declaredAt.start) as Variable;
    this.mentions.push({ ...this.headOf(reference), entity, isDeclaration: false, suffix: "" });
  }

  declaresName(reference: Reference, kind: NameKind, context: Context): void {
    const family = this.mention(reference, kind, true);
    if (kind === "left" && context !== "group") family.isLoose = true;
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
    const { start, end } = this.headOf(reference);
    const suffix = reference.name.slice(name.length);
    this.mentions.push({ start, end, entity, isDeclaration, suffix });
    return entity;
  }

  /** A reference's own span takes in its indices, and any parentheses around it. */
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
