import { readInstance } from "@groupmatch/formats";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { edges, fault, notes, parquet, workbook } from "./helpers.ts";

const BY_NUMBER = { leftColumn: "1", rightColumn: "2", weightColumn: "3" };

describe("a column's number", () => {
  test.each([
    ["7,8,50\n1,2,3\n4,9,10", "1/1-2:3 4/4-9:10 7/7-8:50"],
    ["3,1,2\n7,8,50", "3/3-1:2 7/7-8:50"],
    ["1 2 3\n7 8 50", "1/1-2:3 7/7-8:50"],
    ["who,3,1\nx,a,5", "x/x-a:5"],
    ["0,1,2\nx,a,5", "x/x-a:5"],
  ])("is no heading in %j", async (text, expected) => {
    const headed = /^who/.test(text) ? { leftColumn: "who" } : {};
    expect(await edges(text, { ...BY_NUMBER, ...headed })).toBe(expected);
  });

  test("is a heading only where no column has that number", async () => {
    expect(
      await edges("0,1,2\n7,8,5", { leftColumn: "0", rightColumn: "1", weightColumn: "2" }),
    ).toBe("7/7-8:5");
    expect(await edges("who,car,2025,2026\nx,a,1,2", { weightColumn: "2026" })).toBe("x/x-a:2");
  });

  test("may turn the usual sides round", async () => {
    expect(await edges("left,right,weight\nx,a,1", { leftColumn: "2" })).toBe("a/a-x:1");
  });
});

