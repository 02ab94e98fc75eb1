import { type Random, randomStreams } from "@groupmatch/core";
import type { Values } from "@groupmatch/dsl/internal";
import { claimed, type Member } from "./member.ts";
import { jump, step, sweep } from "./proposals.ts";
import type { SearchedFamily } from "./searched-family.ts";

/** A member that has yet to be scored. */
export interface Proposal {
  readonly family: SearchedFamily;
  readonly values: Values;
  readonly source: Source;
}

/** One way of proposing members. Each gets a part of the work, in proportion to its weight. */
interface Source {
  readonly weight: number;
  /** Undefined once it has no more. */
  next(): { family: SearchedFamily; values: Values } | undefined;
  /** Where its work began: a late source must not get all the work until it has caught up. */
  readonly start: number;
  work: number;
  finished: number;
  underWay: number;
}

/** A source that proposes nothing new so many times in a row is taken to have no more. */
const MOST_REPEATS = 300;
/** What a proposal is taken to cost before its source has finished any. */
const USUAL_WORK = 3e6;
const MOST_PARENTS = 200;
const MOST_LEADS = 24;

/** Chooses the members that a search tries, from what it has seen of the others. */
export class Explorer {
  private sources: Source[] = [];
  private readonly numbers: readonly number[];
  private readonly budget: number;
  private readonly random: Random;
  private readonly totalWeight: number;
  /** The most promising members first. */
  private parents: readonly Member[] = [];
  private sweptLeader: { member: Member; source: Source } | undefined;
  private stepping: Source | undefined;
  private leads = 0;

  /** `numbers` are those of the policy's code, and `budget` is the most members of each family. */
  constructor(
    families: readonly SearchedFamily[],
    { numbers, budget, seed }: { numbers: readonly number[]; budget: number; seed: number },
  ) {
    this.numbers = numbers;
    this.budget = budget;
    this.random = randomStreams(seed, "explorer")(0);
    this.totalWeight = 0;
    for (const family of families) {
      const weight = Object.keys(family.defaults).length;
      if (weight === 0) continue;
      this.totalWeight += weight;
      this.addList(family, sweep(family.family, family.defaults, numbers), 2 * weight);
      if (family.listed) this.addList(family, family.listed.values(), weight);
      else {
        this.add(weight, () =>
          family.tried < budget
            ? { family, values: jump(family.family, family.defaults, numbers, this.random) }
            : undefined,
        );
      }
    }
  }

  /** Up to `count` new members. None means that the families or the budget are used up. */
  propose(count: number): Proposal[] {
    const proposals: Proposal[] = [];
    while (proposals.length < count && this.sources.length > 0) {
      const source = this.sources.reduce((a, b) => (usedShare(b) < usedShare(a) ? b : a));
      const proposal = this.nextFrom(source);
      if (proposal) proposals.push(proposal);
      else this.remove(source);
    }
    return proposals;
  }

  /** Call it once for each proposal, with the work that it took. */
  charge({ source }: Proposal, work: number): void {
    source.work += work;
    source.finished++;
    source.underWay--;
  }

  /** Sweeps from a member that showed something new of the policy, whatever its score. */
  followLead(member: Member): void {
    if (this.leads++ < MOST_LEADS) this.sweepFrom(member, this.totalWeight / 8);
  }

  /** Call it after each round. Later proposals keep near the members that have done best. */
  learnFrom(members: readonly Member[]): void {
    const open = members.filter(
      ({ family }) => family.tried < this.budget && Object.keys(family.defaults).length > 0,
    );
    this.parents = claimed(open)
      .map((member) => ({ member, outlook: outlookOf(member) }))
      .sort((a, b) => a.outlook - b.outlook)
      .slice(0, MOST_PARENTS)
      .map(({ member }) => member);
    const [leader] = this.parents;
    if (!leader) return;
    if (!this.stepping || !this.sources.includes(this.stepping)) {
      this.stepping = this.add(this.totalWeight, () => this.stepFromParent());
    }
    // A leader that is only a little better would start much the same sweep again.
    const swept = this.sweptLeader;
    const isSwept = swept && this.sources.includes(swept.source);
    if (leader === swept?.member || (isSwept && leader.margin > swept.member.margin - 0.01)) return;
    if (swept) this.remove(swept.source);
    this.sweptLeader = { member: leader, source: this.sweepFrom(leader, this.totalWeight / 2) };
  }

  private stepFromParent() {
    const { parents, random } = this;
    if (parents.length === 0) return undefined;
    // The first is as likely as the next two together, or the four after those.
    const { family, values } = parents[Math.floor((parents.length + 1) ** random.uniform()) - 1];
    const next = random.chance(0.85)
      ? step(family.family, values, random)
      : jump(family.family, values, this.numbers, random);
    return { family, values: next };
  }

  private sweepFrom({ family, values }: Member, weight: number): Source {
    return this.addList(family, sweep(family.family, values, this.numbers), weight);
  }

  private addList(family: SearchedFamily, list: Iterator<Values>, weight: number): Source {
    return this.add(weight, () => {
      while (family.tried < this.budget) {
        const { done, value } = list.next();
        if (done) return undefined;
        const values = family.settle(value);
        if (values && !family.has(values)) return { family, values };
      }
      return undefined;
    });
  }

  private add(weight: number, next: Source["next"]): Source {
    const start = this.sources.length === 0 ? 0 : Math.min(...this.sources.map(usedShare));
    const source = { weight, next, start, work: 0, finished: 0, underWay: 0 };
    this.sources.push(source);
    return source;
  }

  private remove(source: Source): void {
    this.sources = this.sources.filter((other) => other !== source);
  }

  private nextFrom(source: Source): Proposal | undefined {
    for (let repeats = 0; repeats < MOST_REPEATS; repeats++) {
      const next = source.next();
      if (!next) return undefined;
      const { family } = next;
      const values = family.tried < this.budget ? family.settle(next.values) : undefined;
      if (!values || family.has(values)) continue;
      family.add(values);
      source.underWay++;
      return { family, values, source };
    }
    return undefined;
  }
}

function usedShare({ weight, start, work, finished, underWay }: Source): number {
  return start + (work + (underWay * (work + USUAL_WORK)) / (finished + 1)) / weight;
}

/** Lower is better. A costly member has to be a little better, as its neighbours are costly too. */
function outlookOf({ margin, error, seemsSafe, buildWork, exact }: Member): number {
  const cost = exact === null ? 0.002 * Math.log2(buildWork / 5e5) : 0;
  return margin + error + cost + (seemsSafe ? 0.2 : 0);
}
