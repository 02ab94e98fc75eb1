import { type Diagnostic, InputError } from "@groupmatch/core";
import type { Family, Values } from "@groupmatch/dsl";
import { familyOf, settled } from "../attacks/family-of.ts";
import type { DescribedAttack } from "../attacks/library.ts";
import type { FamilyFaults } from "./faults.ts";
import { everyMember } from "./proposals.ts";

const MOST_LISTED = 3000;

const keyOf = (values: Values): string => String(Object.values(values));

/** This holds a family, and what a search remembers about it. */
export class SearchedFamily {
  readonly attack: DescribedAttack;
  readonly family: Family;
  readonly defaults: Values;
  /** This lists every member of the family, if they are few enough to try them all. */
  readonly listed: readonly Values[] | undefined;
  /** The user has given this family, so its defaults are tried whatever their size. */
  readonly isUsers: boolean;
  faults: FamilyFaults | undefined;
  private readonly budget: number;
  private readonly proposed = new Set<string>();

  /** `budget` is the most members to try, the defaults included. */
  constructor(attack: DescribedAttack, budget = Infinity, isUsers = false) {
    this.isUsers = isUsers;
    this.budget = budget;
    this.attack = attack;
    this.family = familyOf(attack);
    this.defaults = settled(this.family, {});
    this.listed = everyMember(this.family, MOST_LISTED);
    this.proposed.add(keyOf(this.defaults));
  }

  /** Counts the parameters that the adversary chooses. */
  get dimensions(): number {
    return Object.keys(this.defaults).length;
  }

  get isSpent(): boolean {
    return this.proposed.size >= this.budget;
  }

  /** Moves the values into their ranges. It gives undefined if an earlier value leaves a later range empty. */
  settle(wanted: Values): Values | undefined {
    try {
      return settled(this.family, wanted);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.noteFault(wanted, error.diagnostics[0]);
      return undefined;
    }
  }

  /** Settles the values and marks them as taken. It gives undefined if they were taken before, or the budget is spent. */
  takeIfNew(wanted: Values): Values | undefined {
    const values = this.isSpent ? undefined : this.settle(wanted);
    if (!values || this.proposed.has(keyOf(values))) return undefined;
    this.proposed.add(keyOf(values));
    return values;
  }

  noteFault(values: Values, first: Diagnostic): void {
    const { faults = { attack: this.attack.name, count: 0, first, parameters: values } } = this;
    this.faults = { ...faults, count: faults.count + 1 };
  }

  /** Gives the values that differ from the family's defaults. */
  changesIn(values: Values): Values {
    const changes = Object.entries(values).filter(([name, value]) => value !== this.defaults[name]);
    return Object.fromEntries(changes);
  }
}
