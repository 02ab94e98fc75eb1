import type { CommandName, Inputs } from "./commands.ts";

type Loaders = {
  readonly [Name in CommandName]: () => Promise<(...inputs: Inputs<Name>) => Promise<void>>;
};

/** Each handler is loaded on demand, so that a command pays only for what it uses. */
const LOADERS: Loaders = {
  solve: async () => (await import("../commands/solve.ts")).solveCommand,
  run: async () => (await import("../commands/run.ts")).runCommand,
  eval: async () => (await import("../commands/eval.ts")).evalCommand,
  compare: async () => (await import("../commands/compare.ts")).compareCommand,
  stress: async () => (await import("../commands/stress.ts")).stressCommand,
  hunt: async () => (await import("../commands/hunt.ts")).huntCommand,
  audit: async () => (await import("../commands/audit.ts")).auditCommand,
  sweep: async () => (await import("../commands/sweep.ts")).sweepCommand,
  stream: async () => (await import("../commands/stream.ts")).streamCommand,
  check: async () => (await import("../commands/check.ts")).checkCommand,
  test: async () => (await import("../commands/test.ts")).testCommand,
  fmt: async () => (await import("../commands/fmt.ts")).fmtCommand,
  convert: async () => (await import("../commands/convert.ts")).convertCommand,
  codegen: async () => (await import("../commands/codegen.ts")).codegenCommand,
  policies: async () => (await import("../commands/policies.ts")).policiesCommand,
  playground: async () => (await import("../commands/playground.ts")).playgroundCommand,
  worker: async () => (await import("../commands/worker.ts")).workerCommand,
  lsp: async () => (await import("../commands/lsp.ts")).lspCommand,
};

export async function handle<Name extends CommandName>(name: Name, inputs: Inputs<Name>) {
  await (await LOADERS[name]())(...inputs);
}
