// These exports are for the other groupmatch packages only. Any of them may change in any release.
export { type Analysis, analyse } from "./editor/analysis.ts";
export { completionsAt } from "./editor/completions.ts";
export { diagnose } from "./editor/diagnose.ts";
export type { Edit } from "./editor/edits.ts";
export { formattingEdits } from "./editor/formatting.ts";
export { highlights } from "./editor/highlights.ts";
export { hoverAt } from "./editor/hover.ts";
export { definitionsAt, importedDefinitionAt, mentionAt } from "./editor/mentions.ts";
export { type Heading, outline } from "./editor/outline.ts";
export { type Problem, problemsOf } from "./editor/problems.ts";
export { renameAt } from "./editor/rename.ts";
export type { PolicyWord, Term } from "./editor/terms.ts";
export * from "./formula.ts";
export { filesNamedIn, withPaths } from "./named-files.ts";
export { linearScale, logarithmicScale, sliderScale } from "./range-scale.ts";
export type { Span } from "./source.ts";
export * from "./with-arrivals.ts";
