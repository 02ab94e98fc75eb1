import type { Report } from "@groupmatch/report";
import { argumentsWithout, commandLine } from "../terminal/command-line.ts";
import { note } from "../terminal/output.ts";
import { refuseOverwrite, writeText } from "./files.ts";

/** Writes the page or the figure that `--report` asks for. Call it after the results are printed. */
export async function writeReport(file: string | undefined, report: Report): Promise<void> {
  if (file === undefined) return;
  // Any other word of the command may be a file that it reads.
  for (const word of argumentsWithout(["--report"]).slice(1)) refuseOverwrite(word, file);
  const { figureOf, renderReport } = await import("@groupmatch/report");
  const command = commandLine(
    argumentsWithout(["--report", "--queue", "--workers"], ["--json", "--csv"]),
  );
  writeText(
    file,
    /\.svg$/i.test(file) ? figureOf(report).svg : renderReport({ ...report, command }),
  );
  note(`wrote ${file}`);
}