test.each([
  ["x,a,1\nleft,right,weight\ny,a,2", /^1:.*looks like the table's data.*line 2/],
  ["x,a\nleft,right\ny,a", /^1:.*looks like the table's data/],
  ["x,a,tbd\nx,b,2\ny,a,1", /header or an edge/],
  ["A7,1,5\n8,2,3\n9,1,4\n8,1,1", /header or an edge/],
  ["3,3,3\n1,1,5\n1,2,6\n2,1,4", /counts of vertices and edges or an edge/],
])("no row of %j is skipped", async (text, words) => {
  expect(await fault(text, { format: "edges" })).toMatch(words);
});

test.each([
  ["7,8,3\n5,6,40\n1,2,3\n4,29,10", /7\/7-8:3/],
  ["x,a,1\ny,b,2\nMax,c,3", /Max-c:3/],
])("a row of %j that only happens to count or sum the others is an edge", async (text, edge) => {
  expect(await edges(text, { format: "edges" })).toMatch(edge);
});

test("a refusal gives each reading's evidence and flag", async () => {
  expect(await fault("3,1\n1,2")).toMatch(
    /For an edge list: .*For a matrix: .*options.format = "edges" or options.format = "matrix"/,
  );
});

test("the account has every row and column", async () => {
  const text = [
    "Bids",
    ",who,car,bid,note",
    "0,ann,red,1,",
    "# late ones",
    "",
    "1,bob,red,-2,wrong",
    ",who,car,bid,note",
    "2,cy,NA,3,",
    "3,dee,blue,4,",
    ",Total,,5,",
  ].join("\n");
  const { account } = await readInstance(text, { drop: ["missing", "negative"] });
  expect(
    account.rowsLeftOut.map(({ reason, count, first }) => `${first.line} ${reason} ${count}`),
  ).toEqual([
    "1 title 1",
    "2 header 1",
    "4 comment 1",
    "6 negative weight 1",
    "7 repeated header 1",
    "8 missing weight or name 1",
    "10 totals 1",
  ]);
  expect(account).toMatchObject({
    rowsRead: 2,
    columnsRead: 3,
    columnsLeftOut: [
      { name: "1", reason: "it numbers the rows" },
      { name: "note", reason: "it holds remarks" },
    ],
  });
  const matrix = await readInstance(",a,b,Total\nx,1.5,-2,-0.5\ny,1,2,3\nTotal,2.5,0,2.5", {
    drop: ["negative"],
  });
  expect(matrix.account).toMatchObject({
    rowsRead: 2,
    rowsLeftOut: [{ reason: "header" }, { reason: "totals" }],
    cellsLeftOut: [{ reason: "negative weight", count: 1, first: { line: 2, column: 3 } }],
    columnsLeftOut: [{ name: "Total" }],
  });
});

describe("typed cells", () => {
  test("keep their value beside text with a decimal comma", async () => {
    const rows = [
      ["left", "right", "weight"],
      ["x", "a", 1.234],
      ["y", "a", "1.234,5"],
    ];
    for (const file of [workbook({ Bids: rows }), JSON.stringify(rows)]) {
      expect(await edges(file)).toBe("x/x-a:1.234 y/y-a:1234.5");
    }
  });

  test("tell ids from weights", async () => {
    expect(await edges('[["1", "2", 3], ["2", "1", 4]]')).toBe("1/1-2:3 2/2-1:4");
    expect(
      await edges(parquet({ a: [5, 6], b: ["7", "8"], c: ["1", "2"] }), { format: "edges" }),
    ).toBe("5/5-7:1 6/6-8:2");
    expect(
      await edges(
        workbook({
          Bids: [
            ["wer", "9", "4"],
            ["x", 1.5, 2],
          ],
        }),
      ),
    ).toBe("x/x-4:2 x/x-9:1.5");
  });
});

describe("words that are not vertices", () => {
  test.each(["NA", "NULL", "None", "\\N", "#N/A"])(
    "%s is noted, or dropped on request",
    async (word) => {
      const text = `request,driver,fare\n101,7,10\n102,${word},90\n103,8,9`;
      expect(await notes(text, BY_NUMBER)).toMatch(
        /as a right vertex.*options.drop = \["missing"\]/,
      );
      const drop = ["missing"];
      expect(await edges(text, { drop })).toBe("101/101-7:10 103/103-8:9");
      expect(await edges(`who,a,${word}\nx,1.5,2`, { drop })).toBe("x/x-a:1.5");
    },
  );

  test("Nan is a name, and pandas' 7.0 an id", async () => {
    expect(await edges("Nan,a,1\nNa,a,2", { drop: ["missing"] })).toBe("Na/Na-a:2 Nan/Nan-a:1");
    expect(await edges("request,driver,fare\n101,7.0,10\n102,,90", { drop: ["missing"] })).toBe(
      "101/101-7.0:10",
    );
  });

  test.each([
    ["student,project,rank\nann,bees,1", {}, /"rank" is a cost or a rank.*"100 - rank"/],
    ["student,project,Km run\nann,bees,1", { weightColumn: "3" }, /"100 - \\"Km run\\""/],
    [",a,b,c\nx,1,2,3\ny,3,1,2", {}, /a cell is a cost or a rank.*"100 - value"/],
    [
      "q,ad,bid,budget\nq1,acme,6,10",
      { weightColumn: "bid", capacityColumn: "budget" },
      /count of left vertices, not as money/,
    ],
    [",a,b\nx,1.5,2\nBudget,10,20", {}, /"Budget".*no budgets/],
    ["left,right,weight,quota\nx,a,1,2", {}, /"quota" holds capacities.*options.capacityColumn/],
    ["group,left,right,weight\nNULL,x,a,1", {}, /"NULL".*one group/],
    ["x,a,10\ny,a,2\nx,a,-1", { drop: ["negative"] }, /"x" and "a" was left out.*weight 10/],
  ])("%j gets a note", async (text, options, words) => {
    expect(await notes(text, options)).toMatch(words);
  });

  test("an ordinary file gets none", async () => {
    expect(await notes("left,right,weight\nx,a,1\ny,a,2")).toBe("");
    expect(await notes("left,right,rank\nx,a,1", { weightFormula: "3 - rank" })).toBe("");
  });

  test.each(["Choice 1,Choice 2", "1st choice,2nd choice", "pref_1,pref_2"])(
    "%s are no weights",
    async (headings) => {
      expect(await fault(`Student,${headings}\nAnn,12,7\nBob,7,12`)).toMatch(
        /^1:2 .*choices.*options.format = "matrix"/,
      );
    },
  );

  test.each([
    ["paper,reviewer,score,comment\np1,ann,3,good fit\np2,ann,4,no", "p1/p1-ann:3 p2/p2-ann:4"],
    ["paper,reviewer,score,why\np1,ann,3,good fit\np2,ann,4,no", "p1/p1-ann:3 p2/p2-ann:4"],
    [
      "paper,reviewer,score,why\np1,7,3,good fit\np2,7,4,\np3,8,1,",
      "p1/p1-7:3 p2/p2-7:4 p3/p3-8:1",
    ],
    ["paper,note,reviewer,score\np1,good,ann,3", "p1/p1-ann:3"],
    ["p1,ann,3,good fit\np2,ann,4,no", "p1/p1-ann:3 p2/p2-ann:4"],
    ["who,a,b,c,Notes\nx,1.5,,,late\ny,,2,3,", "x/x-a:1.5 y/y-b:2 y/y-c:3"],
  ])("the remarks in %j change nothing", async (text, expected) => {
    expect(await edges(text)).toBe(expected);
  });

  test("text that may be remarks or right vertices is asked about", async () => {
    expect(await fault("paper,reviewer,score,status\np1,7,3,open\np2,8,4,done")).toMatch(
      /options.rightColumn = "4" or options.leftColumn = "1", options.rightColumn = "2"/,
    );
  });
});

test("dictionaries take the names that `check` shows for their keys", async () => {
  const text = '{"1001": {"p1": 10, "p2": 8}, "1002": {"p1": 4, "p2": 3}}';
  expect(await edges(text, { leftColumn: "target", rightColumn: "source" })).toBe(
    "p1/p1-1001:10 p1/p1-1002:4 p2/p2-1001:8 p2/p2-1002:3",
  );
});

describe("as pandas writes it", () => {
  const stored = (columns, notes) => {
    const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
    const kvMetadata = [{ key: "pandas", value: JSON.stringify(notes) }];
    return new Uint8Array(parquetWriteBuffer({ columnData, kvMetadata }));
  };
  const indexed = (columns) => stored(columns, { index_columns: Object.keys(columns).slice(-1) });
  const MATRIX = "7/7-11:5 7/7-12:3.5 8/8-11:4";
  const records = [
    { index: 7, 11: 5, 12: 3.5 },
    { index: 8, 11: 4, 12: null },
  ];

  test.each([
    [indexed({ 11: [5, 4], 12: [3.5, null], __index_level_0__: [7, 8] })],
    [indexed({ 11: [5, 4], 12: [3.5, null], wer: [7, 8] })],
    [
      JSON.stringify({
        columns: [11, 12],
        index: [7, 8],
        data: [
          [5, 3.5],
          [4, null],
        ],
      }),
    ],
    [JSON.stringify({ schema: { primaryKey: ["index"] }, data: records })],
    [JSON.stringify(records)],
  ])("a matrix has its index as labels (%#)", async (file) => {
    expect(await edges(file)).toBe(MATRIX);
  });

  test("an edge list's index is no vertex, unless it has a name, and shifts no column's number", async () => {
    const file = indexed({
      worker: [1, 1],
      task: [11, 12],
      score: [5, 3],
      __index_level_0__: [9, 3],
    });
    for (const options of [{}, BY_NUMBER])
      expect(await edges(file, options)).toBe("1/1-11:5 1/1-12:3");
    expect(await edges(indexed({ task: ["a"], score: [5], worker: ["x"] }))).toBe("x/x-a:5");
    expect(
      await edges('{"columns": ["score"], "index": [["x", "a"], ["x", "b"]], "data": [[5], [3]]}'),
    ).toBe("x/x-a:5 x/x-b:3");
  });

  test("a duration is a time in its own unit", async () => {
    const columns = { left: ["x"], right: ["a"], time: [300_000_000n] };
    const file = stored(columns, {
      columns: [{ field_name: "time", numpy_type: "timedelta64[us]" }],
    });
    expect(await edges(file, { window: "1m" })).toBe("1970-01-01T00:05:00Z/x-a:1");
  });

  test("a column without a name is headed 0", async () => {
    expect(await edges("worker,task,0\nann,art,1\nbob,art,2")).toBe("ann/ann-art:1 bob/bob-art:2");
    expect(await notes("0,1,2\n5,6,7", { format: "edges" })).toMatch(/pandas' header/);
  });
});

test("a last row called Max that is as high as the others is asked about", async () => {
  expect(await fault(",desk\nann,3.5\nbob,5\nMax,5")).toMatch(/"Max".*options.totals/);
});

test("subtotals are left out, and `totals` settles a vertex called Total", async () => {
  const text =
    "worker,task,score\nann,art,5\nann,Total,5\nbob,art,4\nbob,bio,2\nbob,Total,6\nTotal,Total,11";
  expect(await edges(text)).toBe("ann/ann-art:5 bob/bob-art:4 bob/bob-bio:2");
  const buyers = (bid) => `buyer,lot,bid\nx,a,5\ny,b,3\nTotal,a,${bid}`;
  expect(await edges(buyers(8), { totals: "keep" })).toMatch(/Total-a:8/);
  expect(await notes(buyers(9))).toMatch(/"Total".*options.totals = "drop"/);
  expect(await edges(buyers(9), { totals: "drop" })).not.toMatch(/Total/);
});

test("columns of text after the weights do not win over ids before them", async () => {
  const rows = "\n1,101,5,ios,DE\n1,102,3,web,FR";
  expect(await edges(`user_id,item_id,rating,device,country${rows}`)).toBe("1/1-101:5 1/1-102:3");
  expect(await fault(`user,item,rating,device,country${rows}`)).toMatch(
    /options.leftColumn = "1", options.rightColumn = "2"/,
  );
});

test("a graph's account has the attributes that play no part", async () => {
  const nodes = [
    { id: "x", bipartite: 0, capacity: 2 },
    { id: "a", bipartite: 1, quota: 2 },
  ];
  const links = [{ source: "x", target: "a", weight: 1, colour: "red" }];
  const { account, notes } = await readInstance(JSON.stringify({ nodes, links }));
  expect(account.columnsLeftOut.map(({ name }) => name)).toEqual(["quota", "colour"]);
  expect(notes.join()).toMatch(/"quota".*options.capacityColumn.*capacity of the node "x"/);
});

describe("numbers that may be a matrix's labels", () => {
  const numbered = "1,88.5,71\n2,31.5,54\n3,68.5,57";

  test("get a note, also under `format` matrix", async () => {
    expect(await notes(numbered, { format: "matrix" })).toContain('options.labels = "rows"');
    expect(await edges(numbered, { format: "matrix", labels: "rows" })).toBe(
      "1/1-r1:88.5 1/1-r2:71 2/2-r1:31.5 2/2-r2:54 3/3-r1:68.5 3/3-r2:57",
    );
  });

  test("get none once `labels` is given, or where they cannot be names", async () => {
    expect(await notes(numbered, { format: "matrix", labels: "none" })).toBe("");
    expect(await notes("1.5,2\n3,4", { format: "matrix" })).toBe("");
  });
});
