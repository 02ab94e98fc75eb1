// These functions describe each word, for a list of completions and for a hover alike.
import { LIST_FUNCTIONS, type ListFunction } from "../built-ins/lists.ts";
import {
  CONSTANTS,
  DISTRIBUTIONS,
  NUMBER_FUNCTIONS,
  type NumberFunction,
} from "../built-ins/numbers.ts";
import { MODELS } from "../checker/contexts.ts";
import { endOfBinding } from "../syntax/tree.ts";
import { printName } from "../syntax/words.ts";
import { nounOf } from "../types.ts";
import type { Entity, OwnFunction, Variable } from "./name-recorder.ts";

export interface Term {
  /** This is the word as it is written in a file. */
  readonly label: string;
  readonly kind: Entity["kind"] | "keyword" | "type" | "constant" | "policy";
  /** This is the word's type or signature, in the language's own notation. */
  readonly signature?: string;
  readonly about?: string;
}

/** A policy that a claim can name. */
export interface PolicyWord {
  readonly name: string;
  readonly summary?: string;
}

export const keywords = (...labels: string[]): Term[] =>
  labels.map((label) => ({ label, kind: "keyword" }));

const callable = (
  label: string,
  takes: readonly string[],
  gives: string,
  about?: string,
): Term => ({
  label,
  kind: "function",
  signature: (takes.length > 0 ? `${label}(${takes.join(", ")})` : label) + gives,
  about,
});

function numberTerm(name: string, builtIn: NumberFunction): Term {
  const { takes, ints = 0, gives, isRandom, needs } = builtIn;
  const typed = takes.map((arg, i) => (arg === "…" ? arg : `${arg}: ${i < ints ? "int" : "real"}`));
  if (gives === "same") return callable(name, typed, ": real", "an int if every argument is one");
  const about = isRandom ? `a random draw${needs ? `; it needs ${needs[1]}` : ""}` : undefined;
  return callable(name, typed, `: ${gives}`, about);
}

/** Describes a function of lists. In its signature, `T` stands for the type of a list's items. */
function listTerm(name: string, { takes, gives, about }: ListFunction): Term {
  const written = { list: "list<T>", item: "T", "list<real>": "list<real>", int: "int" };
  const typed = Object.entries(takes).map(([arg, wanted]) => `${arg}: ${written[wanted]}`);
  const result = gives(
    Object.values(takes)[0] === "list" ? ["list<bool>", "bool"] : ["list<real>"],
  );
  return callable(name, typed, `: ${result.replace("<bool>", "<T>")}`, about);
}

/** A name with several forms has one term, with a line for each. */
function joined(forms: readonly Term[]): Term {
  const lines = (field: "signature" | "about") => forms.flatMap((form) => form[field] ?? []);
  return {
    ...forms[0],
    signature: lines("signature").join("\n"),
    about: lines("about").join("; or ") || undefined,
  };
}

function functionTerms(isInClaim: boolean): Term[] {
  const isAllowed = ({ isRandom }: { isRandom?: boolean }) => !(isInClaim && isRandom);
  const names = new Set([...NUMBER_FUNCTIONS.keys(), ...LIST_FUNCTIONS.keys()]);
  return [...names].flatMap((name) => {
    const ofNumbers = NUMBER_FUNCTIONS.get(name);
    const forms = [
      ...(ofNumbers && isAllowed(ofNumbers) ? [numberTerm(name, ofNumbers)] : []),
      ...(LIST_FUNCTIONS.get(name) ?? []).filter(isAllowed).map((form) => listTerm(name, form)),
    ];
    return forms.length > 0 ? [joined(forms)] : [];
  });
}

const COLUMN = callable("column", ['"file"', '"heading"'], ": list<real>", "a table's column");

const CLAIM_TERMS: Term[] = [
  {
    label: "opt",
    kind: "constant",
    signature: "opt: real",
    about: "the weight of the heaviest matching",
  },
  callable("ratio", ['"policy"'], ": real", "the share of opt that the policy keeps on average"),
  callable("guarantee", ['"policy"'], ": real", "the ratio that is proven for the policy"),
];

/** Describes the built-in functions and constants. A claim also gets the measures, and gets no function that draws. */
export const builtInTerms = (isInClaim: boolean): Term[] => [
  ...(isInClaim ? CLAIM_TERMS : []),
  ...functionTerms(isInClaim),
  COLUMN,
  ...[...CONSTANTS].map(
    ([label, value]): Term => ({ label, kind: "constant", signature: `${label}: real = ${value}` }),
  ),
];

export const modelTerms = (): Term[] =>
  [...MODELS].map(([name, { takes, holds }]) =>
    callable(name, takes, holds ? " { … }" : "", "an arrival model"),
  );

export const distributionTerms = (): Term[] =>
  [...DISTRIBUTIONS].map(([name, takes]) =>
    callable(name, takes, "", "a distribution of arrival times"),
  );

function variableTerm({ name, type, declaredBy, binding }: Variable, text: string): Term {
  const written = binding ? text.slice(binding.value.start, endOfBinding(binding)) : "";
  const signature =
    `${declaredBy === "argument" ? "" : `${declaredBy} `}${name}` +
    (type === "unknown" ? "" : `: ${type}`) +
    (/^.{1,60}$/.test(written) ? ` = ${written}` : "");
  return { label: name, kind: "variable", signature };
}

function ownFunctionTerm({ name, callee, importedFrom }: OwnFunction): Term {
  const { definition, source } = callee;
  const signature = source.text.slice(definition.start, definition.gives.end).replace(/\s+/g, " ");
  const about = importedFrom === undefined ? undefined : `from ${importedFrom}`;
  return { label: name, kind: "function", signature, about };
}

export function entityTerm(entity: Entity, text: string): Term {
  if (entity.kind === "variable") return variableTerm(entity, text);
  if (entity.kind === "function") return ownFunctionTerm(entity);
  const { kind, name, arity, isLoose } = entity;
  const label = printName(name);
  const indices = arity === 0 ? "" : `[${Array(arity).fill("int").join(", ")}]`;
  const about = nounOf(kind) + (isLoose ? ", and a group of its own" : "");
  return { label, kind, signature: `${kind} ${label}${indices}`, about };
}

/** Gives the name in a text such as `"binomial:p=0.3+guard=0.1"`, without the settings and the guard. */
export const policyNameIn = (spec: string): string => spec.split(/[:+"]/, 1)[0];
