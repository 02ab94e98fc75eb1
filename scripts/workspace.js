// Runs a task of the workspace on a machine that has only Node and npm: installs when the lockfile
// has changed, builds through turbo's cache, and keeps standard output for the task itself.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");
const manifest = JSON.parse(read("package.json"));
const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
};

function run(command, args, options = {}) {
  // On Windows the tools are .cmd shims, which only a shell can start.
  const shell = process.platform === "win32" && command !== process.execPath;
  const done = spawnSync(command, args, { cwd: root, env, stdio: "inherit", shell, ...options });
  if (done.status === 0) return;
  if (done.error) console.error(`Could not run ${command}: ${done.error.message}`);
  process.stderr.write(`${done.stdout ?? ""}${done.stderr ?? ""}`);
  process.exit(done.signal === "SIGINT" ? 130 : (done.status ?? 1));
}

const quietly = { stdio: ["ignore", "pipe", "pipe"], maxBuffer: 2 ** 28 };

function install() {
  if (read("pnpm-lock.yaml") === read("node_modules/.pnpm/lock.yaml")) return;
  console.error("Setting up. The first run installs and builds, which takes about half a minute.");
  const pnpm = ["--yes", manifest.packageManager, "install", "--frozen-lockfile", "--prod=false"];
  run("npx", [...pnpm, "--config.confirmModulesPurge=false"], quietly);
}

const build = () => run("turbo", ["run", "build", "--output-logs=errors-only"], quietly);

function test(tags, args) {
  build();
  run("vitest", ["run", `--tags-filter=${tags}`, ...args]);
}

const tasks = {
  build,
  start(args) {
    build();
    // The command answers Ctrl-C itself; this process only has to outlive it.
    process.on("SIGINT", () => {});
    const cwd = process.env.INIT_CWD ?? process.cwd();
    run(process.execPath, [join(root, manifest.bin.groupmatch), ...args], { cwd });
  },
  test: (args) => test("!long", args),
  "test-long": (args) => test("long", args),
  lint(args) {
    run("biome", ["check", "--error-on-warnings", ...args]);
    run("knip", []);
  },
  typecheck: () => run("turbo", ["run", "typecheck", "--output-logs=errors-only"]),
  api(args) {
    build();
    run(process.execPath, ["scripts/api-report.js", ...args]);
  },
  bench(args) {
    build();
    run(process.execPath, ["bench/bench.js", ...args]);
  },
  "check-packages"() {
    build();
    run(process.execPath, ["scripts/check-packages.js"]);
  },
  "pack-all"() {
    build();
    const packages = ["--filter", "./packages/*", "--filter", "./apps/runner"];
    run("pnpm", [...packages, "pack", "--pack-destination", join(root, "tarballs")], quietly);
    console.log("The tarballs are in tarballs/.");
  },
  "pack-extension"() {
    build();
    run(process.execPath, ["apps/vscode/pack.js", "groupmatch.vsix"]);
  },
  // To install from git, npm calls `prepare`. pnpm installs the workspace and then calls `prepack`.
  prepare: build,
  prepack: build,
  changeset: (args) => run("changeset", args),
};

const [task, ...args] = process.argv.slice(2);
// pnpm calls `prepare` too, in the middle of every install, even one that this script starts.
const isNested = task === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm");
if (!isNested) {
  install();
  tasks[task](args);
}
