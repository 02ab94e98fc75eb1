import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { COMMAND, duration, millisecondsOf, table } from "./measure.js";

const EXAMPLES = fileURLToPath(new URL("../examples", import.meta.url));
const GROUPS = 20;
const [FEW, MANY] = [100, 3100];

/** A decision of the Python example, from a short and a long command, so that start-up cancels. */
export async function programs() {
  const timeOf = (trials, flags) =>
    millisecondsOf(() => {
      const args = ["eval", "ties.gm", "--set", `n=${GROUPS}`, "--policy", "policies/secretary.py"];
      const done = spawnSync(process.execPath, [COMMAND, ...args, "--trials", trials, ...flags], {
        cwd: EXAMPLES,
      });
      if (done.status !== 0) throw new Error(String(done.stderr));
    });
  const times = [];
  for (const flags of [["--workers", 1], []]) {
    times.push(((await timeOf(MANY, flags)) - (await timeOf(FEW, flags))) / (MANY - FEW) / GROUPS);
  }
  table("a program", "one worker", "by default")("a decision", ...times.map(duration));
}
