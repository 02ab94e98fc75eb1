import { capacityOf, type PackedInstance } from "@groupmatch/core";
import { chooseOrder } from "../arrivals/choose-order.ts";
import { clockOf, logOf } from "../arrivals/clock.ts";
import { timesOf } from "./draws.ts";
import type { LiveGroup, LiveSetting } from "./live-input.ts";
import { toldDemandOf, verticesOf } from "./told-demand.ts";

/** Gives what a live run of the instance is told at its start. `onClock` leaves out the number of groups. */
export function liveSettingOf(
  { graph, rightNames, groups, arrivals, drawnFrom }: PackedInstance,
  onClock: boolean,
): LiveSetting {
  const seats = rightNames.map((name, right) => [name, capacityOf(graph, right)] as const);
  const hasTimes = onClock || arrivals.kind === "clock" || logOf(arrivals) !== undefined;
  const logged = logOf(arrivals)?.distribution;
  const ofLog = logged?.kind === "uniform" ? undefined : logged;
  return {
    right: rightNames,
    capacity: graph.capacity && Object.fromEntries(seats.filter(([, count]) => count > 1)),
    groups: onClock ? undefined : groups.count,
    horizon: hasTimes ? clockOf(arrivals).horizon : undefined,
    distribution: arrivals.kind === "clock" ? arrivals.distribution : ofLog,
    demand: toldDemandOf(drawnFrom)?.known(),
  };
}

/** Gives the setting, and then the groups in the order and at the times that `play` has for this seed. */
export function* asLiveInput(
  instance: PackedInstance,
  seed: number,
  onClock: boolean,
): Generator<LiveSetting | LiveGroup> {
  const { groupNames, arrivals } = instance;
  const setting = liveSettingOf(instance, onClock);
  yield setting;
  const order = chooseOrder(groupNames, arrivals, seed, undefined);
  const times =
    setting.horizon === undefined
      ? []
      : (logOf(arrivals)?.times ?? timesOf(seed, clockOf(arrivals), order.length));
  const demand = toldDemandOf(instance.drawnFrom);
  for (const [step, id] of order.entries()) {
    const group = groupNames[id];
    yield { group, time: times[step], line: demand?.lineOf(group), left: verticesOf(instance, id) };
  }
}
