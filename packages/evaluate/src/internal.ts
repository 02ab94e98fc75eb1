// For the other groupmatch packages only. Anything here may change in any release.

export { THE_PAPERS } from "./audit/audit.ts";
export { auditTask } from "./audit/audit-task.ts";
export { atBestP, seeksBestP } from "./best-p.ts";
export { checkPolicy } from "./check-policy.ts";
export { fixedOrderScorer } from "./fixed-order.ts";
export { exactWork, groupingScorer, groupingWork } from "./groupings/grouping-scorer.ts";
export { LocalGroups } from "./groupings/local-groups.ts";
export {
  type GroupingScorer,
  type GroupingScoring,
  nameGroups,
  usableStructure,
} from "./groupings/scoring.ts";
export { STRATA } from "./groupings/shared-order.ts";
export { type Look, type LookOptions, lookAt } from "./look.ts";
export { ranges } from "./ranges.ts";
export { unrank } from "./runs.ts";
export { emptyTally, mergeTally, type Tally } from "./sampled/tally.ts";
export { exactScore, fallsBelow, sampledScore } from "./score.ts";
export { scoreTask } from "./score-task.ts";
export { findScoringTwin, findTwin } from "./twin.ts";
export {
  decisionsIn,
  JOB_WORK,
  orderWork,
  runWork,
  sampleWork,
  structureWork,
  trialWork,
  WITNESS_WORK,
} from "./work.ts";
