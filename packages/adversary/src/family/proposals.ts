// These functions choose the next member of a family. A value outside its range is moved into it later.

import { InputError, type Random } from "@groupmatch/core";
import type { Family, RangedParameter, Values } from "@groupmatch/dsl";
import { pick } from "../pick.ts";
import {
  hintedValues,
  nearbyValue,
  randomValue,
  smallValues,
  spreadValues,
} from "./values-to-try.ts";

/** Gives lists of members that differ from `base` in one parameter, with the values likeliest to show a flaw first. */
export function sweep(family: Family, base: Values, numbers: readonly number[]): Values[][] {
  const parameters = family.rangedAt(base);
  const kinds = [(it: RangedParameter) => hintedValues(it, numbers), spreadValues, smallValues];
  return kinds.flatMap((valuesOf) =>
    parameters.map((it) => valuesOf(it).map((value) => ({ ...base, [it.name]: value }))),
  );
}

/** Gives a few parameters new values at once, since a flaw can need several conditions together. */
export function jump(
  family: Family,
  base: Values,
  numbers: readonly number[],
  random: Random,
): Values {
  return changed(family, base, 2 + random.int(3), random, (parameter) => {
    const hinted = hintedValues(parameter, numbers);
    const isHinted = hinted.length > 0 && random.chance(0.5);
    return isHinted ? pick(hinted, random) : randomValue(parameter, random);
  });
}

/** Moves a parameter or two, mostly not far. */
export function step(family: Family, base: Values, random: Random): Values {
  return changed(family, base, random.chance(0.7) ? 1 : 2, random, (parameter) =>
    random.chance(0.75) ? nearbyValue(parameter, random) : randomValue(parameter, random),
  );
}

function changed(
  family: Family,
  base: Values,
  count: number,
  random: Random,
  choose: (parameter: RangedParameter) => number,
): Values {
  const parameters = family.rangedAt(base);
  const chosen = Array.from({ length: parameters.length && count }, () => pick(parameters, random));
  return { ...base, ...Object.fromEntries(chosen.map((it) => [it.name, choose(it)])) };
}

/**
 * Lists every member of a family. It gives undefined if a parameter is real, if there are more members than `most`, or
 * if a range has an error at some values.
 */
export function everyMember(family: Family, most: number): Values[] | undefined {
  let members: Values[] = [{}];
  try {
    for (const [index, { isWhole }] of family.rangedAt({}).entries()) {
      const longer: Values[] = [];
      for (const member of members) {
        const { name, low, high } = family.rangedAt(member)[index];
        if ((!isWhole && low < high) || longer.length + high - low + 1 > most) return undefined;
        for (let offset = 0; offset <= high - low; offset++) {
          longer.push({ ...member, [name]: low + offset });
        }
      }
      members = longer;
    }
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return members;
}
