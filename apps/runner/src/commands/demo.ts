import { hunt } from "@groupmatch/adversary";
import { countText, sizeText } from "@groupmatch/report/internal";
import { threadExecutor } from "../executors/thread-executor.ts";
import { loadProgram } from "../io/load-instance.ts";
import { shipped } from "../shipped.ts";
import { exampleLine } from "../terminal/command-line.ts";
import { say, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

const EXAMPLE = "examples/hubs.gm";

/** The point of the paper: groups break an older guarantee, and leave the paper's standing. */
export async function demo(): Promise<void> {
  const { instance } = await loadProgram(shipped(EXAMPLE), {
    set: ["hubs=2", "spokes=5", "teams=false"],
  });
  say(
    `${EXAMPLE}, with every vertex arriving alone:`,
    `${sizeText(instance)}.`,
    "An adversary now tries every way to group them.",
    "",
  );
  const find = (policy: string) =>
    withProgress(policy, (onProgress) =>
      hunt(instance, policy, {
        strategy: "exhaustive",
        executor: threadExecutor(),
        onProgress: (done) => onProgress(done),
      }),
    );
  const [older, papers] = [await find("sample-and-price"), await find("binomial")];

  const side = (ratio: number, bound: number) => (ratio < bound ? "below" : "above");
  const rows = [
    [
      older.policy,
      older.startRatio.toFixed(4),
      older.ratio.toFixed(4),
      `${side(older.ratio, 1 / 8)} its 1/8 for single arrivals`,
    ],
    [
      papers.policy,
      papers.startRatio.toFixed(4),
      papers.ratio.toFixed(4),
      `${side(papers.ratio, 1 / Math.E)} 1/e = 0.3679, which no grouping can break`,
    ],
  ];
  say(
    ...table([["policy", "alone", "worst grouping", ""], ...rows], "  "),
    "",
    `These are exact shares of the best possible weight, over all ${countText(older.evaluations)} groupings.`,
    "The worst for sample-and-price:",
    ...older.grouping.map((group) => `  {${group.join(", ")}}`),
    "",
    "Try next:",
    exampleLine(`eval ${EXAMPLE}`),
    exampleLine("hunt --left 8 --right 8 --groups 5 --policy sample-greedy"),
    exampleLine("playground"),
    exampleLine("--help"),
  );
}
