import type { Diagnostic, Place } from "@groupmatch/core";
import { Source, type Span } from "../source.ts";
import { markLength } from "./edits.ts";
import { type Fix, fixesFor } from "./fixes.ts";

/** A diagnostic as an editor shows it. */
export interface Problem extends Span, Pick<Diagnostic, "code" | "message" | "remedy"> {
  readonly severity: "error" | "warning" | "hint";
  readonly related?: Span & { readonly message: string };
  readonly fixes: readonly Fix[];
}

/** Gives each of the compiler's diagnostics for `text` its offsets and its fixes. */
export function problemsOf(text: string, diagnostics: readonly Diagnostic[]): Problem[] {
  const source = new Source(text);
  const shift = markLength(text);
  function spanOf(place: Place = { file: source.file }): Span {
    const { start, end } = source.spanOf(place);
    return { start: start + shift, end: end + shift };
  }
  return diagnostics.map((diagnostic) => {
    const { severity = "error", code, message, remedy, place, related } = diagnostic;
    // An editor can mark only this text, so a place in another file goes into the message.
    const elsewhere = [place, related?.place].find((it) => it && it.file !== source.file);
    const span = spanOf(elsewhere && elsewhere === place ? related?.place : place);
    if (elsewhere) {
      const where = [elsewhere.file, elsewhere.line, elsewhere.column].filter(Boolean).join(":");
      return { ...span, severity, code, message: `${message} (${where})`, remedy, fixes: [] };
    }
    return {
      ...span,
      severity,
      code,
      message,
      remedy,
      related: related && { ...spanOf(related.place), message: related.message },
      fixes: fixesFor(text, span, diagnostic),
    };
  });
}
