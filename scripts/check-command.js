// Uses an installed command in each way that needs a file or a package from outside its bundle.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const examples = fileURLToPath(new URL("../examples", import.meta.url));

/** `folder` is the project that installed the command, and `dist` is the bundle's folder in its node_modules. */
export async function checkCommand(folder, dist) {
  const command = join(folder, "node_modules/.bin/groupmatch");
  const read = (...path) => readFileSync(join(folder, ...path), "utf8");
  function first(...args) {
    const options = { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] };
    const printed = execFileSync(command, [...args, "--workers", "2", "--json"], options);
    return JSON.parse(printed).results[0];
  }
  for (const file of ["office.gm", "policies/threshold.ts"]) {
    cpSync(join(examples, file), join(folder, file));
  }

  assert.equal(
    first("hunt", "--left", "4", "--right", "2", "--budget", "100000").proof,
    "meets-guarantee",
  );
  assert.equal(
    first("eval", "office.gm", "--policy", "policies/threshold.ts", "--report", "page.html").policy,
    "threshold",
  );
  assert.match(read("page.html"), /<svg/);
  assert.match(read("node_modules", dist, "LICENSES.txt"), /^commander /m);

  const program = join(examples, "policies/secretary.py");
  assert.equal(
    first("eval", "office.gm", "--policy", program, "--trials", "9").policy,
    "secretary",
  );
  await checkPlayground(folder, command);
}

async function checkPlayground(folder, command) {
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
