import { quote } from "@groupmatch/core";
import { type Context, HOMES } from "../checker/contexts.ts";
import type { Span } from "../source.ts";
import { OPENERS } from "../syntax/words.ts";
import { itemOf, PARAMETER_TYPES, PLAIN_TYPES } from "../types.ts";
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

/** Gives all that can be written at `offset`, whatever has been typed so far, and the span that a chosen label replaces. */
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

function termsFor(analysis: Analysis, cursor: Cursor): Term[] {
  const { slot, word, opener, last, locals, followsBlock } = cursor;
  const described = (entities: Entity[]) => entities.map((each) => entityTerm(each, analysis.text));
  switch (slot) {
    case "statement": {
      if (opener === "else") return keywords("if");
      const { context = "file" } = analysis.blocks.findLast((it) => touches(it, word.start)) ?? {};
      if (context === "right") return keywords("capacity");
      const openers = [...OPENERS, "fn" as const, "import" as const, "demand" as const].filter(
        (each) => HOMES[each]?.[0].includes(context),
      );
      return [
        ...described(inScope(analysis, word.start).filter((it) => startsStatement(it, context))),
        ...keywords(...openers, "for", "if", "let", "var", ...(followsBlock ? ["else"] : [])),
      ];
    }
    case "value": {
      const own = described([...inScope(analysis, word.start), ...analysis.functions]);
      // Functions have a name space of their own.
      const keyOf = ({ kind, label }: Term) => (kind === "function" ? `${label}(` : label);
      const hidden = new Set(own.map(keyOf));
      const builtIns = builtInTerms(opener === "expect").filter((it) => !hidden.has(keyOf(it)));
      const unfinished = locals
        .filter((label) => !hidden.has(label))
        .map((label): Term => ({ label, kind: "variable" }));
      const words = keywords("true", "false", "not", "if", ...(last === "[" ? ["for"] : []));
      return [...unfinished, ...own, ...builtIns, ...words];
    }
    case "group":
      return described(inScope(analysis, word.start).filter((it) => names(it, "group")));
    case "then":
    case "else":
      return keywords(slot, "and", "or");
    case "operator":
      return keywords("and", "or");
    case "in":
      return keywords("in");
    case "type":
      return (opener === "param" ? PARAMETER_TYPES : [...PLAIN_TYPES, "list"]).map((label) => ({
        label,
        kind: "type",
      }));
    case "model":
      return modelTerms();
    case "distribution":
      return distributionTerms();
    default:
      return [];
  }
}

function inScope({ mentions }: Analysis, offset: number): Entity[] {
  // The variables are kept by name, so that an inner one takes the place of an outer one.
  const variables = new Map<string, Variable>();
  const families = new Set<Family>();
  for (const { entity, isDeclaration } of mentions) {
    if (!isDeclaration || entity.kind === "function") continue;
    if (entity.kind !== "variable") families.add(entity);
    else if (touches(entity.scope, offset)) variables.set(entity.name, entity);
  }
  return [...variables.values(), ...families];
}

/**
 * Says whether a statement can start with this name. An assignment starts with a `var`, an entry with a vertex or
 * group.
 */
function startsStatement(entity: Entity, context: Context): boolean {
  if (entity.kind === "variable" && entity.declaredBy === "var") return true;
  if (!HOMES.entry?.[0].includes(context)) return false;
  if (context === "left") return names(entity, "right");
  return names(entity, "group") || (entity.kind === "left" && entity.isLoose === true);
}

const names = (entity: Entity, kind: "right" | "group"): boolean =>
  (entity.kind === "variable" ? (itemOf(entity.type) ?? entity.type) : entity.kind) === kind;
