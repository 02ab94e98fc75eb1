import {
  edgeCount,
  hasUniformOrder,
  membersOf,
  type PackedInstance,
  refuse,
} from "@groupmatch/core";

/** This says what the adversary of a hunt may choose. */
export interface Freedom {
  /**
   * This is what the search changes. `"weights"` also adds and drops edges. The default is
   * `"grouping"` or, in a hunt from nothing, `"all"`.
   */
  readonly vary?: "grouping" | "weights" | "all" | "order" | "params";
  /** Every candidate has exactly this many groups. */
  readonly groups?: number;
  /** No group has more vertices than this. */
  readonly maxSize?: number;
  /** A given instance gets so many more left vertices to grow into. */
  readonly addLeft?: number;
  /** A given instance gets so many more right vertices to grow into. */
  readonly addRight?: number;
  /** No vertex has more edges than this. */
  readonly maxDegree?: number;
  /** No edge is lighter than this. The default is `maxWeight` over 1e8, or a lighter edge of the instance. */
  readonly minWeight?: number;
  /**
   * No edge is heavier than this. The default is the heaviest edge that the hunt starts with.
   */
  readonly maxWeight?: number;
  /** With `"vertex"`, all edges at a right vertex weigh the same. With `"unit"`, all weigh 1. */
  readonly weights?: "any" | "vertex" | "unit";
}

/** These are the limits of a `Freedom` with every default filled in, as plain data. */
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

/**
 * By default, weights span this factor. Near ties that differ by a share of 1e-6 then stay apart on the grid to which
 * the matcher rounds weights.
 */
const DEFAULT_RANGE = 1e8;
export const MOST_CELLS = 1_000_000;

export function demandCount(
  option: string,
  value: number | undefined,
  most = Number.MAX_SAFE_INTEGER,
): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= most)) return;
  const range =
    most === Number.MAX_SAFE_INTEGER ? "of 1 or more" : `from 1 to the limit of ${most}`;
  refuse("bad-option", `${option} cannot be ${value}`, `use a whole number ${range}`);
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
  if (groups !== 0 || lefts > 0) demandCount("options.groups", groups);
  demandCount("options.maxSize", freedom.maxSize);
  demandCount("options.maxDegree", freedom.maxDegree);
  const aboutWeights = [freedom.maxDegree, freedom.minWeight, freedom.maxWeight, freedom.weights];
  if (vary === "grouping" && aboutWeights.some((value) => value !== undefined)) {
    refuse(
      "bad-option",
      "limits on degrees and weights do nothing while the graph is fixed",
      'add options.vary = "weights" or options.vary = "all"',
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
      'use uniform arrivals, or use options.vary = "weights"',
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
        `options.vary = "weights" keeps the ${given.count} given groups, which break options.groups or options.maxSize`,
        'use options.vary = "all"',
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
      `use options.groups from ${fewest} to ${lefts}`,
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
      refuse(
        "bad-option",
        "unit weights have no range",
        "drop options.minWeight and options.maxWeight",
      );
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
      "keep options.maxWeight above 0, at least options.minWeight, and at most 1e300",
    );
  }
  return { minWeight, maxWeight, isScaleFree };
}
