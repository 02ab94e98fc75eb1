import { fileURLToPath } from "node:url";
import { evaluate } from "@groupmatch/evaluate";
import { readInstance } from "@groupmatch/formats";
import { csvOf } from "./workloads.js";

export const COMMAND = fileURLToPath(
  new URL("../apps/runner/dist/groupmatch.cjs", import.meta.url),
);

export const instanceOf = async (shape) =>
  (await readInstance(csvOf(shape), { capacity: shape.capacity })).instance;

export async function millisecondsOf(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The quickest of at least three runs, and of enough to let the compiler warm up. */
export async function quickestOf(work) {
  const began = performance.now();
  let quickest = Infinity;
  for (let runs = 0; runs < 3 || performance.now() - began < 200; runs++) {
    quickest = Math.min(quickest, await millisecondsOf(work));
  }
  return quickest;
}

/** The cost of one more unit, from a short and a long run, so that set-up cancels. */
async function slopeOf(work, least = 2) {
  const short = await quickestOf(() => work(least));
  for (let extra = least; ; extra *= 4) {
    const took = (await millisecondsOf(() => work(least + extra))) - short;
    if (took > Math.max(700, 2 * short)) return took / extra;
  }
}

export const trialOf = (instance, policy = "binomial") =>
  slopeOf((trials) => evaluate(instance, [policy], { trials }));

export function duration(milliseconds) {
  if (milliseconds === undefined) return "–";
  const [value, unit] =
    milliseconds < 1
      ? [milliseconds * 1e3, "µs"]
      : milliseconds < 1e3
        ? [milliseconds, "ms"]
        : [milliseconds / 1e3, "s"];
  return `${Number(value.toPrecision(value < 100 ? 2 : 3))} ${unit}`;
}

/** Prints a Markdown table's head, and returns a function that prints a row. */
export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
