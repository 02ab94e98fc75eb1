import { orderWork } from "@groupmatch/evaluate/internal";
import { runJobs, type Session, withSession } from "@groupmatch/jobs";
import type { HuntPlan } from "../plan.ts";
import type { Deadline } from "./deadline.ts";
import { RoundLength } from "./round-length.ts";
import {
  type ChainState,
  type ChainsState,
  extended,
  type OnState,
  type SearchResult,
  stepsOf,
} from "./state.ts";
import { type ChainJob, chainTask } from "./tasks.ts";

/** One chain's part of a round. */
interface RoundPart {
  readonly chain: number;
  readonly until: number;
}

/**
 * Takes all chains forward in rounds. Only whole rounds count, so any result has a budget that
 * repeats it.
 */
export async function runChains(
  plan: HuntPlan,
  from: ChainsState,
  deadline: Deadline,
  onState: OnState,
): Promise<SearchResult> {
  const { start, policy, twin, budget, executor } = plan;
  const count = from.chains.length;
  const lastStep = (chain: number) => Math.ceil((budget - chain) / count);
  let state = from;
  let round: ChainState[] = [];

  function* parts(length: RoundLength): Generator<RoundPart> {
    let until = from.chains[0].step;
    while (!winnerOf(state).isDone && stepsOf(state) < budget && until < lastStep(0)) {
      until += length.steps;
      for (let chain = 0; chain < count; chain++) {
        yield { chain, until: Math.min(until, lastStep(chain)) };
      }
    }
  }

  function take(chain: ChainState, length: RoundLength): void {
    if (round.push(chain) < count || winnerOf(state).isDone) return;
    const next = { ...state, chains: round };
    const best = { evaluations: evaluationsOf(next), ratio: winnerOf(next).bestRatio ?? 1 };
    state = { ...next, history: extended(state.history, best) };
    round = [];
    onState(state, best.evaluations / budget);
    length.endRound(state.chains[0].step, deadline.millisecondsLeft);
  }

  const work = Math.min(budget * 20 * orderWork(start.graph), deadline.millisecondsLeft * 1e6);
  const on = { instance: start, policies: [twin ?? policy], work };
  await deadline.run(() =>
    withSession(chainTask(plan.ownStrategy), on, { executor }, (session) => {
      const length = new RoundLength(from.chains[0].step);
      const chained = inTurn(session, plan, from);
      return runJobs(chained, parts(length), deadline.signal, (chain) => take(chain, length));
    }),
  );
  return {
    best: winnerOf(state).best,
    evaluations: evaluationsOf(state),
    state,
    isComplete: false,
  };
}

/** A chain's next job waits only for that chain, so no worker idles at the end of a round. */
function inTurn(
  session: Session<ChainJob, ChainState>,
  { limits, seed, floor }: HuntPlan,
  { strategy, chains }: ChainsState,
): Session<RoundPart, ChainState> {
  const latest = chains.map((chain) => Promise.resolve(chain));
  return {
    get lanes() {
      return session.lanes === 1 ? 1 : chains.length;
    },
    close: session.close,
    run({ chain, until }) {
      latest[chain] = latest[chain].then((state) =>
        state.isDone
          ? state
          : session.run({ limits, strategy, seed, floor: floor ?? 0, until, state }),
      );
      return latest[chain];
    },
  };
}

/** The chain that met the floor first or, if none has, the one with the lowest ratio. */
function winnerOf({ chains }: ChainsState): ChainState {
  const rank = (chain: ChainState) =>
    chain.isDone ? chain.step - 2 ** 53 : (chain.bestRatio ?? Infinity);
  return chains.reduce((winner, chain) => (rank(chain) < rank(winner) ? chain : winner));
}

/** What other chains did after the floor was met does not count, as it depends on the rounds. */
function evaluationsOf(state: ChainsState): number {
  const winner = winnerOf(state);
  if (!winner.isDone) return stepsOf(state);
  return Math.max(1, (winner.step - 1) * state.chains.length + winner.chain + 1);
}
