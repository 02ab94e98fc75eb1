import { InputError } from "@groupmatch/core";
import { PolicyError } from "@groupmatch/policies";
import { argumentsFor, commandLine, orderToReplay } from "../terminal/command-line.ts";
import { note } from "../terminal/output.ts";
import { writeText } from "./files.ts";
import { latestInstance } from "./load-instance.ts";
import { instanceText, rescuePath } from "./save-instance.ts";

/** Saves the instance on which a policy failed, under the command that makes it fail again. */
export async function saveReplay(error: InputError): Promise<void> {
  if (!(error instanceof PolicyError)) return;
  const { instance = latestInstance(), policy, spec = policy, seed, order } = error.fault;
  if (!instance) return;
  const seeding = seed === undefined ? [] : ["--seed", String(seed)];
  const flags = [
    "--policy",
    spec,
    ...seeding,
    ...argumentsFor("--step-limit"),
    ...process.argv.filter((word) => word === "--on-clock"),
  ];
  const { text } = await instanceText(instance, "gm");
  const textAt = (path: string) =>
    `# Replay: ${commandLine(["run", path, ...flags, "--order", orderToReplay(order, instance.demand !== undefined)])}\n${text}`;
  try {
    const saved = rescuePath("fault.gm");
    writeText(saved, textAt(saved));
    note(`  = on the instance saved as ${saved} (its first line has the command)`);
  } catch (failure) {
    if (!(failure instanceof InputError)) throw failure;
    process.stderr.write(`  = on this instance:\n${textAt("fault.gm")}`);
  }
}
