import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Referee } from "@groupmatch/policies";
import { COMMAND, duration, quickestOf, table } from "./measure.js";
import { linesOf, WORKLOADS } from "./workloads.js";

const WARM_UPS = 20;
const RUNS = 100;

export async function stream() {
  const lines = linesOf(WORKLOADS.sparse);
  timeArrivals(lines);
  const row = table("a new process", "first line only", "all groups", "with a journal");
  row("the 1,000 groups of `sparse`", ...(await timeCommand(lines)));
  const singles = linesOf({ lefts: 100_000, rights: 6, degree: 2, groups: 100_000 });
  row("100,000 single arrivals", ...(await timeCommand(singles)));
}

function timeArrivals([first, ...lines]) {
  const runs = Array.from({ length: WARM_UPS + RUNS }, (_, seed) =>
    timeRun(new Referee("binomial", JSON.parse(first), { seed }), lines),
  ).slice(WARM_UPS);
  const times = Float64Array.from(runs.flatMap((run) => [...run.arrivals])).sort();
  const whole = times.reduce((a, b) => a + b) / RUNS;
  const parsing = runs.reduce((all, run) => all + run.parsing, 0) / RUNS;
  const percentiles = [0.5, 0.99].map((share) => times[Math.floor(share * times.length)]);
  const row = table("median arrival", "99th percentile", "whole run", "`JSON.parse`");
  row(...[...percentiles, whole, parsing].map(duration));
}

function timeRun(referee, lines) {
  const arrivals = new Float64Array(lines.length);
  let parsing = 0;
  for (const [index, line] of lines.entries()) {
    const began = performance.now();
    const group = JSON.parse(line);
    const parsed = performance.now();
    referee.arrive(group);
    arrivals[index] = performance.now() - parsed;
    parsing += parsed - began;
  }
  return { arrivals, parsing };
}

async function timeCommand(lines) {
  const folder = mkdtempSync(join(tmpdir(), "groupmatch-bench-"));
  const journal = join(folder, "journal.jsonl");
  const timeOf = (sent, ...flags) =>
    quickestOf(() => {
      rmSync(journal, { force: true });
      const input = `${sent.join("\n")}\n`;
      const done = spawnSync(process.execPath, [COMMAND, "stream", ...flags], {
        input,
        maxBuffer: 2 ** 28,
      });
      if (done.status !== 0) throw new Error(String(done.stderr));
    });
  try {
    const times = [
      await timeOf(lines.slice(0, 1)),
      await timeOf(lines),
      await timeOf(lines, "--journal", journal),
    ];
    return times.map(duration);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
