import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, workspace } from "./command.ts";

const { folder, path, write, launch, run } = workspace();

/** Runs the command after `code` has run in its process. */
async function runAfter(code, args, input = "") {
  const preload = path(write("preload.cjs", code));
  const running = launch(process.execPath, ["--require", preload, COMMAND, ...args]);
  running.child.stdin.end(input);
  return { status: await running.ended, out: running.out, err: running.err };
}

/** Prints each sync and rename among the command's own output. */
const TRACE = `const fs = require("node:fs");
  const synced = (descriptor) => (fs.fstatSync(descriptor).isFile() ? "sync file" : "sync folder");
  for (const name of ["fsyncSync", "fdatasyncSync", "renameSync"]) {
    const real = fs[name];
    fs[name] = (...args) => {
      real(...args);
      process.stdout.write((name === "renameSync" ? "rename" : synced(args[0])) + "\\n");
    };
  }`;

test.each([
  ["whole", ""],
  ["torn", '{"arri'],
])("a %s journal is synced before a recovered decision is printed", async (name, tail) => {
  const args = ["stream", "--policy", "greedy", "--journal", `${name}.jsonl`];
  const group = '{"group":"g","left":{"x":{"a":2}}}\n';
  const first = await run(args, `{"right":["a"],"groups":2}\n${group}`);
  fs.appendFileSync(path(`${name}.jsonl`), tail);
  expect(first.out).toContain('"accepted"');
  expect((await runAfter(TRACE, args, group)).out).toBe(`sync file\nsync folder\n${first.out}`);
});

test("lines that wait together share one sync, which comes before any of their answers", async () => {
  const groups = Array.from(
    { length: 20 },
    (_, i) => `{"group":"g${i}","left":{"x${i}":{"a":2}}}\n`,
  );
  const input = `{"right":["a"],"groups":20}\n${groups.join("")}`;
  // With the clock stopped, no answer is ever overdue.
  const { out } = await runAfter(
    `${TRACE}; performance.now = () => 0`,
    ["stream", "--journal", "batch.jsonl"],
    input,
  );
  expect(out).toMatch(/^sync file\nsync folder\nsync file\n({"group".*\n){20}$/);
});

describe("a checkpoint", () => {
  const hunt = (file) => [
    "hunt",
    "--left",
    3,
    "--right",
    3,
    "--budget",
    50,
    "--workers",
    1,
    "--checkpoint",
    file,
  ];

  test("is synced, then renamed, and then its folder is synced", async () => {
    const { out } = await runAfter(TRACE, hunt("traced.json"));
    expect(out).toContain("sync file\nrename\nsync folder\n");
  });

  test("keeps a mode that the umask would cut", async () => {
    fs.chmodSync(path(write("shared.json", "")), 0o664);
    await runAfter("process.umask(0o077)", hunt("shared.json"));
    const { size, mode } = fs.statSync(path("shared.json"));
    expect([size > 0, mode & 0o777]).toEqual([true, 0o664]);
  });

  test("is written through a link, even to a file that is not there yet", async () => {
    fs.mkdirSync(path("links"));
    fs.symlinkSync("../target.json", path("links/link.json"));
    expect((await run(hunt("links/link.json"))).status).toBe(0);
    expect(fs.lstatSync(path("links/link.json")).isSymbolicLink()).toBe(true);
    expect(fs.statSync(path("target.json")).size).toBeGreaterThan(0);
  });

  test("is refused at once if its link leads into a missing folder", async () => {
    fs.symlinkSync("missing/target.json", path("astray.json"));
    expect(await run(hunt("astray.json"))).toMatchObject({ status: 2, out: "" });
  });

  test("is refused at once if it can be written but its folder cannot", async () => {
    fs.mkdirSync(path("locked"));
    fs.chmodSync(path(write("locked/hunt.json", "")), 0o666);
    fs.chmodSync(path("locked"), 0o555);
    fs.chmodSync(folder, 0o755);
    // Root may write anywhere. It steps down only for this folder, and can still load the command.
    const asUser = `const fs = require("node:fs");
      if (process.getuid() === 0) {
        const real = fs.openSync;
        fs.openSync = (file, ...rest) => {
          if (String(file).includes("locked")) process.seteuid(65534);
          try { return real(file, ...rest); } finally { process.seteuid(0); }
        };
      }`;
    const result = await runAfter(asUser, hunt("locked/hunt.json"));
    fs.chmodSync(path("locked"), 0o755);
    expect(result).toMatchObject({
      status: 2,
      out: "",
      err: expect.stringMatching(/denied.*folder/s),
    });
  });
});
