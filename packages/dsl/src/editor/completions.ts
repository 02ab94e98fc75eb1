import { quote } from "@groupmatch/core";
import { type Context, HOMES } from "../checker/contexts.ts";
import { TYPES_OF } from "../checker/types.ts";
import type { Span } from "../source.ts";
import { OPENERS } from "../syntax/words.ts";
import type { Analysis } from "./analysis.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { touches } from "./mentions.ts";
import type { Entity, Family, Variable } from "./name-recorder.ts";
import {
  builtInTerms,
  distributionTerms,
  entityTerm,
  keywords,
  modelTerms,
  type PolicyWord,
  policyNameIn,
  type Term,
} from "./terms.ts";

/** What can be written at `offset`, unfiltered, and the span that a chosen label replaces. */
export function completionsAt(
  analysis: Analysis,
  offset: number,
  policies: readonly PolicyWord[],
): Span & { readonly terms: Term[] } {
  const cursor = cursorAt(analysis.text, offset);
  const { start, end } = cursor.word;
  const written = analysis.text.slice(start, end);
  const isQuoted = written.startsWith('"');
  if (cursor.slot === "policy") {
    const terms = policies.map(({ name, summary }): Term => {
      return { label: isQuoted ? name : quote(name), kind: "policy", about: summary };
    });
    if (!isQuoted) return { start, end, terms };
    const name = { start: start + 1, end: start + 1 + policyNameIn(written.slice(1)).length };
    if (!touches(name, offset)) return { start: offset, end: offset, terms: [] };
    // Text with no closing quote runs to the end of the line, which must stay.
    return { ...name, end: /^".*"$/.test(written) ? name.end : offset, terms };
  }
  const terms = termsFor(analysis, cursor);
  if (!isQuoted) return { start, end, terms };
  const names = terms
    .filter(({ kind }) => kind === "left" || kind === "right" || kind === "group")
    .map((term) => (term.label.startsWith('"') ? term : { ...term, label: quote(term.label) }));
  return { start, end: /^".*"$/.test(written) ? end : offset, terms: names };
}

function termsFor(analysis: Analysis, { slot, word, opener, followsBlock }: Cursor): Term[] {
  const described = (entities: Entity[]) => entities.map((each) => entityTerm(each, analysis.text));
  switch (slot) {
    case "statement": {
      if (opener === "else") return keywords("if");
      const { context = "file" } = analysis.blocks.findLast((it) => touches(it, word.start)) ?? {};
      if (context === "right") return keywords("capacity");
      const openers = OPENERS.filter((each) => HOMES[each]?.[0].includes(context));
      return [
        ...described(inScope(analysis, word.start).filter((it) => startsEntry(it, context))),
        ...keywords(...openers, "for", "if", "let", ...(followsBlock ? ["else"] : [])),
      ];
    }
    case "value": {
      const own = described(inScope(analysis, word.start));
      const hidden = new Set(own.map(({ label }) => label));
      const builtIns = builtInTerms(opener === "expect").filter(
        ({ kind, label }) => kind === "function" || !hidden.has(label),
      );
      return [...own, ...builtIns, ...keywords("true", "false", "not")];
    }
    case "operator":
      return keywords("and", "or");
    case "in":
      return keywords("in");
    case "type":
      return TYPES_OF[opener as "param" | "let"].map((label) => ({ label, kind: "type" }));
    case "model":
      return modelTerms();
    case "distribution":
      return distributionTerms();
    default:
      return [];
  }
}

function inScope({ mentions }: Analysis, offset: number): Entity[] {
  // By name, so that an inner variable takes the place of an outer one.
  const variables = new Map<string, Variable>();
  const families = new Set<Family>();
  for (const { entity, isDeclaration } of mentions) {
    if (!isDeclaration) continue;
    if (entity.kind !== "variable") families.add(entity);
    else if (touches(entity.scope, offset)) variables.set(entity.name, entity);
  }
  return [...variables.values(), ...families];
}

function startsEntry(entity: Entity, context: Context): boolean {
  if (!HOMES.entry?.[0].includes(context)) return false;
  const wanted = context === "left" ? "right" : "group";
  if (entity.kind === "variable") return entity.type === wanted;
  return entity.kind === wanted || (wanted === "group" && entity.isLoose === true);
}
