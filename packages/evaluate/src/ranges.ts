import { JOB_WORK } from "./work.ts";

/** `from` up to `to`, cut into ranges of `size`. */
export function* ranges(from: number, to: number, size: number) {
  for (let start = from; start < to; start += size) {
    yield { from: start, to: Math.min(to, start + size) };
  }
}

/** So that few, slow items still spread over the workers. */
const LEAST_JOBS = 32;

/** Cuts items of this much work each into the ranges of jobs. */
export const jobRanges = (from: number, to: number, work: number) =>
  ranges(from, to, Math.ceil(Math.min(JOB_WORK / work, (to - from) / LEAST_JOBS)));
