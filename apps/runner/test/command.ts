import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll } from "vitest";
import { runInProcess } from "./in-process.ts";

export const ROOT = join(import.meta.dirname, "../../..");
export const COMMAND = join(ROOT, "apps/runner/dist/groupmatch.cjs");
export const example = (name) => join(ROOT, "examples", name);

/**
 * A scratch folder outside the checkout, and ways to run the command in it. `run` and `json` call its
 * source in this process. `start` and `spawned` start the built command.
 */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "groupmatch-test-"));
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  });
  const env = { ...process.env, TMPDIR: folder };

  /** Starts any program. `out` and `err` grow as it prints; `ended` gives its exit status. */
  function launch(program, args) {
    const child = spawn(program, args, { cwd: folder, env });
    const running = {
      child,
      out: "",
      err: "",
      ended: once(child, "close").then(([code, signal]) => code ?? signal),
    };
    child.stdout.setEncoding("utf8").on("data", (text) => {
      running.out += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      running.err += text;
    });
    child.stdin.on("error", () => {});
    children.push(child);
    return running;
  }

  const start = (...args) => launch(process.execPath, [COMMAND, ...args.map(String)]);

  /** For what outlives a run or ends its process: programs, connections and a user's slips. */
  const spawned = withJson(async (args, input = "") => {
    const running = start(...args);
    running.child.stdin.end(input);
    return { status: await running.ended, out: running.out, err: running.err };
  });
  const { run, json } = withJson((args, input = "") => runInProcess(folder, args, input));

  const path = (name) => join(folder, name);
  function write(name, text) {
    writeFileSync(path(name), text);
    return name;
  }
  return { folder, path, write, launch, start, run, json, spawned };
}

function withJson(run) {
  async function json(...args) {
    const { status, out, err } = await run([...args, "--json"]);
    if (status !== 0) throw new Error(`exit ${status}: ${err}`);
    return JSON.parse(out);
  }
  return { run, json };
}

/** Waits until `condition` holds. The test's own timeout ends a wait that never does. */
export async function until(condition) {
  while (!(await condition())) await sleep(10);
}

/** The first of these programs that is installed. Without one, it says which tests are skipped. */
export function installed(programs, tests) {
  const found = programs.find((program) => spawnSync(program, ["--version"]).status === 0);
  if (!found) {
    process.stderr.write(`Skipping the ${tests} tests: ${programs[0]} is not installed.\n`);
  }
  return found;
}
