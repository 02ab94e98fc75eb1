// These exports are for the other groupmatch packages only. Anything here may change in any release.

export { THE_PAPERS } from "./audit/audit.ts";
export { fixedOrderScorer } from "./fixed-order.ts";
export { DraftScorer } from "./groupings/draft-scorer.ts";
export { exactWork, groupingWork } from "./groupings/grouping-scorer.ts";
export type { GroupingScoring } from "./groupings/scoring.ts";
export { lookAt } from "./look.ts";
export type { Look, LookOptions } from "./look-result.ts";
export { splitIntoPieces } from "./pieces.ts";
export { ranges } from "./ranges.ts";
export { unrank } from "./runs.ts";
export { emptyTally, mergeTally, type Tally } from "./sampled/tally.ts";
export { exactScore, fallsBelow, sampledScore } from "./score.ts";
export { findTwin } from "./twin.ts";
export {
  JOB_WORK,
  orderWork,
  runWork,
  sampleWork,
  structureWork,
  trialWork,
  WITNESS_WORK,
} from "./work.ts";
