import { Command, type CommandUnknownOpts } from "@commander-js/extra-typings";
import { exampleLine, hidePasswords, launcher } from "../terminal/command-line.ts";
import { VERSION } from "../version.ts";
import { COMMANDS, type CommandName, type Inputs } from "./commands.ts";
import { handle } from "./handlers.ts";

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
  for (const name of Object.keys(COMMANDS) as CommandName[]) {
    const { args, about, flags, examples } = COMMANDS[name];
    const command: CommandUnknownOpts = program
      .command(`${name} ${args}`.trim())
      .description(about);
    for (const option of flags()) command.addOption(option);
    command.addHelpText("after", () => `\nExamples:\n${examples.map(exampleLine).join("\n")}`);
    // Commander has parsed these by the same declarations that give them their types.
    command.action(() =>
      handle(name, [...command.processedArgs, command.opts()] as Inputs<typeof name>),
    );
  }
  return program;
}
