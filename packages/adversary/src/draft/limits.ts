import type { PackedInstance } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { edgeCount, hasUniformOrder, membersOf } from "@groupmatch/core/internal";

/** What the adversary may choose. */
export interface Freedom {
  /** "weights" also adds and drops edges. The default is "grouping" or, from nothing, "all". */
  readonly vary?: "grouping" | "weights" | "all" | "order" | "params";
  /** Exactly this many groups. */
  readonly groups?: number;
  /** The most vertices in a group. */
  readonly maxSize?: number;
  /** So many more vertices, for a given instance to grow into. */
  readonly addLeft?: number;
  readonly addRight?: number;
  /** The most edges at any vertex. */
  readonly maxDegree?: number;
  readonly minWeight?: number;
  readonly maxWeight?: number;
  /** "vertex": all edges at a right vertex weigh the same. "unit": all weigh 1. */
  readonly weights?: "any" | "vertex" | "unit";
}

/** A `Freedom` with nothing left open, as plain data. */
export interface Limits {
  readonly variesGrouping: boolean;
  readonly variesWeights: boolean;
  readonly leastGroups: number;
  readonly mostGroups: number;
  /** The user named the number of groups, so shrinking keeps it. */
  readonly keepsGroupCount: boolean;
  readonly maxSize: number;
  readonly maxDegree: number;
  readonly minWeight: number;
  readonly maxWeight: number;
  /** The user named no range, so all weights may be scaled together. */
  readonly isScaleFree: boolean;
  readonly weights: "any" | "vertex" | "unit";
}

/** With steps of 1e-6 between near ties, this keeps every difference above the matcher's grid. */
const DEFAULT_RANGE = 1e8;
export const MOST_CELLS = 1_000_000;

export function demandCount(
  flag: string,
  value: number | undefined,
  most = Number.MAX_SAFE_INTEGER,
): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= most)) return;
  const range =
    most === Number.MAX_SAFE_INTEGER ? "of 1 or more" : `from 1 to the limit of ${most}`;
  refuse("bad-option", `${flag} cannot be ${value}`, `use a whole number ${range}`);
}

export function limitsOf(instance: PackedInstance, freedom: Freedom & { vary: string }): Limits {
  const { vary, groups, weights = "any" } = freedom;
  const lefts = instance.leftNames.length;
  const rights = instance.rightNames.length;
  if (
    !["grouping", "weights", "all"].includes(vary) ||
    !["any", "vertex", "unit"].includes(weights)
  ) {
    refuse(
      "bad-option",
      `a hunt cannot vary ${vary} with ${weights} weights`,
      "vary grouping, weights, all, order or params; weights are any, vertex or unit",
    );
  }
  if (groups !== 0 || lefts > 0) demandCount("--groups", groups);
  demandCount("--max-size", freedom.maxSize);
  demandCount("--max-degree", freedom.maxDegree);
  const aboutWeights = [freedom.maxDegree, freedom.minWeight, freedom.maxWeight, freedom.weights];
  if (vary === "grouping" && aboutWeights.some((value) => value !== undefined)) {
    refuse(
      "bad-option",
      "limits on degrees and weights do nothing while the graph is fixed",
      "add --vary weights or --vary all",
    );
  }
  if (vary !== "grouping" && lefts * rights > MOST_CELLS) {
    refuse(
      "limit",
      `${lefts} by ${rights} vertices go past the limit of 1 million pairs for varying weights`,
      "vary the grouping, or start smaller",
    );
  }
  if (vary !== "weights" && !hasUniformOrder(instance.arrivals)) {
    refuse(
      "not-uniform",
      "the arrival model names groups, which the hunt would change",
      "add --arrivals uniform, or use --vary weights",
    );
  }
  const maxSize = Math.min(lefts, freedom.maxSize ?? lefts);
  return {
    variesGrouping: vary !== "weights",
    variesWeights: vary !== "grouping",
    ...groupCounts(instance, vary === "weights", groups, maxSize),
    keepsGroupCount: groups !== undefined || !hasUniformOrder(instance.arrivals),
    maxSize,
    maxDegree: freedom.maxDegree ?? Math.max(lefts, rights),
    ...weightRange(instance, freedom),
    weights,
  };
}

function groupCounts(
  instance: PackedInstance,
  isFixed: boolean,
  wanted: number | undefined,
  maxSize: number,
) {
  const lefts = instance.leftNames.length;
  const given = instance.groups;
  if (isFixed) {
    const isTooLarge = instance.groupNames.some(
      (_, group) => membersOf(given, group).length > maxSize,
    );
    if ((wanted ?? given.count) !== given.count || isTooLarge) {
      refuse(
        "impossible-groups",
        `--vary weights keeps the ${given.count} given groups, which break --groups or --max-size`,
        "use --vary all",
      );
    }
    return { leastGroups: given.count, mostGroups: given.count };
  }
  const fewest = lefts === 0 ? 0 : Math.ceil(lefts / maxSize);
  if (wanted !== undefined && (wanted < fewest || wanted > lefts)) {
    const size = maxSize < lefts ? ` of at most ${maxSize}` : "";
    refuse(
      "impossible-groups",
      `${lefts} left vertices cannot make ${wanted} groups${size}`,
      `use --groups from ${fewest} to ${lefts}`,
    );
  }
  return { leastGroups: wanted ?? fewest, mostGroups: wanted ?? lefts };
}

function weightRange(
  { graph }: PackedInstance,
  { minWeight: least, maxWeight: most, weights }: Freedom,
) {
  const isScaleFree = least === undefined && most === undefined;
  if (weights === "unit") {
    if (!isScaleFree) {
      refuse("bad-option", "unit weights have no range", "drop --min-weight and --max-weight");
    }
    return { minWeight: 1, maxWeight: 1, isScaleFree: false };
  }
  const heaviest = graph.edgeWeight
    .subarray(0, edgeCount(graph))
    .reduce((a, b) => Math.max(a, b), 0);
  const maxWeight =
    most ?? (least ? least * DEFAULT_RANGE : Math.min(1e290, Math.max(1e-290, heaviest || 1)));
  const lightest = graph.edgeWeight.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), Infinity);
  const usual = maxWeight / DEFAULT_RANGE;
  // A file's own weights are kept, even where they span clearly more than the usual range.
  const minWeight = least || (lightest < usual / 2 ? lightest : usual);
  if (!(minWeight > 0 && minWeight <= maxWeight && maxWeight <= 1e300)) {
    refuse(
      "bad-option",
      `no weight lies between ${minWeight} and ${maxWeight}`,
      "keep --max-weight above 0, at least --min-weight, and at most 1e300",
    );
  }
  return { minWeight, maxWeight, isScaleFree };
}
