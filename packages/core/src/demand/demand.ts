import { didYouMean } from "../errors/did-you-mean.ts";
import { refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";
import type { ArrivalModel } from "../instance/arrival-model.ts";
import { LIMITS } from "../limits.ts";

/** This is one line of a demand: some independent arrivals that have the same chances. */
export interface DemandLine<Group extends string = string> {
  /** So many arrivals belong to the line. */
  readonly count: number;
  /**
   * This gives each kind's chance in one arrival. If the chances sum to less than 1, the rest is the
   * chance that the arrival is empty. Without it, all kinds are equally likely.
   */
  readonly chances?: { readonly [Kind in Group]?: number };
}

/** Under a demand, the groups of an instance are kinds, and what arrives are copies of them. */
export interface Demand<Group extends string = string> {
  /** The counts of the lines sum to q, the number of arrivals. */
  readonly lines: readonly DemandLine<Group>[];
  /** The arrivals come in the order of their lines, and not in random order. */
  readonly inOrder?: boolean;
}

/** Chances that were meant to sum to 1 may miss it by this much. */
export const CHANCE_ROUNDING = 1e-12;

/** Counts the arrivals of a demand, the empty ones too. This is q. */
export const arrivalsIn = ({ lines }: Demand): number =>
  lines.reduce((total, { count }) => total + count, 0);

/** Throws an `InputError` unless a line's count and chances are possible. */
export function checkDemandLine(line: DemandLine): void {
  const { count, chances = {} } = line ?? {};
  if (!(Number.isInteger(count) && count >= 0)) {
    refuse("bad-demand", `a demand cannot have ${count} arrivals`, "use a whole number from 0");
  }
  let total = 0;
  for (const [kind, chance] of Object.entries(chances ?? {})) {
    if (!(typeof chance === "number" && chance >= 0)) {
      refuse(
        "bad-demand",
        `${quote(kind)} cannot have the chance ${chance}`,
        "use one from 0 to 1",
      );
    }
    total += chance;
  }
  if (total > 1 + CHANCE_ROUNDING) {
    const message = `the chances of this demand sum to ${Number(total.toPrecision(14))}`;
    refuse("bad-demand", message, "keep their sum at 1 or below, by dividing each by it");
  }
}

/** Throws an `InputError` unless `demand`, which may come from JSON, fits these kinds and this model. */
export function checkDemand(demand: Demand, kinds: readonly string[], model: ArrivalModel): void {
  if (!Array.isArray(demand?.lines)) {
    refuse("bad-demand", "a demand needs a list of lines", 'write { "lines": [{ "count": 5 }] }');
  }
  const known = new Set(kinds);
  for (const line of demand.lines) {
    checkDemandLine(line);
    if (!line.chances && line.count > 0 && kinds.length === 0) {
      refuse("bad-demand", "there is no group for the demand to copy", "add a left vertex");
    }
    for (const kind of Object.keys(line.chances ?? {})) {
      if (known.has(kind)) continue;
      const remedy = didYouMean(kind, kinds) ?? "a demand copies groups that the instance has";
      refuse("unknown-name", `there is no group ${quote(kind)}`, remedy);
    }
  }
  if (arrivalsIn(demand) > LIMITS.vertices) {
    refuse("limit", "this goes past the limit of 1 million arrivals", "use a smaller demand");
  }
  if (model.kind !== "uniform" && model.kind !== "clock") {
    const message = `a demand cannot have ${model.kind} arrivals, which order the kinds themselves`;
    refuse("bad-demand", message, "let them come in random order, or on a clock");
  }
}
