// These functions turn the value of `--order` into an order of the groups.
import {
  type ArrivalModel,
  type PackedInstance,
  refuse,
  withArrivalModel,
  withDemand,
} from "@groupmatch/core";
import { trueOrderOf } from "@groupmatch/formats";
import type { CommonFlags } from "../cli/flags.ts";
import { type Loaded, printNotes } from "./load-instance.ts";

const oneOrder = (groups: readonly string[]) =>
  ({ kind: "orders", orders: [{ weight: 1, groups }] }) as const;

/** Gives a timed log's own order, with its times, and prints what was assumed for its clock. */
export function loggedOrderOf(loaded: Loaded): ArrivalModel | undefined {
  if (loaded.instance.demand) return undefined;
  const found = trueOrderOf(loaded);
  printNotes(found?.notes ?? []);
  return found?.arrivals;
}

/** Gives the instance with the one order that `--order` asks for. Without that flag, the instance is unchanged. */
export function inGivenOrder(
  loaded: Loaded,
  { order, arrivals: model }: CommonFlags,
): PackedInstance {
  const { instance, groupOrder = [] } = loaded;
  if (order === undefined) return instance;
  if (instance.demand) {
    if (order !== "file") {
      const message = "a demand has no order of its groups, which are only its kinds";
      refuse(
        "bad-option",
        message,
        "use --order file, for the order of its lines; run plays the copies that a list names",
      );
    }
    if (model !== undefined) {
      refuse("bad-option", "--order leaves nothing for --arrivals to draw", "keep one of the two");
    }
    return withDemand(instance, { ...instance.demand, inOrder: true });
  }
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
      : loggedOrderOf(loaded);
  if (!arrivals) {
    const remedy = "group a table by --time-column and --window, or use --order file";
    refuse("bad-option", "the groups have no times to be ordered by", remedy);
  }
  return withArrivalModel(instance, arrivals);
}

/**
 * Reads the groups that `--order` lists, as JSON or between commas, and gives undefined for the words `time` and
 * `file`. A comma inside brackets belongs to the name, as in `v[1,2]`.
 */
export function listedGroups(text: string, groups: readonly string[]): string[] | undefined {
  const isOnlyGroup = groups.length === 1 && groups[0] === text;
  if ((text === "time" || text === "file") && !isOnlyGroup) return undefined;
  if (text.startsWith('["')) {
    try {
      return JSON.parse(text);
    } catch {
      // The text is then a name that starts like JSON, or a mistake that the check of the order will report.
    }
  }
  const known = new Set(groups);
  const names = text === "" ? [] : text.split(/,(?![^[\]]*\])/);
  return names.map((name) =>
    known.has(name) ? name : name.trim().replace(/, +(?=[^[]*\]$)/g, ","),
  );
}
