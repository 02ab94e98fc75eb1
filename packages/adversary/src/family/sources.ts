// Members differ a thousandfold in cost, so sources of them take turns by work, and not by count.
import type { Values } from "@groupmatch/dsl";
import type { SearchedFamily } from "./searched-family.ts";

/** A proposal is a member that has yet to be scored. */
export interface Proposal {
  readonly family: SearchedFamily;
  readonly values: Values;
  /** Its first look is thought to take this much work, until `charge` is given the real amount. */
  readonly guessedWork: number;
  charge(work: number): void;
}

/** Gives a new member each time, and undefined once it has no more. */
export type Source = () => Proposal | undefined;

/** A source that draws nothing new so many times in a row is taken to have no more. */
const MOST_REPEATS = 300;

/** Makes a proposal of the values, if they are new and their family has budget left. */
function proposalOf(family: SearchedFamily, wanted: Values, guessedWork: number) {
  const values = family.takeIfNew(wanted);
  return values && { family, values, guessedWork, charge: () => {} };
}

/** Proposes the members of a list in turn. Each is thought to cost as much as the latest that was scored. */
export function fromList(family: SearchedFamily, list: readonly Values[], work: number): Source {
  let [next, latestWork] = [0, work];
  const charge = (spent: number) => {
    latestWork = spent;
  };
  return () => {
    while (next < list.length && !family.isSpent) {
      const proposal = proposalOf(family, list[next++], latestWork);
      if (proposal) return { ...proposal, charge };
    }
    return undefined;
  };
}

/** Proposes members that are drawn at random, and passes over those that were proposed before. */
export function fromDraws(
  draw: () => { family: SearchedFamily; values: Values; work: number } | undefined,
): Source {
  return () => {
    for (let repeats = 0; repeats < MOST_REPEATS; repeats++) {
      const drawn = draw();
      const proposal = drawn && proposalOf(drawn.family, drawn.values, drawn.work);
      if (proposal || !drawn) return proposal;
    }
    return undefined;
  };
}

/** A turn is one source in a rotation. `used` is the work that it has had for each unit of its weight. */
export interface Turn {
  source: Source;
  readonly weight: number;
  used: number;
}

/** A rotation lets sources take turns, so that each gets work in proportion to its weight. */
export class Rotation {
  private turns: Turn[] = [];

  /** A late source starts level with the others, or it would get all work until it had caught up. */
  add(source: Source, weight = 1): Turn {
    const turn = { source, weight, used: this.leastUsed()?.used ?? 0 };
    this.turns.push(turn);
    return turn;
  }

  has(turn: Turn): boolean {
    return this.turns.includes(turn);
  }

  readonly next: Source = () => {
    for (let turn = this.leastUsed(); turn; turn = this.leastUsed()) {
      const proposal = turn.source();
      if (proposal) return charging(turn, proposal);
      this.turns = this.turns.filter((other) => other !== turn);
    }
    return undefined;
  };

  private leastUsed(): Turn | undefined {
    return this.turns.reduce<Turn | undefined>(
      (a, b) => (a && a.used <= b.used ? a : b),
      undefined,
    );
  }
}

function charging(turn: Turn, proposal: Proposal): Proposal {
  turn.used += proposal.guessedWork / turn.weight;
  return {
    ...proposal,
    charge(work) {
      turn.used += (work - proposal.guessedWork) / turn.weight;
      proposal.charge(work);
    },
  };
}
