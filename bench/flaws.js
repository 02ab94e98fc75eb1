// How many flawed policies a stress test catches with its defaults. Each policy in flawed/ claims
// 0.36. One with an instance beside it is flawed, and that instance shows it; the others are sound.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { duration, table } from "./measure.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const COMMAND = path("../apps/runner/dist/groupmatch.cjs");

export function flaws() {
  const row = table("policy", "it is", "verdict", "ratio", "attack", "time");
  for (const file of readdirSync(path("flawed")).filter((name) => name.endsWith(".js"))) {
    const policy = path(`flawed/${file}`);
    const args = [COMMAND, "stress", "--policy", policy, "--at-least", "0.36", "--json"];
    const began = performance.now();
    const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
    const [{ holds, ratio, attack }] = JSON.parse(stdout).results;
    const truth = existsSync(policy.replace(/js$/, "gm")) ? "flawed" : "sound";
    const verdict = holds ? "not broken" : "broken";
    row(file, truth, verdict, ratio.toFixed(3), attack, duration(performance.now() - began));
  }
}
