// What `--order` means.
import { type ArrivalModel, type PackedInstance, refuse } from "@groupmatch/core";
import { checkArrivalModel } from "@groupmatch/core/internal";
import type { CommonFlags } from "../cli/flags.ts";
import type { Loaded } from "./load-instance.ts";

const oneOrder = (groups: readonly string[]) =>
  ({ kind: "orders", orders: [{ weight: 1, groups }] }) as const;

/** A timed log's own order, with its times. Undefined for any other file. */
export function trueOrderOf({ groupOrder = [], groupTimes }: Loaded): ArrivalModel | undefined {
  if (!groupTimes || groupTimes.length === 0) return undefined;
  const byTime = [...groupTimes.keys()].sort((a, b) => groupTimes[a] - groupTimes[b]);
  const times = byTime.map((group) => groupTimes[group]);
  const logged = { horizon: times[times.length - 1], times };
  return { ...oneOrder(byTime.map((group) => groupOrder[group])), logged };
}

/** The instance, with the one order that the flag gives, if it is given. */
export function inGivenOrder(
  loaded: Loaded,
  { order, arrivals: model }: CommonFlags,
): PackedInstance {
  const { instance, groupOrder = [] } = loaded;
  if (order === undefined) return instance;
  if (model !== undefined)
    refuse("bad-option", "--order leaves nothing for --arrivals to draw", "keep one of the two");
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
