// What `--order` means.
import { type PackedInstance, refuse } from "@groupmatch/core";
import { checkArrivalModel } from "@groupmatch/core/internal";
import type { CommonFlags } from "../cli/flags.ts";
import { note } from "../terminal/output.ts";
import type { Loaded } from "./load-instance.ts";
import { distributionOfLog } from "./log-clock.ts";

const oneOrder = (groups: readonly string[]) =>
  ({ kind: "orders", orders: [{ weight: 1, groups }] }) as const;

/**
 * A timed log's own order, with its times. Undefined for any other file. Its clock is that of `--arrivals`,
 * if that runs as long as the log.
 */
export function trueOrderOf({ instance, groupOrder = [], groupTimes }: Loaded) {
  if (!groupTimes || groupTimes.length === 0) return undefined;
  const byTime = [...groupTimes.keys()].sort((a, b) => groupTimes[a] - groupTimes[b]);
  const times = byTime.map((group) => groupTimes[group]);
  const end = times[times.length - 1];
  const { arrivals } = instance;
  const isGiven = arrivals.kind === "clock" && arrivals.horizon >= end;
  const { horizon, distribution } = isGiven
    ? arrivals
    : { horizon: end, distribution: distributionOfLog(times) };
  if (!isGiven && distribution.kind !== "uniform") {
    note(
      "note: the log's times are uneven, so a policy on a clock is told their own distribution; its guarantee needs live times that follow it too",
    );
  }
  return {
    ...oneOrder(byTime.map((group) => groupOrder[group])),
    logged: { horizon, distribution, times },
  };
}

/** The instance, with the one order that the flag gives, if it is given. */
export function inGivenOrder(
  loaded: Loaded,
  { order, arrivals: model }: CommonFlags,
): PackedInstance {
  const { instance, groupOrder = [] } = loaded;
  if (order === undefined) return instance;
  const clock =
    order === "time" && instance.arrivals.kind === "clock" ? instance.arrivals : undefined;
  if (model !== undefined && !clock) {
    const remedy = "keep one of the two; only a clock goes with --order time";
    refuse("bad-option", "--order leaves nothing for --arrivals to draw", remedy);
  }
  const end = loaded.groupTimes?.reduce((a, b) => Math.max(a, b), 0) ?? 0;
  if (clock && end > clock.horizon) {
    refuse(
      "bad-option",
      `the log runs to ${end}, past the horizon ${clock.horizon}`,
      "give a later one in --arrivals",
    );
  }
  const listed = listedGroups(order, instance.groupNames);
  const arrivals = listed
    ? oneOrder(listed)
    : order === "file"
      ? oneOrder(groupOrder)
      : trueOrderOf(loaded);
  if (!arrivals) {
    const remedy = "group a table by --time-column and --window, or use --order file";
    refuse("bad-option", "the groups have no times to be ordered by", remedy);
  }
  checkArrivalModel(arrivals, instance.groupNames);
  return { ...instance, arrivals };
}

/**
 * A JSON list, or names between commas; undefined for the words `time` and `file`. A comma inside
 * brackets belongs to the name: `v[1,2]`.
 */
export function listedGroups(text: string, groups: readonly string[]): string[] | undefined {
  const isOnlyGroup = groups.length === 1 && groups[0] === text;
  if ((text === "time" || text === "file") && !isOnlyGroup) return undefined;
  if (text.startsWith('["')) {
    try {
      return JSON.parse(text);
    } catch {
      // Then it is a name that starts that way, or an error that the order's check will name.
    }
  }
  const known = new Set(groups);
  const names = text === "" ? [] : text.split(/,(?![^[\]]*\])/);
  return names.map((name) =>
    known.has(name) ? name : name.trim().replace(/, +(?=[^[]*\]$)/g, ","),
  );
}
