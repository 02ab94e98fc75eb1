import type { Capacities, KnownDemand, TimeDistribution } from "@groupmatch/core";
import { InputError, refuse } from "@groupmatch/core";
import {
  checkArrivalModel,
  declaredTwice,
  isRecord,
  refuseUnknownFields,
} from "@groupmatch/core/internal";

/** This is what is known before live groups arrive. It must have `groups`, `horizon` or both. */
export interface LiveSetting {
  /** These are the names of the right vertices. */
  readonly right: readonly string[];
  /** This says how many left vertices each right vertex takes, where that is not 1. */
  readonly capacity?: Capacities;
  /** This many groups will arrive. */
  readonly groups?: number;
  /** Groups arrive between time 0 and this. */
  readonly horizon?: number;
  /** This says how the arrival times are spread. The default is uniform. */
  readonly distribution?: TimeDistribution;
  /** This tells the policy which groups may come. */
  readonly demand?: KnownDemand;
}

/** A live group gives the weights of each of its vertices, by right vertex. */
export interface LiveGroup {
  /** No two groups may have the same name. */
  readonly group: string;
  /** The group arrives at this time. It is needed where there is a horizon. */
  readonly time?: number;
  /** This is the index of its line in the demand. It is needed where several lines come in random order. */
  readonly line?: number;
  /** This gives the edges of each left vertex, as in `{ ann: { desk: 3 } }`. */
  readonly left: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

const FIELDS = ["right", "capacity", "groups", "horizon", "distribution", "demand"];
const MOST_GROUPS = 1_000_000;

// Both checks take what may have come straight from JSON.

export function checkLiveSetting(setting: LiveSetting): void {
  const remedy = 'write { "right": ["a", "b"], "groups": 5 }, or "horizon": 10 for a clock';
  const { right, groups, horizon, distribution = { kind: "uniform" } } = setting ?? {};
  if (!Array.isArray(right) || right.some((name) => typeof name !== "string")) {
    refuse("bad-setting", "`right` must list the right vertices' names as text", remedy);
  }
  refuseUnknownFields("bad-setting", "the setting", setting, FIELDS);
  if (setting.capacity !== undefined && !isRecord(setting.capacity)) {
    refuse(
      "bad-setting",
      "`capacity` must give a number by right vertex",
      'write "capacity": { "a": 3 }',
    );
  }
  if (setting.distribution !== undefined && horizon === undefined) {
    refuse("bad-setting", "a `distribution` needs a `horizon`", "give one, or leave it out");
  }
  const known = new Set<string>();
  for (const name of right) {
    if (known.has(name)) throw new InputError(declaredTwice("right vertex", name));
    known.add(name);
  }
  if (groups === undefined && horizon === undefined) {
    refuse("bad-setting", "the setting has neither `groups` nor `horizon`", remedy);
  }
  if (groups !== undefined && !(Number.isInteger(groups) && groups >= 0 && groups <= MOST_GROUPS)) {
    refuse("bad-setting", "`groups` must be a whole number up to the limit of 1 million", remedy);
  }
  if (horizon !== undefined) checkArrivalModel({ kind: "clock", horizon, distribution }, []);
}

export function checkLiveGroup(arrival: LiveGroup): void {
  const remedy = 'write { "group": "g", "left": { "x": { "a": 5 } } }';
  const { group, time, left } = arrival ?? {};
  if (typeof group !== "string") refuse("bad-arrival", "`group` must be a name, as text", remedy);
  if (time !== undefined && !Number.isFinite(time)) {
    refuse("bad-time", "`time` must be a number", "write it without quotes");
  }
  if (!isRecord(left) || !Object.values(left).every(isRecord)) {
    refuse("bad-arrival", "`left` must give each vertex's weights by right vertex", remedy);
  }
  if (Object.keys(left).length === 0) refuse("empty-group", "the group has no vertices", remedy);
}
