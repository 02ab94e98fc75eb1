import type { ArrivalModel, TimeDistribution } from "@groupmatch/core";
import type { ReadResult } from "./options.ts";

/** This is Kolmogorov's bound: uniformly random times exceed it in one log of a thousand. */
const UNEVEN = 1.95;

/** So many quantiles are enough to follow a day's rush hours, and few enough to keep a stream's first line short. */
const PIECES = 40;

/**
 * Gives the distribution that a policy on a clock is told for a log's `times`, which rise and end at the horizon. It
 * is uniform unless the times plainly are not, since a policy that is told a wrong one has no guarantee.
 */
function distributionOfLog(times: readonly number[]): TimeDistribution {
  const count = times.length;
  const horizon = times[count - 1];
  const gap = times.reduce(
    (most, time, i) => Math.max(most, Math.abs((i + 1) / count - time / horizon)),
    0,
  );
  if (gap * Math.sqrt(count) <= UNEVEN) return { kind: "uniform" };
  const pieces = Math.min(PIECES, count);
  const quantiles = Array.from(
    { length: pieces },
    (_, i) => times[Math.ceil(((i + 1) * count) / pieces) - 1],
  );
  return { kind: "empirical", times: [0, ...quantiles] };
}

/**
 * Gives the order in which a timed log's groups really came, with their times, as an arrival model.
 * Its clock is the instance's own if that runs as long as the log. Otherwise the clock ends with the
 * log, and has the log's own distribution if the times are plainly uneven, which `notes` then says.
 *
 * @param read - This is what `readInstance` gave, with the option `window`.
 * @returns Undefined if the groups have no times.
 */
export function trueOrderOf(
  read: Pick<ReadResult, "instance" | "groupOrder" | "groupTimes">,
): { arrivals: ArrivalModel; notes: string[] } | undefined {
  const { instance, groupOrder = [], groupTimes } = read;
  if (!groupTimes || groupTimes.length === 0) return undefined;
  const byTime = [...groupTimes.keys()].sort((a, b) => groupTimes[a] - groupTimes[b]);
  const times = byTime.map((group) => groupTimes[group]);
  const end = times[times.length - 1];
  const own = instance.arrivals;
  const isGiven = own.kind === "clock" && own.horizon >= end;
  const { horizon, distribution } = isGiven
    ? own
    : { horizon: end, distribution: distributionOfLog(times) };
  const orders = [{ weight: 1, groups: byTime.map((group) => groupOrder[group]) }];
  const uneven =
    "the log's times are uneven, so a policy on a clock is told their own distribution; its guarantee needs live times that follow it too";
  return {
    arrivals: { kind: "orders", orders, logged: { horizon, distribution, times } },
    notes: !isGiven && distribution.kind !== "uniform" ? [uneven] : [],
  };
}
