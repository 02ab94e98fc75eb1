// What one would do without an incremental solver: solve afresh at each arrival after the skip.
// Each peer gives the optimum and the milliseconds to solve each of some sets of left vertices.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { munkres } from "munkres";
import { quickestOf } from "./measure.js";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** It takes only full matrices. */
const MOST_CELLS = 2e6;

export async function byMunkres(rows, rights, sets) {
  if (rows.length * rights > MOST_CELLS) return undefined;
  const costs = rows.map((row) => {
    const cost = new Float64Array(rights);
    for (const [right, weight] of row) cost[right] = -weight;
    return cost;
  });
  const times = [];
  for (const set of sets) {
    times.push(await quickestOf(() => munkres(set.map((left) => costs[left]))));
  }
  return {
    opt: munkres(costs).reduce((total, [left, right]) => total - costs[left][right], 0),
    times,
  };
}

export function byScipy(rows, rights, sets) {
  if (spawnSync("python3", ["-c", "import scipy"]).status !== 0) return undefined;
  const script = beside("scipy_times.py");
  const done = spawnSync("python3", [script], {
    input: JSON.stringify({ rows, rights, sets }),
    encoding: "utf8",
  });
  if (done.status !== 0) throw new Error(done.stderr);
  return JSON.parse(done.stdout);
}

/** Of the whole graph only. It needs g++ and LEMON's headers. */
export function byLemon(rows, rights, capacity = 1) {
  const folder = mkdtempSync(join(tmpdir(), "groupmatch-bench-"));
  const program = join(folder, "lemon_times");
  try {
    const flags = ["-std=c++17", "-O3", "-w", "-o", program];
    if (spawnSync("g++", [...flags, beside("lemon_times.cpp"), "-llemon"]).status !== 0)
      return undefined;
    const edges = rows.flatMap((row, left) => row.map((edge) => `${left} ${edge.join(" ")}`));
    const input = [`${rows.length} ${rights} ${capacity}`, ...edges].join("\n");
    return JSON.parse(spawnSync(program, { input, encoding: "utf8" }).stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
