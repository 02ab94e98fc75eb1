import { JOB_WORK } from "./work.ts";

/** Cuts the numbers `from` up to `to` into ranges of `size`. */
export function* ranges(from: number, to: number, size: number) {
  for (let start = from; start < to; start += size) {
    yield { from: start, to: Math.min(to, start + size) };
  }
}

/** Work is cut into about so many jobs at least, so that a few slow items still spread over the workers. */
const LEAST_JOBS = 32;

/** Cuts the items `from` up to `to`, each of which takes `work`, into one range for each job. */
export const jobRanges = (from: number, to: number, work: number) =>
  ranges(from, to, Math.ceil(Math.min(JOB_WORK / work, (to - from) / LEAST_JOBS)));
