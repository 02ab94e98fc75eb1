// Checks what a user would install: the tarballs in empty folders outside the checkout, and the
// command from a git URL, which holds the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), "groupmatch-packages-"));
const libraries = fs.readdirSync(join(root, "packages"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
const tarball = (name) => join(scratch, `${name}.tgz`);

function install(name, ...sources) {
  console.log(`Installing ${name}`);
  const folder = join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...sources);
  return folder;
}

function checkAlone(names, unwanted) {
  const folder = install(names.at(-1), ...names.map(tarball));
  for (const name of unwanted) {
    assert(!fs.existsSync(join(folder, "node_modules", name)), `${names.at(-1)} pulls in ${name}`);
  }
  run(
    folder,
    process.execPath,
    "--input-type=module",
    "-e",
    `import "@groupmatch/${names.at(-1)}"`,
  );
}

function checkLibraries() {
  const folder = install("libraries", ...libraries.map(tarball));
  fs.copyFileSync(join(root, "scripts/consumer/program.ts"), join(folder, "program.ts"));
  run(folder, "tsc", "--strict", "--module", "nodenext", "--target", "es2023", "program.ts");
  assert.equal(run(folder, process.execPath, "program.js"), "all packages work\n");
}

async function checkCommand(name, source) {
  const folder = install(name, source);
  const command = join(folder, "node_modules/.bin/groupmatch");
  for (const file of ["office.gm", "policies/threshold.ts"]) {
    fs.cpSync(join(root, "examples", file), join(folder, file));
  }
  const first = (...args) =>
    JSON.parse(run(folder, command, ...args, "--workers", "2", "--json")).results[0];
  assert.equal(
    first("hunt", "--left", "4", "--right", "2", "--budget", "100000").proof,
    "meets-guarantee",
  );
  assert.equal(
    first("eval", "office.gm", "--policy", "policies/threshold.ts", "--report", "page.html").policy,
    "threshold",
  );
  assert.match(fs.readFileSync(join(folder, "page.html"), "utf8"), /<svg/);
  const bundle = fs.realpathSync(command);
  assert.match(fs.readFileSync(join(bundle, "../LICENSES.txt"), "utf8"), /^commander /m);

  const program = join(root, "examples/policies/secretary.py");
  assert.equal(
    first("eval", "office.gm", "--policy", program, "--trials", "9").policy,
    "secretary",
  );

  const server = spawn(command, ["playground", "--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [address] = /http:\S+/.exec(
      await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) }),
    );
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text());
    assert.equal((await fetch(new URL(script, address))).status, 200);
    assert.match(await (await fetch(new URL("LICENSES.txt", address))).text(), /^chevrotain /m);
  } finally {
    server.kill();
  }
}

try {
  for (const folder of [...libraries.map((name) => `packages/${name}`), "apps/runner"]) {
    const file = tarball(folder.split("/")[1]);
    run(join(root, folder), "pnpm", "pack", "--out", file);
    run(root, "publint", "run", file, "--strict");
  }
  checkAlone(["core"], ["chevrotain", "csv-parse", "assemblyscript"]);
  checkAlone(["core", "dsl"], ["ts-morph", "typescript"]);
  checkLibraries();
  await checkCommand("command-from-tarball", tarball("runner"));
  await checkCommand("command-from-git", `git+${pathToFileURL(root)}`);
  console.log("Every package installs and works.");
} catch (error) {
  console.error(error.message, error.stdout ?? "");
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
