import { type Diagnostic, InputError, type Place } from "@groupmatch/core";

/** The compiler gives this name to a text that has none. */
const TEXT_NAME = "input.gm";

export const diagnosticsOf = (error: unknown): readonly Diagnostic[] =>
  error instanceof InputError ? error.diagnostics : [{ code: "bug", message: String(error) }];

export function faultText({ place, related, message, remedy }: Diagnostic): string {
  const isElsewhere = related && place && related.place.file !== place.file;
  // One of the two places is then in the editor's text, and the other in a file that it names.
  const lineOf = ({ file, line }: Place) =>
    `${isElsewhere && file !== TEXT_NAME ? `${file}, line` : "Line"} ${line}: `;
  const places = [place, ...(isElsewhere ? [related.place] : [])];
  const where = places.map((each) => (each?.line === undefined ? "" : lineOf(each))).join("");
  return `${where}${message}${remedy ? ` — ${remedy}` : ""}`;
}
