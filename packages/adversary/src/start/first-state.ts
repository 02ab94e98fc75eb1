import { refuse } from "@groupmatch/core";
import { orderWork } from "@groupmatch/evaluate/internal";
import type { Candidate } from "../draft/candidate.ts";
import type { HuntOptions } from "../options.ts";
import type { HuntPlan } from "../plan.ts";
import {
  type Checkpoint,
  fromCheckpoint,
  type HuntIdentity,
  refuseCheckpoint,
} from "../search/checkpoint.ts";
import { exhaustiveCost } from "../search/exhaust.ts";
import type { ExhaustiveState, SearchState } from "../search/state.ts";
import { STRATEGIES } from "../search/strategies.ts";
import { HUNT_WORK } from "../work.ts";

type Subject = Pick<HuntPlan, "start" | "policy" | "limits">;

const DEFAULT_EXHAUSTIVE_SECONDS = 60;

const askedStrategy = ({ strategy }: HuntOptions): string | undefined =>
  typeof strategy === "object" ? strategy.name : strategy;

/** Gives the state in which a new search begins. Its chains take the `starts` in turn. */
export function freshState(
  subject: Subject,
  starts: readonly Candidate[],
  options: HuntOptions,
): SearchState {
  const strategy = chooseStrategy(subject, options);
  if (strategy === "exhaustive") return exhaustiveState(starts[0]);
  // Where a candidate is costly, fewer chains each get further.
  const count = options.chains ?? (orderWork(subject.start.graph) > 1e5 ? 4 : 8);
  const chains = Array.from({ length: count }, (_, chain) => {
    const first = starts[chain % starts.length];
    return { chain, step: 0, current: first, best: first, bestRatio: null, isDone: false };
  });
  return { strategy, history: [], chains };
}

export function exhaustiveState({ groupOf }: Candidate): ExhaustiveState {
  const sweeping = { evaluations: 0, ratio: null, groupOf, isExact: true };
  return { strategy: "exhaustive", history: [], lastPrefix: null, sweeping };
}

/** Gives the checkpoint's state, and refuses a checkpoint from any other hunt. */
export function resumedState(
  checkpoint: Checkpoint,
  identity: HuntIdentity,
  options: HuntOptions,
): SearchState {
  const state = fromCheckpoint(checkpoint, identity);
  const { strategy } = state;
  const asked = askedStrategy(options);
  if (strategy !== (asked ?? strategy)) refuseCheckpoint(`is from the strategy ${strategy}`);
  if (!("chains" in state)) return state;
  const { length } = state.chains;
  if (length !== (options.chains ?? length)) refuseCheckpoint(`has ${length} chains`);
  if (!asked && !Object.hasOwn(STRATEGIES, strategy)) {
    refuseCheckpoint(`needs the strategy ${strategy}`);
  }
  return state;
}

function chooseStrategy(subject: Subject, options: HuntOptions): string {
  const asked = askedStrategy(options);
  if (asked !== undefined && asked !== "exhaustive") return asked;
  const { time, budget } = options;
  const { count, work } = exhaustiveCost(subject);
  const isInBudget = count <= (budget ?? Infinity);
  if (asked === undefined) {
    const seconds = time ?? DEFAULT_EXHAUSTIVE_SECONDS + (budget ?? 0) / 100;
    return isInBudget && work <= seconds * 1e9 ? "exhaustive" : "anneal";
  }
  if (work > HUNT_WORK.mostExhaustive) {
    const remedy = 'use options.strategy = "anneal", or vary only the grouping of fewer vertices';
    refuse("too-many", "not every candidate can be scored exactly here", remedy);
  }
  if (!isInBudget) {
    const message = `there are ${count} groupings, more than the budget`;
    refuse("bad-option", message, "raise options.budget, or leave it out");
  }
  return asked;
}
