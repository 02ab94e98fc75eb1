import { Command, type CommandUnknownOpts } from "@commander-js/extra-typings";
import { exampleLine, hidePasswords, launcher } from "../terminal/command-line.ts";
import { VERSION } from "../version.ts";
import { COMMANDS } from "./commands.ts";

export function createProgram(): CommandUnknownOpts {
  const program = new Command(launcher())
    .description(
      "A workbench for online weighted bipartite matching with groups.\nWith no arguments it shows a short demonstration.",
    )
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(hidePasswords(message)) })
    .showHelpAfterError("(add --help for the usage and examples)")
    .addHelpText(
      "after",
      "\nA file is .gm, CSV, TSV, an .xlsx workbook, Parquet, an edge list, a matrix,\nMatrix Market, JSON, GraphML, GEXF, GML, KONECT, DIMACS or Pajek;\n- is standard input.\nExit status: 0 done, 1 a claim failed, 2 bad input, 130 interrupted.",
    );
  for (const { usage, about, flags, examples, load } of COMMANDS) {
    const command: CommandUnknownOpts = program.command(usage).description(about);
    for (const option of flags()) command.addOption(option);
    command.addHelpText("after", () => `\nExamples:\n${examples.map(exampleLine).join("\n")}`);
    command.action(async (...args: unknown[]) => (await load())(...(args as never[])));
  }
  return program;
}
