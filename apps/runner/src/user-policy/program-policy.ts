import { basename, extname } from "node:path";
import { printable } from "@groupmatch/core";
import { type Arrival, type Decision, definePolicy, type Policy } from "@groupmatch/policies";
import { CODE, type DefinitionWithCode, jsonLine, Violation } from "@groupmatch/policies/internal";
import { ProgramChannel } from "./program-channel.ts";
import type { PolicySource, ProgramFile } from "./source.ts";

const ROUND_TRIP_WORK = 1e5;
const LONGEST_QUOTE = 200;
const REPLY_FORM =
  'answer each group with one line, such as {"accepted": [{"left": "x", "right": "a"}]}';

/** Makes a policy of a program that speaks JSON Lines. One process serves all runs of this thread. */
export function programPolicy({
  path,
  file,
  stepLimit,
  numbers,
  hash,
}: PolicySource & ProgramFile): Policy {
  const command = path.endsWith(".py") ? ["python3", path] : [path];
  let channel: ProgramChannel | undefined;
  let lowerLimit = Infinity;
  /** The first reply took this many seconds. A new process gets that much on top of `lowerLimit` for its first reply. */
  let startUp = Infinity;

  /** `opening` needs no reply, so it travels with a run's first group, or with a new process's. */
  function ask(opening: string, arrival: Arrival, onClock: boolean): Decision {
    try {
      const isFirst = arrival.step === 1 || !channel;
      const seconds = Math.min(stepLimit, lowerLimit + (channel ? 0 : startUp));
      channel ??= new ProgramChannel(command);
      const began = performance.now();
      const reply = channel.ask(`${isFirst ? opening : ""}${lineOf(arrival, onClock)}\n`, seconds);
      if (startUp === Infinity) startUp = (performance.now() - began) / 1e3;
      return toDecision(reply);
    } catch (error) {
      // The program is ended, since its later lines could be taken for the answers to other questions.
      channel?.close();
      channel = undefined;
      throw error instanceof Violation ? Object.assign(error, { place: { file } }) : error;
    }
  }

  const definition: DefinitionWithCode = {
    [CODE]: {
      numbers,
      file,
      isProgram: true,
      lowerStepLimit(seconds) {
        lowerLimit = seconds;
      },
    },
    revision: hash,
    name: basename(path, extname(path)).replaceAll(":", "-"),
    summary: `The program ${file}`,
    decisionWork: ROUND_TRIP_WORK,
    start(setting) {
      const { right, random, capacityOf, onClock = false, demand } = setting;
      const told = onClock ? { horizon: setting.clock.horizon } : { groups: setting.groups };
      // The seed has 32 bits, which every language's generator takes.
      const seed = Math.floor(random.uniform() * 2 ** 32);
      const capacity = Object.fromEntries(
        right.filter((name) => capacityOf(name) > 1).map((name) => [name, capacityOf(name)]),
      );
      const opening = `${jsonLine({ run: { right, capacity, ...told, seed, demand } })}\n`;
      return (arrival) => ask(opening, arrival, onClock);
    },
  };
  return definePolicy(definition);
}

function lineOf(arrival: Arrival, onClock: boolean): string {
  const { group, step, progress, line, edges, isFree } = arrival;
  const time = onClock ? arrival.time : undefined;
  const left: Record<string, Record<string, number>> = Object.create(null);
  for (const name of arrival.left) left[name] = Object.create(null);
  for (const edge of edges) left[edge.left][edge.right] = edge.weight;
  const free = [...new Set(edges.map((edge) => edge.right))].filter(isFree);
  const seatsLeft = Object.fromEntries(free.map((right) => [right, arrival.seatsLeft(right)]));
  return jsonLine({ group, step, progress, time, line, left, free, seatsLeft });
}

function toDecision(line: string): Decision & { reply?: string } {
  const reply = printable(line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line);
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    const advice = `${REPLY_FORM}, and log to standard error`;
    throw new Violation(`replied \`${reply}\`, which is not JSON`, { advice });
  }
  if (value === "skip") return value;
  const { accepted, blocked } = Object(value);
  if (Array.isArray(accepted)) return { accepted, blocked, reply };
  throw new Violation(`replied \`${reply}\`, which has no list "accepted"`, { advice: REPLY_FORM });
}
