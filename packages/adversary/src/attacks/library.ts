import { type Attack, descriptionOf } from "./attack.ts";
import { families, records } from "./texts.js";

/** An attack, with what a stress test reports of it. */
export interface DescribedAttack extends Attack {
  readonly description: string;
}

export const described = (attack: Attack): DescribedAttack => ({
  ...attack,
  description: descriptionOf(attack),
});

/** The families, and then the records, which all go under one name. */
export const LIBRARY: readonly DescribedAttack[] = [
  ...families.map(described),
  ...records.map(({ name, text }) => ({
    name: "records",
    text,
    description: `It holds the hardest instances known for the built-in policies, and this one began as ${name}.`,
  })),
];
