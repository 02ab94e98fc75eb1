import { expect, test } from "vitest";
import { example, workspace } from "./command.ts";

const { run, write, spawned } = workspace();
const office = example("office.gm");
const boast = write(
  "boast.js",
  'export default { name: "boast", guarantee: () => 0.5, start: () => () => "skip" };',
);
const stateOfProcess = () => [
  [process.argv, process.cwd(), process.env.TMPDIR, process.exitCode, process.stdout.write],
  ["SIGINT", "SIGTERM", "uncaughtException"].map((event) => process.listeners(event)),
];

test.each([
  [0, ["hunt", office, "--workers", 2]],
  [1, ["eval", office, "--policy", boast]],
  [2, ["solve", "-", "--format", "gm"]],
  [2, ["evl"]],
])(
  "run %# in process does as the built command does, and leaves no trace",
  async (status, args) => {
    const [before, input] = [stateOfProcess(), "left x { y: 1 }"];
    const result = await run(args, input);
    expect([result.status, stateOfProcess()]).toEqual([status, before]);
    expect(result).toEqual(await spawned.run(args, input));
  },
);
