import { capacityOf, membersOf, type PackedInstance } from "@groupmatch/core";
import { chooseOrder } from "../arrivals/choose-order.ts";
import { clockOf, logOf } from "../arrivals/clock.ts";
import { timesOf } from "./draws.ts";
import type { LiveGroup, LiveSetting } from "./live-input.ts";

/** What a live run of the instance is told at its start. `onClock` leaves out the number of groups. */
export function liveSettingOf(
  { graph, rightNames, groups, arrivals }: PackedInstance,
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
  };
}

/** The setting, and then the groups in the order and at the times that `play` has for this seed. */
export function* asLiveInput(
  instance: PackedInstance,
  seed: number,
  onClock: boolean,
): Generator<LiveSetting | LiveGroup> {
  const { graph, groups, groupNames, arrivals } = instance;
  const { leftNames, rightNames, firstEdge, edgeRight, edgeWeight } = graph;
  const setting = liveSettingOf(instance, onClock);
  yield setting;
  const order = chooseOrder(groupNames, arrivals, seed, undefined);
  const times =
    setting.horizon === undefined
      ? []
      : (logOf(arrivals)?.times ?? timesOf(seed, clockOf(arrivals), order.length));
  const weightsOf = (left: number) =>
    Array.from(edgeRight.subarray(firstEdge[left], firstEdge[left + 1]), (right, i) => [
      rightNames[right],
      edgeWeight[firstEdge[left] + i],
    ]);
  for (const [step, group] of order.entries()) {
    const vertices = Array.from(membersOf(groups, group), (left) => [
      leftNames[left],
      Object.fromEntries(weightsOf(left)),
    ]);
    yield { group: groupNames[group], time: times[step], left: Object.fromEntries(vertices) };
  }
}
