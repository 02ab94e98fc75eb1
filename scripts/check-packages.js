// Checks what a user would install with npm and with pnpm, in empty folders outside the checkout:
// the tarballs, and the command from a git URL, which holds the last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkCommand } from "./check-command.js";

const ADD = { npm: "npm install", pnpm: "pnpm add" };
const START = { npm: "npx groupmatch", pnpm: "pnpm exec groupmatch" };
const README_CLONE = "/path/to/groupmatch";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), "groupmatch-packages-"));
// pnpm keeps what it has built from a URL, so each run installs from a clone with a new path.
const clone = join(scratch, "groupmatch");
const libraries = fs.readdirSync(join(root, "packages"));
const env = {
  ...process.env,
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

/** Finds the README's paragraph of shell that installs with `manager` from `source`. */
function readmeLines(manager, source) {
  const readme = fs.readFileSync(join(root, "README.md"), "utf8");
  const lines = [...readme.matchAll(/^```sh\n(.*?)^```$/gms)]
    .flatMap(([, block]) => block.split("\n\n"))
    .find((text) => text.includes(ADD[manager]) && text.includes(source));
  assert(lines, `The README has no "${ADD[manager]}" from ${source}.`);
  return lines;
}

/** Runs lines of shell in a new project, with this run's clone for the README's, and returns its folder. */
function install(manager, what, lines) {
  console.log(`Installing ${what} with ${manager}`);
  const folder = fs.mkdtempSync(join(scratch, `${manager}-`));
  fs.writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "bash", "-ec", lines.replaceAll(README_CLONE, clone));
  return folder;
}

function installTarballs(manager, names) {
  const tarballs = names.map((name) => `${README_CLONE}/tarballs/groupmatch-${name}-*.tgz`);
  return install(manager, names.join(", "), `${ADD[manager]} ${tarballs.join(" ")}`);
}

function checkImport(folder, name) {
  run(folder, process.execPath, "--input-type=module", "-e", `import "@groupmatch/${name}"`);
}

/** Checks that the last of `names` loads with only the others beside it, and pulls in none of `unwanted`. */
function checkAlone(manager, names, unwanted) {
  const folder = installTarballs(manager, names);
  // pnpm links the dependencies of dependencies into a folder of its own.
  const modules = manager === "pnpm" ? "node_modules/.pnpm/node_modules" : "node_modules";
  for (const name of unwanted) {
    assert(!fs.existsSync(join(folder, modules, name)), `${names.at(-1)} pulls in ${name}`);
  }
  checkImport(folder, names.at(-1));
}

function checkLibraries(manager) {
  const folder = installTarballs(manager, libraries);
  fs.copyFileSync(join(root, "scripts/consumer/program.ts"), join(folder, "program.ts"));
  run(folder, "tsc", "--strict", "--module", "nodenext", "--target", "es2023", "program.ts");
  assert.equal(run(folder, process.execPath, "program.js"), "all packages work\n");
}

// pnpm fetches a sibling from the registry unless it is a peer. The peer's range is "*", because
// changesets makes a major release of any package whose peer leaves its range. The range that npm
// enforces is the one in `dependencies`.
function checkPeers(folder) {
  const manifest = JSON.parse(fs.readFileSync(join(root, folder, "package.json"), "utf8"));
  for (const name of Object.keys(manifest.dependencies)) {
    if (!name.startsWith("@groupmatch/")) continue;
    const remedy = `Add "${name}": "*" to the peerDependencies of ${folder}.`;
    assert.equal(manifest.peerDependencies?.[name], "*", remedy);
  }
}

function pack(folder) {
  const destination = join(clone, "tarballs");
  const packed = run(
    join(root, folder),
    "pnpm",
    "pack",
    "--json",
    "--pack-destination",
    destination,
  );
  run(root, "publint", "run", JSON.parse(packed).filename, "--strict");
}

async function checkInstalls(manager) {
  checkAlone(manager, ["core"], ["chevrotain", "csv-parse", "assemblyscript"]);
  checkAlone(manager, ["core", "dsl"], ["ts-morph", "typescript"]);
  checkAlone(manager, ["core", "jobs"], ["bullmq", "piscina"]);
  const subset = install(manager, "the README's libraries", readmeLines(manager, "tarballs/"));
  checkImport(subset, "evaluate");
  checkLibraries(manager);
  await checkCommand(installTarballs(manager, ["runner"]), "@groupmatch/runner/dist");
  const fromGit = install(manager, "the command from git", readmeLines(manager, "git+file:"));
  await checkCommand(fromGit, "groupmatch/apps/runner/dist");
  // The commands that groupmatch prints must start in a way that works in this project.
  const [starter, ...words] = START[manager].split(" ");
  assert(run(fromGit, starter, ...words, "--help").startsWith(`Usage: ${START[manager]} `));
}

try {
  run(root, "git", "clone", "--quiet", root, clone);
  for (const folder of [...libraries.map((name) => `packages/${name}`), "apps/runner"]) {
    checkPeers(folder);
    pack(folder);
  }
  for (const manager of Object.keys(ADD)) await checkInstalls(manager);
  console.log("Every package installs and works.");
} catch (error) {
  console.error(error.message, error.stdout ?? "");
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
