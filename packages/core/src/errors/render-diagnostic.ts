import type { Diagnostic, Place } from "./diagnostic.ts";
import { printable, printableInPlace } from "./printable.ts";

const CONTEXT = 60;

/** Writes a diagnostic as text: its code, cause and place, the marked source line, and the remedy. */
export function renderDiagnostic(diagnostic: Diagnostic): string {
  const { severity = "error", code, message, remedy, place, related } = diagnostic;
  const gutter = " ".repeat(String(Math.max(place?.line ?? 0, related?.place.line ?? 0)).length);
  const lines = [`${severity}[${code}]: ${printable(message)}`];
  if (place) lines.push(...renderPlace(place, gutter, "^", remedy));
  else if (remedy) lines.push(`${gutter} = ${printable(remedy)}`);
  if (related) lines.push(...renderPlace(related.place, gutter, "-", related.message));
  return lines.join("\n");
}

function renderPlace(place: Place, gutter: string, marker: string, note = ""): string[] {
  const where = [place.file, place.line, place.column].filter((part) => part !== undefined);
  const heading = `${gutter}--> ${printable(where.join(":"))}`;
  if (!place.excerpt) return note ? [heading, `${gutter} = ${printable(note)}`] : [heading];

  const { text, start } = place.excerpt;
  const length = Math.max(1, Math.min(place.excerpt.length, CONTEXT, text.length - start));
  const before = start > CONTEXT ? `…${text.slice(start - CONTEXT, start)}` : text.slice(0, start);
  const end = start + length + CONTEXT;
  const shown = before + text.slice(start, end) + (text.length > end ? "…" : "");
  return [
    heading,
    `${gutter} |`,
    `${String(place.line).padStart(gutter.length)} | ${printableInPlace(shown)}`.trimEnd(),
    `${gutter} | ${" ".repeat(before.length)}${marker.repeat(length)} ${printable(note)}`.trimEnd(),
  ];
}
