import { type PackedInstance, refuse } from "@groupmatch/core";
import { WRITE_FORMATS } from "@groupmatch/formats";
import type { Flags } from "../cli/commands.ts";
import type { CommonFlags } from "../cli/flags.ts";
import { refuseOverwrite, writeText } from "../io/files.ts";
import { inGivenOrder } from "../io/given-order.ts";
import { loadProgram, printNotes } from "../io/load-instance.ts";
import { formatOf, instanceText } from "../io/save-instance.ts";
import { oneInstance } from "../io/subject.ts";
import { sayJson } from "../terminal/output.ts";

export async function convertCommand(
  input: string,
  output: string,
  flags: Flags<"convert">,
): Promise<void> {
  const format = flags.to ?? formatOf(output) ?? (output === "-" ? "gm" : undefined);
  if (!format) {
    refuse(
      "unknown-format",
      `the ending of ${output} names no format to write`,
      `use --to, or one of: gm, ${WRITE_FORMATS.join(", ")}, stream`,
    );
  }
  refuseOverwrite(input, output);
  if (format !== "stream" && (flags.onClock || flags.seed !== undefined)) {
    refuse("bad-option", "--on-clock and --seed apply only to a stream", "add --to stream");
  }
  const loaded = await loadProgram(input, flags);
  const { parameters, expectations } = loaded;
  const instance = inGivenOrder(loaded, flags);
  const { text, notes } =
    format === "stream"
      ? await streamText(oneInstance(instance, flags.seed), flags)
      : await instanceText(withoutTimes(instance), format);
  if (parameters.size > 0) {
    notes.push(
      `${output} holds the instance at the present values of ${[...parameters.keys()].join(", ")}, not the family`,
    );
  }
  if (instance.demand?.inOrder && format !== "stream") {
    notes.push(`${output} cannot say that the demand comes in order; give --order file with it`);
  }
  if (expectations.length > 0) notes.push("the `expect` lines were left out");
  writeText(output, text);
  printNotes(notes);
  if (flags.json && output !== "-") sayJson({ file: output, format, notes });
}

async function streamText(instance: PackedInstance, { seed = 1, onClock = false }: CommonFlags) {
  const { asLiveInput, jsonLine } = await import("@groupmatch/policies/internal");
  const lines = Array.from(asLiveInput(instance, seed, onClock), (line) => `${jsonLine(line)}\n`);
  return { text: lines.join(""), notes: [] as string[] };
}

/** Drops the time of each arrival from given orders, since no format but a stream can hold those times. */
function withoutTimes(instance: PackedInstance): PackedInstance {
  const { arrivals } = instance;
  return arrivals.kind === "orders"
    ? { ...instance, arrivals: { kind: "orders", orders: arrivals.orders } }
    : instance;
}
