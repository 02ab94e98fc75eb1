// How each word is described, in a list of completions and in a hover alike.
import { type BuiltIn, CONSTANTS, DISTRIBUTIONS, FUNCTIONS } from "../built-ins.ts";
import { MODELS } from "../checker/contexts.ts";
import { NOUNS } from "../checker/types.ts";
import { endOfBinding } from "../syntax/tree.ts";
import { printName } from "../syntax/words.ts";
import type { Entity } from "./name-recorder.ts";

export interface Term {
  /** As it is written. */
  readonly label: string;
  readonly kind: Entity["kind"] | "keyword" | "type" | "function" | "constant" | "policy";
  /** Its type or signature, in the language's own notation. */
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

function functionTerm(name: string, { takes, takesInts, gives, isRandom, needs }: BuiltIn): Term {
  const typed = takes.map((arg) => (arg === "…" ? arg : `${arg}: ${takesInts ? "int" : "real"}`));
  if (gives === "same") return callable(name, typed, ": real", "an int if every argument is one");
  const about = isRandom ? `a random draw${needs ? `; it needs ${needs[1]}` : ""}` : undefined;
  return callable(name, typed, `: ${gives}`, about);
}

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

/** A claim can measure the instance, and cannot draw at random. */
export const builtInTerms = (isInClaim: boolean): Term[] => [
  ...(isInClaim ? CLAIM_TERMS : []),
  ...[...FUNCTIONS]
    .filter(([, { isRandom }]) => !(isInClaim && isRandom))
    .map(([name, builtIn]) => functionTerm(name, builtIn)),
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

export function entityTerm(entity: Entity, text: string): Term {
  if (entity.kind === "variable") {
    const { name, type, statement } = entity;
    const written =
      "value" in statement ? text.slice(statement.value.start, endOfBinding(statement)) : "";
    const signature =
      `${statement.kind} ${name}${type === "unknown" ? "" : `: ${type}`}` +
      (/^.{1,60}$/.test(written) ? ` = ${written}` : "");
    return { label: name, kind: "variable", signature };
  }
  const { kind, name, arity, isLoose } = entity;
  const label = printName(name);
  const indices = arity === 0 ? "" : `[${Array(arity).fill("int").join(", ")}]`;
  const about = NOUNS[kind] + (isLoose ? ", and a group of its own" : "");
  return { label, kind, signature: `${kind} ${label}${indices}`, about };
}

/** The name in `"binomial:p=0.3+guard=0.1"`, without its settings. */
export const policyNameIn = (spec: string): string => spec.split(/[:+"]/, 1)[0];
