// These functions turn a fault's remedy into edits, where it names some. The tests apply each and check the result.
import { type Diagnostic, quote } from "@groupmatch/core";
import type { Span } from "../source.ts";
import { COMMENT } from "../syntax/foreign-spellings.ts";
import { tokensOf } from "../syntax/tokenize.ts";
import { printName, unquote } from "../syntax/words.ts";
import { type Edit, lineEndOf } from "./edits.ts";

export interface Fix {
  readonly title: string;
  readonly edit: Edit;
}

/** This maps symbols of other languages to what this one has for them. */
const RESPELLINGS = new Map([
  [";", [","]],
  ["&&", ["and"]],
  ["||", ["or"]],
  ["!", ["not"]],
  ["−", ["-"]],
  ["=", ["==", ":"]],
  ["**", ["^"]],
  ["//", ["#"]],
]);

const change = ({ start, end }: Span, text: string): Fix => ({
  title: `Change to ${text.trim()}`,
  edit: { start, end, text },
});

const add = (at: number, text: string): Fix => ({
  title: `Add ${text.trim()}`,
  edit: { start: at, end: at, text },
});

export function fixesFor(text: string, span: Span, fault: Diagnostic): Fix[] {
  const { code, remedy = "" } = fault;
  const written = text.slice(span.start, span.end);
  const [, meant] = /^did you mean (".*")\?$/.exec(remedy) ?? [];
  if (meant) return respell(written, span.start, JSON.parse(meant), fault);
  const [, missing] = /^add `([^`]+)`$/.exec(remedy) ?? [];
  if (missing) return [add(span.start, /[)\]]/.test(missing) ? missing : ` ${missing}`)];
  const [, standIn] = /hides the constant: write (.+)$/.exec(remedy) ?? [];
  if (standIn) return [change(span, standIn)];
  if (remedy.startsWith("round it with")) {
    return ["floor", "ceil", "round"].map((name) => change(span, `${name}(${written})`));
  }
  if (remedy.startsWith("quotes make a name") && /^"\w+"$/.test(written)) {
    return [change(span, written.slice(1, -1))];
  }
  if (remedy === "declare it with `right`" && !written.endsWith("]")) {
    // The declaration goes just below the comments that open the file, since that place is surely at the top level.
    const top = /^\ufeff?(?:#.*(?:\r\n?|\n)+)*/.exec(text)?.[0].length ?? 0;
    return [add(top, `right ${written}${lineEndOf(text)}`)];
  }
  return code === "syntax" ? replaceSymbol(text, span, remedy) : [];
}

function respell(written: string, start: number, meant: string, fault: Diagnostic): Fix[] {
  // A policy's name is only a part of a token.
  if (fault.code === "unknown-policy")
    return [change({ start, end: start + written.length }, meant)];
  const parentheses = /^[(\s]*/.exec(written)?.[0].length ?? 0;
  const [token] = tokensOf(written.slice(parentheses), false);
  if (!token) return [];
  const { image } = token;
  const word = image.startsWith('"') ? unquote(image) : image;
  // A fault found while running may be marked at its statement, not at the misspelt word.
  if (fault.code !== "misplaced" && !fault.message.includes(quote(word ?? ""))) return [];
  const isName = /^there is no (right vertex|group)/.test(fault.message);
  const span = { start: start + parentheses, end: start + parentheses + image.length };
  return [change(span, isName ? printName(meant) : meant)];
}

function replaceSymbol(text: string, { start, end }: Span, remedy: string): Fix[] {
  // `**` and `//` are two tokens, and either may be the one that is marked.
  const spans = [
    { start: start - 1, end },
    { start, end: end + 1 },
    { start, end },
  ];
  const span = spans.find((each) => RESPELLINGS.has(text.slice(each.start, each.end)));
  if (!span || start === end) return [];
  // After a value, `//` may be a division, which a comment would silently drop.
  if (text[span.start] === "/" && remedy !== COMMENT) return [];
  const space = (at: number) => (/[^\s(]/.test(text[at] ?? "") ? " " : "");
  return (RESPELLINGS.get(text.slice(span.start, span.end)) ?? []).map((symbol) =>
    change(span, /\w/.test(symbol) ? space(span.start - 1) + symbol + space(span.end) : symbol),
  );
}
