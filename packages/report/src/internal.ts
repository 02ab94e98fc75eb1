// This entry is only for the command and the playground, and anything here may change in any release. It holds the
// wording and number formats that they share with the reports, and it loads no plotting library.
export { claimRows, dependenceLines } from "./text/audits.ts";
export {
  comparisonLatex,
  comparisonRemarks,
  comparisonRows,
  standingsIn,
} from "./text/comparison.ts";
export { coverageLines } from "./text/coverage.ts";
export { claimOf, familyWitness, PROOFS, parametersText } from "./text/hunts.ts";
export { edgesText, sizeText, stepRows } from "./text/instances.ts";
export { counted, countText, shareText } from "./text/numbers.ts";
export { remarksOn } from "./text/remarks.ts";
export {
  evaluationHeading,
  evaluationRows,
  findingText,
  huntRows,
  intervalText,
  ratioText,
  SCORE_HEADINGS,
  scoreCells,
  sharesText,
  sweepRows,
} from "./text/scores.ts";
export {
  attackRows,
  exploitLines,
  losingRunLines,
  lowestLines,
  shownWitness,
  verdictText,
} from "./text/stress.ts";
