// Runs the manual. A block with a file name is saved, a `console` block's commands must print the
// lines shown, a bare `gm` block must compile, and a bare `js` block must print its `// →` comments.
// So must a bare `ts` block in a package's README, once it has passed strict TypeScript.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { check } from "@groupmatch/dsl";
import { expect, test } from "vitest";
import { COMMAND, ROOT, workspace } from "./command.ts";

const { path, write, launch, run } = workspace();
const libraries = readdirSync(join(ROOT, "packages"));
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...libraries.map((name) => `packages/${name}/README.md`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

mkdirSync(path("node_modules/@groupmatch"), { recursive: true });
for (const name of libraries) {
  symlinkSync(join(ROOT, "packages", name), path(`node_modules/@groupmatch/${name}`));
}
symlinkSync(join(ROOT, "packages/core/node_modules/graphology"), path("node_modules/graphology"));
cpSync(join(ROOT, "examples"), path("examples"), {
  recursive: true,
  filter: (file) => !file.endsWith("node_modules"),
});
chmodSync(
  path(write("groupmatch", `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`)),
  0o755,
);

async function expectOutput(command, lines) {
  const running = launch("sh", ["-c", `PATH="$PWD:$PATH"; ${command} 2>&1`]);
  const status = await running.ended;
  const printed = running.out.split("\n");
  for (const line of lines.filter((each) => each !== "…")) expect(printed, command).toContain(line);
  const transcript = `${command}\n${running.out}`;
  if (/^error|FAIL|BROKEN/m.test(lines.join("\n"))) expect(status, transcript).not.toBe(0);
  else expect(status, transcript).toBe(0);
}

const linesShownIn = (code) => [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);

async function expectTrue(page) {
  for (const [, language, file, body] of read(page).matchAll(/^```(\w+) ?(\S*)\n(.*?)^```$/gms)) {
    if (file) write(file, body);
    else if (language === "gm") expect(check(body)).toEqual([]);
    else if (language === "js") {
      await expectOutput(`node ${write("block.mjs", body)}`, linesShownIn(body));
    } else if (language === "console") {
      for (const [command, ...lines] of body
        .split(/^\$ /m)
        .slice(1)
        .map((step) => step.trimEnd().split("\n")))
        await expectOutput(command, lines);
    }
  }
}

const isSlow = (page) =>
  /^README|stress\.md|writing-a-policy|tutorial|hunting|paper|paced/.test(page);
test.each(pages.filter((page) => !isSlow(page)))("%s", expectTrue);
test.each(pages.filter(isSlow))("%s", { tags: "long" }, expectTrue);

test("each package's README has examples that pass strict TypeScript and print what they show", async () => {
  const blocks = libraries.flatMap((name) => {
    const found = [...read(`packages/${name}/README.md`).matchAll(/^```ts\n(.*?)^```$/gms)];
    expect(found, name).not.toEqual([]);
    return found.map(([, body], i) => ({ file: write(`${name}-${i}.mts`, body), body }));
  });
  const files = blocks.map(({ file }) => file).join(" ");
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  await expectOutput(`"${tsc}" --strict --module nodenext --target es2023 ${files}`, []);
  for (const { file, body } of blocks) {
    await expectOutput(`node ${file.replace(".mts", ".mjs")}`, linesShownIn(body));
  }
});

test("the manual names every command, and no flag that the help lacks", async () => {
  const help = (await run(["--help"])).out;
  const commands = [...help.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands.length).toBeGreaterThan(10);
  const flags = new Set();
  for (const command of commands) {
    expect(read("docs/commands.md")).toMatch(new RegExp(`[\` ]${command}[\` ]`));
    for (const flag of (await run([command, "--help"])).out.match(/--[a-z-]+/g)) flags.add(flag);
  }
  const ofOtherPrograms = ["--allow-build", "--install-extension", "--write"];
  for (const page of pages) {
    const unknown = read(page)
      .match(/--[a-z][a-z-]+/g)
      ?.filter((flag) => !flags.has(flag));
    expect(ofOtherPrograms, page).toEqual(expect.arrayContaining(unknown ?? []));
  }
});

test.each(pages)("each link of %s leads to a file, and to a heading in it", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .trim()
      .replaceAll(" ", "-");
  for (const [, path, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = path === "" ? page : join(dirname(page), path);
    expect(existsSync(join(ROOT, target)), target).toBe(true);
    if (anchor)
      expect(
        read(target)
          .match(/^#+ .*/gm)
          .map(anchorOf),
        target,
      ).toContain(anchor);
  }
});

test("the table of records has the ratio that each file states", () => {
  const files = readdirSync(join(ROOT, "examples/records"));
  for (const file of files) {
    const [, ratio] = /keeps (\S+)/.exec(read(`examples/records/${file}`));
    // The ratio is the link's text, or the cell after it.
    const link = `\\(../examples/records/${file}\\)`;
    expect(read("docs/records.md")).toMatch(
      new RegExp(`\\[${ratio}[^\\]]*\\]${link}|${link} \\| ${ratio}`),
    );
  }
  expect(files.length).toBeGreaterThanOrEqual(20);
});
