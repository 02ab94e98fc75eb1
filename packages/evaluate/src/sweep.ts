import type { Instance } from "@groupmatch/core";
import { getPolicy, guard, type Policy } from "@groupmatch/policies";
import { evaluate } from "./evaluate.ts";
import type { ScoringOptions } from "./options.ts";
import type { Score } from "./score.ts";
import type { Draws } from "./typical/evaluate-draws.ts";

/** A row holds a policy's score at one value of a parameter. */
export interface SweepRow extends Score {
  /** This is the value of the parameter. */
  readonly value: number;
  /** This is OPT, the weight of the heaviest matching. With a demand or draws it is E[OPT]. */
  readonly opt: number;
  /** The instance has so many groups. */
  readonly groups: number;
}

/**
 * Scores a policy at each value of one of its parameters, or of `guard`. For a policy that follows a matching, the
 * whole curve over `p` or `skip` costs what one value does.
 */
export async function sweep(
  instance: Instance | Draws,
  policy: Policy | string,
  over: { readonly name: string; readonly values: readonly number[] },
  options: ScoringOptions = {},
): Promise<SweepRow[]> {
  const given = getPolicy(policy);
  const isOfGuard = over.name === "guard" && !given.definition.parameters?.guard;
  const variants = over.values.map((value) =>
    isOfGuard ? guard(given, { guarantee: value }) : given.with({ [over.name]: value }),
  );
  const { opt, groups, results } = await evaluate(instance, variants, options);
  return results.map(({ versusFirst: _, ...score }, i) => ({
    value: over.values[i],
    ...score,
    opt,
    groups,
  }));
}

/** Finds the row with the highest ratio among those that guarantee at least `guarantee`, if any does. */
export function bestRow(rows: readonly SweepRow[], guarantee = 0): SweepRow | undefined {
  return rows
    .filter((row) => (row.guarantee ?? 0) >= guarantee)
    .reduce<SweepRow | undefined>((a, b) => (a && a.ratio >= b.ratio ? a : b), undefined);
}
