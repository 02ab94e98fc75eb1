// A sweep over the guard ends with one choice of policy, and the command that deploys it.
import { outcomeOf, type PackedInstance } from "@groupmatch/core";
import {
  bestRow,
  type Recommendation,
  recommend,
  type ScoringOptions,
  type SweepRow,
} from "@groupmatch/evaluate";
import { factsOf, guard, type Policy } from "@groupmatch/policies";
import { jsonLine, liveSettingOf, printPolicy } from "@groupmatch/policies/internal";
import {
  counted,
  intervalText,
  ratioText,
  remarksOn,
  shareText,
} from "@groupmatch/report/internal";
import { type CommonFlags, reading } from "../cli/flags.ts";
import { loggedOrderOf } from "../io/given-order.ts";
import type { Loaded } from "../io/load-instance.ts";
import { argumentsFor, commandLine } from "../terminal/command-line.ts";
import { withProgress } from "../terminal/progress.ts";
import { descriptionOf } from "../user-policy/source.ts";
import { adviceOn } from "./advice.ts";

interface Swept {
  readonly loaded: Loaded;
  readonly instance: PackedInstance;
  readonly advisors: readonly Policy[];
  /** Each item holds the rows of the advisor at the same index. */
  readonly sweeps: readonly SweepRow[][];
}

/** A stream's first line is shown only up to this length, since a longer one would push the table out of view. */
const LONGEST_SHOWN = 1000;

/** Chooses a policy to deploy. The policy keeps `--guarantee`, or else the highest guarantee that was swept. */
export async function chooseDeployment(
  { loaded, instance, advisors, sweeps }: Swept,
  flags: CommonFlags & { readonly guarantee?: number },
  options: ScoringOptions,
) {
  const rows = sweeps.flat();
  const wanted = flags.guarantee ?? Math.max(...rows.map((row) => row.value));
  // Stronger guards are candidates too, since one can earn more where an advisor gives seats away too soon.
  const more = advisors.flatMap((advisor, i) => {
    const best = bestRow(sweeps[i], wanted);
    return best ? guard(advisor, { guarantee: best.value }) : [];
  });
  const choice = await withProgress("choosing", (onProgress) =>
    recommend(instance, { guarantee: wanted, advisors, others: more }, { ...options, onProgress }),
  );
  if (!choice) {
    const cause =
      flags.order === undefined ? [] : ["A guarantee needs a random order: leave out --order."];
    return { json: null, lines: [adviceOn(null, rows, "guard", wanted), ...cause] };
  }

  const words = streamArguments(choice.policy, flags);
  const arrivals = (flags.onClock && loggedOrderOf(loaded)) || instance.arrivals;
  const firstLine = jsonLine(
    liveSettingOf(outcomeOf({ ...instance, arrivals }), flags.onClock === true),
  );
  const opening =
    firstLine.length <= LONGEST_SHOWN
      ? ["For a run like this one, the first line of its input is:", `  ${firstLine}`]
      : ["The first line of its input is long: --json has it, and convert --to stream writes it."];
  const lines = [
    ...choiceLines(choice, wanted, instance),
    ...opening,
    "To deploy it:",
    `  ${commandLine(words)}`,
  ];
  return { json: { ...choice.score, command: commandLine(words, "groupmatch"), firstLine }, lines };
}

function choiceLines(
  { policy, score, choices }: Recommendation,
  wanted: number,
  instance: PackedInstance,
): string[] {
  const how =
    score.method === "exact"
      ? "exact"
      : `${intervalText(score)} on ${counted(score.trials, "fresh trial")}`;
  const among =
    choices.length === 1
      ? `The only choice that guarantees ${wanted}`
      : `The best of ${choices.length} choices that guarantee ${wanted}`;
  const anyInstance = {
    ...factsOf(instance),
    bursts: undefined,
    singleArrivals: false,
    vertexWeighted: false,
  };
  return [
    `${among} is ${policy.name}: ratio ${ratioText(score)} (${how}), guarantee ${shareText(score.guarantee)}.`,
    ...(policy.guarantee(anyInstance) === null
      ? ["That guarantee rests on the shape of this instance, so live input must keep to it."]
      : []),
    ...(instance.graph.capacity && !choices.some(({ definition }) => definition.name === "paced")
      ? [
          "paced guarantees less here. More seats raise its guarantee, and so do smaller groups, as from a shorter --window.",
        ]
      : []),
    ...remarksOn([{ ...score, trials: 0 }]),
  ];
}

function streamArguments(policy: Policy, { history, capacity }: CommonFlags): string[] {
  const { name, settings, playing, origin } = descriptionOf(policy);
  const valued = (flag: string, value: unknown) =>
    value === undefined ? [] : [flag, String(value)];
  const historyFlags = reading("").flatMap(({ long = "", required }) =>
    required ? argumentsFor(long) : process.argv.filter((word) => word === long),
  );
  return [
    ...["stream", "--policy", printPolicy({ name: origin?.file ?? name, settings })],
    ...valued("--guard", playing?.guard?.guarantee),
    ...valued("--guard-start", playing?.guard?.start),
    ...(origin?.history ? [...valued("--history", history), ...historyFlags] : []),
    ...valued("--capacity", capacity),
    ...(origin?.source ? argumentsFor("--step-limit") : []),
    ...["--journal", "decisions.journal"],
  ];
}
