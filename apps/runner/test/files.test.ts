import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { parquet, workbook } from "../../../packages/formats/test/helpers.ts";
import { workspace } from "./command.ts";

const { run, json, write, spawned } = workspace();

test("the built command has every reader", async () => {
  const files = Object.entries({
    "members.csv.gz": Buffer.concat([gzipSync("x,a,1\n"), gzipSync("y,b,2\n"), Buffer.alloc(99)]),
    "bids.xlsx": workbook({
      Bids: [
        ["x", "a", 1],
        ["y", "b", 2],
      ],
    }),
    "bids.parquet": parquet({ left: ["x", "y"], right: ["a", "b"], weight: [1, 2] }),
    "bids.graphml":
      '<graphml><graph edgedefault="directed"><node id="x"/><node id="y"/><node id="a"/><edge source="x" target="a"/><edge source="y" target="a"/></graph></graphml>',
    "out.bids": "% bip weighted\n1 1 1\n2 2 2",
  }).map(([name, content]) => write(name, content));
  const checked = await spawned.json("check", ...files);
  expect(checked.files.map(({ edges, account }) => [edges, account.rowsRead])).toEqual(
    files.map(() => [2, 2]),
  );
});

test("a second table gives capacities, which reach a stream's first line", async () => {
  write("scores.csv", "left,right,weight\nx,a,10\ny,a,8\ny,b,9\n");
  const flags = ["scores.csv", "--capacities", write("limits.csv", "a,2\nb,0\n")];
  expect((await json("solve", ...flags)).opt).toBe(18);
  const { out } = await run(["convert", flags[0], "-", ...flags.slice(1), "--to", "stream"]);
  expect(JSON.parse(out.split("\n")[0])).toMatchObject({ right: ["a"], capacity: { a: 2 } });
  expect(await run(["solve", write("a.gm", "right a"), ...flags.slice(1)])).toMatchObject({
    status: 2,
    err: expect.stringContaining("--capacities does not apply"),
  });
});

test("a capacity of 0 takes nothing, in the language and live", async () => {
  const file = write("away.gm", "right a { capacity: 0 }, b\nleft x { a: 9, b: 1 }\n");
  expect((await json("solve", file)).opt).toBe(1);
  const lines = [
    { right: ["a", "b"], capacity: { a: 0 }, groups: 1 },
    { group: "g", left: { x: { a: 9, b: 1 } } },
  ];
  const input = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  const args = ["stream", "--policy", "greedy", "--journal", "away.journal"];
  const first = await run(args, input);
  expect(JSON.parse(first.out).accepted).toEqual([{ left: "x", right: "b", weight: 1 }]);
  expect(await run(args, input)).toMatchObject({ status: 0, out: first.out });
});
