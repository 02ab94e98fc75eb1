import { chmodSync, readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "./command.ts";

const { run, write, path, spawned } = workspace();
const toLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
const linesOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const bid = (i, more) => ({
  group: `g${i}`,
  time: i,
  left: { [`x${i}`]: { a: 2, b: 1 } },
  ...more,
});
const SEATS = { right: ["a", "b"], capacity: { a: 9, b: 9 } };

// Each advisor goes by how many groups it has seen, and fails while there is a file "down".
const CHOICE = '[{ left: "x" + step, right: seen++ % 2 ? "a" : "b" }]';
const program = (whenDown) => `#!${process.execPath}
  if (require("node:fs").existsSync("down")) ${whenDown};
  let seen = 0;
  require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const { run, step } = JSON.parse(line);
    if (!run) console.log(JSON.stringify({ accepted: ${CHOICE} }));
  });`;
const FILE = `import { existsSync } from "node:fs";
  export default { name: "remote", start() {
    if (existsSync("down")) throw new Error("no connection");
    let seen = 0;
    return ({ step }) => ({ accepted: ${CHOICE} });
  } };`;

describe.each([
  ["a program that ends", "ends", program("process.exit(1)"), { groups: 9 }],
  ["a program that is slow to start", "slow", program("for (;;)"), { horizon: 9 }],
  ["a file whose start throws", "throws.js", FILE, { groups: 9 }],
])("with %s as its advisor", (_, name, text, told) => {
  test("a guarded stream restarts, takes the advisor back, and restarts again", {
    tags: "long",
  }, async () => {
    chmodSync(path(write(name, text)), 0o755);
    const args = [
      "stream",
      "--policy",
      `./${name}`,
      "--guard",
      0,
      "--step-limit",
      2,
      "--journal",
      `${name}.journal`,
    ];
    const send = async (...values) => {
      const { status, out, err } = await spawned.run(args, toLines(values));
      expect(status, err).toBe(0);
      return { steps: linesOf(out), err };
    };
    const first = await send({ ...SEATS, ...told }, bid(1), bid(2), bid(3));
    write("down", "");
    const second = await send(bid(3), bid(4));
    rmSync(path("down"));
    const third = await send(bid(4), bid(5));
    expect(second.err.match(/going on from the journal's own decisions/g)).toHaveLength(1);
    expect(second.steps).toMatchObject([
      first.steps[2],
      { overridden: true, fault: expect.any(String) },
    ]);
    expect(third.steps).toMatchObject([second.steps[1], { overridden: false }]);
  });
});

test("an advisor that was down only during a restart need not repeat what it decided after it", {
  tags: "long",
}, async () => {
  const flaky = `import { existsSync, rmSync } from "node:fs";
    export default { name: "flaky", start() {
      let seen = 0;
      return ({ step }) => {
        if (existsSync("once")) { rmSync("once"); throw new Error("no"); }
        return { accepted: ${CHOICE} };
      };
    } };`;
  const args = [
    "stream",
    "--policy",
    write("flaky.js", flaky),
    "--guard",
    0,
    "--journal",
    "flaky.journal",
  ];
  await spawned.run(args, toLines([{ ...SEATS, groups: 9 }, bid(1)]));
  write("once", "");
  const { out } = await spawned.run(args, toLines([bid(2)]));
  expect(linesOf(out)).toMatchObject([{ overridden: false, accepted: [{ right: "b" }] }]);
  expect(await spawned.run(args, toLines([bid(2)]))).toMatchObject({ status: 0, out });
});

test("input that ends early gets a note, which counts the journal's groups too", async () => {
  const args = ["stream", "--policy", "greedy", "--journal", "early.journal"];
  expect((await run(args, toLines([{ ...SEATS, groups: 3 }, bid(1)]))).err).toMatch(
    /1 of the 3 announced/,
  );
  expect((await run(args, toLines([bid(2)]))).err).toMatch(/2 of the 3 announced/);
  expect((await run(args, toLines([bid(3)]))).err).toBe("");
});

test("a field that means nothing gets one note", async () => {
  const lines = toLines([
    { ...SEATS, horizon: 9 },
    bid(1, { returned: ["a"] }),
    bid(2, { returned: [] }),
  ]);
  expect((await run(["stream"], lines)).err.match(/"returned"/g)).toHaveLength(1);
});

test("a repeat among lines that share a sync gets its first answer, and is stored once", async () => {
  const lines = toLines([
    { ...SEATS, groups: 3 },
    bid(1),
    bid(2),
    bid(1),
    bid(2, { time: 3 }),
    bid(3),
  ]);
  const { out } = await run(["stream", "--policy", "greedy", "--journal", "repeat.journal"], lines);
  const [one, two, again, refused, three] = linesOf(out);
  expect(again).toEqual(one);
  expect(refused.code).toBe("duplicate");
  expect(
    linesOf(readFileSync(path("repeat.journal"), "utf8"))
      .slice(1)
      .map(({ step }) => step),
  ).toEqual([one, two, three]);
});
