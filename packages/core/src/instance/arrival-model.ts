import { didYouMean } from "../errors/did-you-mean.ts";
import { refuse } from "../errors/input-error.ts";
import { quote } from "../errors/printable.ts";

/** This says how arrival times are spread between 0 and the horizon. */
export type TimeDistribution =
  | { readonly kind: "uniform" }
  | { readonly kind: "exponential"; readonly rate: number }
  | { readonly kind: "normal"; readonly mean: number; readonly deviation: number }
  | { readonly kind: "empirical"; readonly times: readonly number[] };

/** Each group arrives at an independent time, so the order is uniform. */
export interface ClockModel {
  /** The kind tells a clock from the other arrival models. */
  readonly kind: "clock";
  /** Groups arrive between time 0 and the horizon. */
  readonly horizon: number;
  /** This says how the arrival times of the groups are spread. */
  readonly distribution: TimeDistribution;
}

/** An arrival model says how the order of the groups is drawn. */
export type ArrivalModel<Group extends string = string> =
  | { readonly kind: "uniform" }
  | ClockModel
  /** The order is drawn from a list, in which each has a chance in proportion to its weight. */
  | {
      readonly kind: "orders";
      readonly orders: readonly { readonly weight: number; readonly groups: readonly Group[] }[];
      /** For a log's one order, this holds the time of each arrival and the clock. */
      readonly logged?: {
        readonly horizon: number;
        readonly distribution: TimeDistribution;
        readonly times: readonly number[];
      };
    }
  /**
   * Plackett–Luce: the next group is drawn in proportion to its weight, which is 1 if not listed.
   */
  | {
      readonly kind: "biased";
      readonly biases: readonly { readonly group: Group; readonly weight: number }[];
    }
  /** Mallows: each pair that arrives against `order` multiplies the chance by `dispersion`. */
  | { readonly kind: "mallows"; readonly order: readonly Group[]; readonly dispersion: number };

export const UNIFORM_ORDER = { kind: "uniform" } as const;

/** Says whether every order is equally likely, which the guarantees need. */
export const hasUniformOrder = (model: ArrivalModel): boolean =>
  model.kind === "uniform" || model.kind === "clock";

/** Throws an `InputError` unless `model`, which may come from JSON, fits these groups. */
export function checkArrivalModel(model: ArrivalModel, groups: readonly string[]): void {
  switch (model?.kind) {
    case "uniform":
      break;
    case "clock":
      checkClock(model);
      break;
    case "orders":
      demand(isList(model.orders) && model.orders.length > 0, "the list of orders", "non-empty");
      for (const order of model.orders) {
        demandPositive(order?.weight, "an order's weight");
        checkOrder(order.groups, groups);
      }
      break;
    case "biased":
      demand(isList(model.biases), "the biases", "a list");
      for (const bias of model.biases) demandPositive(bias?.weight, "a group's bias");
      checkGroupsOnce(
        model.biases.map((bias) => bias.group),
        groups,
      );
      break;
    case "mallows":
      demand(within(model.dispersion, 0, 1), "the dispersion", "between 0 and 1");
      checkOrder(model.order, groups);
      break;
    default:
      demand(false, "the kind of arrivals", "uniform, clock, orders, biased or mallows");
  }
}

/** Throws an `InputError` unless `order` names every group once. */
function checkOrder(order: readonly string[], groups: readonly string[]): void {
  demand(isList(order), "an order", "a list of groups");
  const named = checkGroupsOnce(order, groups);
  const missing = groups.find((group) => !named.has(group));
  if (missing !== undefined) {
    refuse("bad-order", `the order lacks the group ${quote(missing)}`, "name every group once");
  }
}

function checkGroupsOnce(listed: readonly string[], groups: readonly string[]): Set<string> {
  const known = new Set(groups);
  const named = new Set<string>();
  for (const group of listed) {
    demand(typeof group === "string", "a group's name", "text");
    if (!known.has(group)) {
      const remedy = didYouMean(group, groups) ?? "name only groups of the instance";
      refuse("unknown-name", `there is no group ${quote(group)}`, remedy);
    }
    if (named.has(group)) {
      refuse("bad-order", `the group ${quote(group)} is listed twice`, "name each group once");
    }
    named.add(group);
  }
  return named;
}

function checkClock({ horizon, distribution }: ClockModel): void {
  demandPositive(horizon, "the horizon");
  switch (distribution?.kind) {
    case "uniform":
      break;
    case "exponential":
      demandPositive(distribution.rate, "the rate");
      break;
    case "normal":
      demandPositive(distribution.deviation, "the standard deviation");
      demand(within(distribution.mean, 0, horizon), "the mean", "between 0 and the horizon");
      break;
    case "empirical": {
      const { times } = distribution;
      const inside = isList(times) && times.every((time) => within(time, 0, horizon));
      demand(inside, "every past time", "between 0 and the horizon");
      demand(new Set(times).size >= 2, "the number of different past times", "2 or more");
      break;
    }
    default:
      demand(false, "the distribution", "uniform, exponential, normal or empirical");
  }
}

const isList = (value: unknown): boolean => Array.isArray(value);

const within = (value: number, low: number, high: number): boolean =>
  Number.isFinite(value) && value >= low && value <= high;

function demandPositive(value: number, subject: string): void {
  demand(Number.isFinite(value) && value > 0, subject, "a finite number above 0");
}

function demand(holds: boolean, subject: string, wanted: string): void {
  if (!holds) refuse("bad-arrivals", `${subject} must be ${wanted}`, "correct the arrival model");
}
