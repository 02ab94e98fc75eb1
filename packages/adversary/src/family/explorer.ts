import { type Random, randomStreams } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import type { Values } from "@groupmatch/dsl";
import { GUESSED_WORK, ROUND_WORK } from "../work.ts";
import { claimed, type Member } from "./member.ts";
import { jump, step, sweep } from "./proposals.ts";
import type { SearchedFamily } from "./searched-family.ts";
import { fromDraws, fromList, type Proposal, Rotation, type Source, type Turn } from "./sources.ts";

/**
 * Each source of members gets work in proportion to its weight here. The first three weights are split among the
 * families by their numbers of parameters.
 */
const WEIGHTS = { defaults: 2.5, fewGroups: 0.75, jumps: 1, steps: 1, leader: 0.5, lead: 0.25 };
/** With so few groups, even a large member is cheap, and can be scored exactly. */
const FEW_GROUPS = 3;
const FEWEST_PER_ROUND = 8;
const MOST_PARENTS = 200;
const MOST_LEADS = 12;
/** The leader is the most promising member. A new one ends the sweep from the old only if its margin is so much lower. */
const CLEAR_GAIN = 0.01;

/** Chooses the members that a search tries, from what it has seen of the others. */
export class Explorer {
  private readonly sources = new Rotation();
  /** These numbers are written in the policy's code, and hint at values to try. */
  private readonly numbers: readonly number[];
  private readonly random: Random;
  /** New members are made by changing the values of these, which are listed with the most promising first. */
  private parents: readonly Member[] = [];
  private stepping: Turn | undefined;
  private leader: { member: Member; turn: Turn } | undefined;
  private leads = 0;

  constructor(numbers: readonly number[], seed: number) {
    this.numbers = numbers;
    this.random = randomStreams(seed, "explorer")(0);
  }

  /** Takes up families, each with the work that its default member took. */
  addFamilies(works: ReadonlyMap<SearchedFamily, number>): void {
    const parameters = sum([...works.keys()].map(({ dimensions }) => dimensions));
    for (const [family, work] of works) {
      if (family.dimensions === 0) continue;
      const share = family.dimensions / parameters;
      const { defaults, listed } = family;
      this.sources.add(this.sweepFrom(family, defaults, work), WEIGHTS.defaults * share);
      const others = listed ? fromList(family, listed, work) : this.jumpsIn(family, work);
      this.sources.add(others, WEIGHTS.jumps * share);
      const few =
        defaults.groups > FEW_GROUPS && family.settle({ ...defaults, groups: FEW_GROUPS });
      if (few) this.sources.add(this.sweepFrom(family, few, work / 4), WEIGHTS.fewGroups * share);
    }
  }

  /** Proposes new members for a round. It gives none once the families or their budgets are used up. */
  propose(most: number): Proposal[] {
    const proposals: Proposal[] = [];
    let work = 0;
    while (
      proposals.length < most &&
      (work < ROUND_WORK.exploring || proposals.length < FEWEST_PER_ROUND)
    ) {
      const next = this.sources.next();
      if (!next) break;
      proposals.push(next);
      work += next.guessedWork;
    }
    return proposals;
  }

  /** Sweeps from a member that showed something new of the policy, whatever its score. */
  followLead({ family, values, firstWork }: Member): void {
    if (this.leads++ >= MOST_LEADS) return;
    this.sources.add(
      this.sweepFrom(family, values, firstWork),
      WEIGHTS.lead / Math.sqrt(this.leads),
    );
  }

  /** Takes in the members after each round, so that later proposals keep near those that have done best. */
  learnFrom(members: readonly Member[]): void {
    this.parents = claimed(members.filter(({ family }) => family.dimensions > 0 && !family.isSpent))
      .map((member) => ({ member, outlook: outlookOf(member) }))
      .sort((a, b) => a.outlook - b.outlook)
      .slice(0, MOST_PARENTS)
      .map(({ member }) => member);
    if (this.parents.length === 0) return;
    if (!this.stepping || !this.sources.has(this.stepping)) {
      this.stepping = this.sources.add(this.stepsFromParents(), WEIGHTS.steps);
    }
    this.sweepFromLeader(this.parents[0]);
  }

  private sweepFromLeader(member: Member): void {
    const { leader, sources } = this;
    const isSweeping = leader !== undefined && sources.has(leader.turn);
    if (member === leader?.member) return;
    if (isSweeping && member.margin > leader.member.margin - CLEAR_GAIN) return;
    const source = this.sweepFrom(member.family, member.values, member.firstWork);
    const turn = isSweeping ? leader.turn : sources.add(source, WEIGHTS.leader);
    turn.source = source;
    this.leader = { member, turn };
  }

  private sweepFrom(family: SearchedFamily, base: Values, work: number): Source {
    const lists = new Rotation();
    for (const list of sweep(family.family, base, this.numbers)) {
      lists.add(fromList(family, list, work));
    }
    return lists.next;
  }

  private jumpsIn(family: SearchedFamily, work: number): Source {
    return fromDraws(() => {
      if (family.isSpent) return undefined;
      const values = jump(family.family, family.defaults, this.numbers, this.random);
      return { family, values, work: 4 * work };
    });
  }

  private stepsFromParents(): Source {
    return fromDraws(() => {
      const { parents, random } = this;
      if (parents.length === 0) return undefined;
      // The first parent is as likely to be drawn as the next two together, or the four after those.
      const parent = parents[Math.floor((parents.length + 1) ** random.uniform()) - 1];
      const { family } = parent;
      const values = random.chance(0.85)
        ? step(family.family, parent.values, random)
        : jump(family.family, parent.values, this.numbers, random);
      return { family, values, work: parent.firstWork };
    });
  }
}

/**
 * Rates a member as a parent, and lower is better. A member that is costly to sample has to have a slightly lower
 * margin, since the members near it are costly too.
 */
function outlookOf({ margin, error, seemsSafe, firstWork, exact }: Member): number {
  const cost = exact === null ? 0.002 * Math.log2(firstWork / GUESSED_WORK.smallMember) : 0;
  return margin + error + cost + (seemsSafe ? 0.2 : 0);
}
