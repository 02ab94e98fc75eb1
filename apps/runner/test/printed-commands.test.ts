// Each command that groupmatch prints goes to a shell unchanged, in each way of starting groupmatch.
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, workspace } from "./command.ts";

const { path, write, launch } = workspace();

// These tests use a copy of the clone whose build does nothing, since other tests are using the real one's files.
for (const part of ["package.json", "scripts", "apps/runner/dist"]) {
  cpSync(join(ROOT, part), path(`a clone/${part}`), { recursive: true });
}
cpSync(join(ROOT, "apps/runner/dist/examples"), path("a clone/examples"), { recursive: true });
write("a clone/examples/package.json", "{}");
symlinkSync(join(ROOT, "apps/runner/node_modules"), path("a clone/apps/runner/node_modules"));
for (const folder of ["bin", "home", "project/node_modules/.bin"]) {
  mkdirSync(path(folder), { recursive: true });
}
chmodSync(path(write("bin/turbo", "#!/bin/sh\n")), 0o755);
mkdirSync(path("a clone/node_modules"));
symlinkSync(path("bin"), path("a clone/node_modules/.bin"));
write("project/package.json", "{}");
for (const link of ["bin/groupmatch", "project/node_modules/.bin/groupmatch"]) {
  symlinkSync(path("a clone/apps/runner/dist/groupmatch.cjs"), path(link));
}

describe.each([
  ["home", "groupmatch"],
  ["project", "npx groupmatch"],
  ["a clone", "npm start -s --"],
  ["a clone/examples", "npm start -s --prefix .. --"],
])("in %s, after %s", { tags: "long" }, (folder, start) => {
  const read = (name) => readFileSync(path(`${folder}/${name}`), "utf8");
  async function shell(line, status = 0) {
    const setting = `export npm_config_offline=true PATH="$PWD/bin:$PATH"; cd '${folder}'`;
    const running = launch("sh", ["-c", `${setting}; ${line}`]);
    running.child.stdin.end();
    expect(await running.ended, `${line}\n${running.err}`).toBe(status);
    return running;
  }
  function printed(text, command) {
    expect(text).toContain(`${start} ${command} `);
    return text.slice(text.indexOf(`${start} ${command} `)).split(/\n|<\//)[0];
  }
  write(`${folder}/two.gm`, "right r\nleft a { r: 1 }\nleft b { r: 2 }\n");

  test("an example of the help finds its file, and prints nothing but its result", async () => {
    const [, examples] = (await shell(`${start} solve --help`)).out.split("Examples:");
    const { out } = await shell(printed(examples, "solve"));
    expect(out).toMatch(/^left /);
  });

  test("a witness and a report hold their commands, and the JSON holds the plain one", async () => {
    const { out } = await shell(`${start} hunt two.gm --out 1.gm --report 1.html --json`);
    expect(JSON.parse(out).results[0].command).toMatch(/^groupmatch hunt two.gm /);
    await shell(`${printed(read("1.gm"), "hunt")} --out 2.gm`);
    expect(read("2.gm")).toBe(read("1.gm"));
    await shell(printed(read("1.html").replace(/<\/?span>/g, ""), "hunt"));
  });

  test("a fault's file replays it, with the same step limit", async () => {
    write(`${folder}/stuck`, "#!/bin/sh\nsleep 5\n");
    chmodSync(path(`${folder}/stuck`), 0o755);
    const { err } = await shell(`${start} run two.gm --policy ./stuck --step-limit 0.2`, 2);
    const replay = printed(readFileSync(/saved as (\S+)/.exec(err)[1], "utf8"), "run");
    expect((await shell(replay, 2)).err.split("\n")[0]).toBe(err.split("\n")[0]);
  });
});
