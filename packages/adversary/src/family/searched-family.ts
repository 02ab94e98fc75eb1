import { type Diagnostic, InputError } from "@groupmatch/core";
import type { Family, Values } from "@groupmatch/dsl/internal";
import { familyOf, settled } from "../attacks/family-of.ts";
import type { DescribedAttack } from "../attacks/library.ts";
import type { FamilyFaults } from "./faults.ts";
import { everyMember } from "./proposals.ts";

const MOST_LISTED = 3000;

/** A family, and what a search remembers about it. */
export class SearchedFamily {
  readonly attack: DescribedAttack;
  readonly family: Family;
  readonly defaults: Values;
  /** All of its members, if they are few enough to try them all. */
  readonly listed: readonly Values[] | undefined;
  faults: FamilyFaults | undefined;
  private readonly proposed = new Set<string>();

  constructor(attack: DescribedAttack) {
    this.attack = attack;
    this.family = familyOf(attack);
    this.defaults = settled(this.family, {});
    this.listed = everyMember(this.family, MOST_LISTED);
  }

  /** How many members have been proposed. */
  get tried(): number {
    return this.proposed.size;
  }

  /** The values, moved into their ranges. Undefined if an earlier value leaves a range empty. */
  settle(wanted: Values): Values | undefined {
    try {
      return settled(this.family, wanted);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.noteFault(wanted, error.diagnostics[0]);
      return undefined;
    }
  }

  has(values: Values): boolean {
    return this.proposed.has(String(Object.values(values)));
  }

  add(values: Values): void {
    this.proposed.add(String(Object.values(values)));
  }

  noteFault(values: Values, first: Diagnostic): void {
    const { faults = { attack: this.attack.name, count: 0, first, parameters: values } } = this;
    this.faults = { ...faults, count: faults.count + 1 };
  }

  /** Those of the values that differ from the defaults. */
  changesIn(values: Values): Values {
    const changes = Object.entries(values).filter(([name, value]) => value !== this.defaults[name]);
    return Object.fromEntries(changes);
  }
}
