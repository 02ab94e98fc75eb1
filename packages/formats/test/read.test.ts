import { readInstance } from "@groupmatch/formats";
import { describe, expect, test } from "vitest";

import { edges, fault } from "./helpers.ts";

const CLEAN = "group,left,right,weight\nmon,Zoë,€1,1.5\nmon,7,7,1234.25\n";

describe("an edge list as people save it", () => {
  const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["UTF-16 without a mark", utf16.subarray(2)],
    ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
    ["thousands", CLEAN.replaceAll(",", ";").replaceAll(".", ",").replace("1234", "1.234")],
    ["quoted thousands", CLEAN.replace("1234.25", '"1,234.25"')],
    ["quotes", CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ["spaces", CLEAN.replaceAll(",", " , ")],
    [
      "a title and empty rows",
      `sep=,\nBids for 5" disks, spring\n\n${CLEAN.replaceAll("\n", "\n,,,\n\n")}`,
    ],
    [
      "other columns in another order",
      "Weight,note,RIGHT,Left,group,\n1.5,,€1,Zoë,mon,\n1234.25,x,7,7,mon",
    ],
  ])("%s", async (_, input) => {
    expect(await edges(input)).toBe("mon/7-7:1234.25 mon/Zoë-€1:1.5");
  });

  test("what is skipped or guessed is said", async () => {
    const { notes } = await readInstance(
      Buffer.from("Title\nleft,right,weight,note\nZo\xeb,a,1,x", "latin1"),
    );
    expect(notes.join()).toMatch(/Windows-1252.*skipped 1 line.*"note"/);
  });
});

test.each([
  ["x,a,NaN", /^2:3 .*NaN/],
  ["x,a,-inf", /^2:3 .*Infinity/],
  ["x,a,-1", /^2:3 .*negative/],
  ["x,a,0x10", /^2:3 .*not a number/],
  ["x,a,", /^2:3 .*no weight/],
  [",a,1", /^2:1 .*no left/],
  ["x,a", /^2:3 .*2 cells/],
  ["x,a,1,5", /^2:4 .*comma/],
  ['"x\ny",a,1\nz,a,1\nz,a,2', /^5:2 .*twice/],
  ['x,"a,1\ny,a,1', /^2:.*quote/],
  ['x,a,"1,234"', /^2:3 .*1.234 or 1234.*options.decimal/],
  ['x,a,"1,5"\ny,a,1.234', /^3:3 .*ambiguous/],
  ['x,a,"1,5"\ny,a,2.5', /^2:3 .*decimal comma/],
])("the rows %j are refused", async (rows, words) => {
  expect(await fault(`left,right,weight\n${rows}`)).toMatch(words);
});

test("a vertex in two groups, a missing column and damaged bytes are refused", async () => {
  expect(await fault(`${CLEAN}tue,7,b,1`)).toMatch(/^4:1 .*two groups/);
  expect(await fault("day,who,car,bid\nmon,x,a,1")).toMatch(
    /"day", "who", "car".*options.leftColumn/,
  );
  expect(await fault("left;right;weight\nx;a;1.234\ny;a;950")).toMatch(/^2:3 .*ambiguous/);
  expect(await fault("left,right,weight,\nx,a,1,5")).toMatch(/^2:4 .*comma/);
  expect(await fault("left,right,fare,km\nx,a,1,2")).toMatch(/"fare", "km".*options.weightFormula/);
  expect(await fault("left,right,note\nx,a,good")).toMatch(/options.unitWeights/);
  expect(await fault(Buffer.concat([Buffer.from(CLEAN), Buffer.from([0xe9])]))).toMatch(
    /^4:.*options.encoding/,
  );
  expect(await fault(CLEAN, { labels: "both" })).toMatch(/options.labels does not apply/);
});

test("options settle a number, map columns and group by time", async () => {
  const unsure = "left;right;weight\nx;a;1,234";
  expect(await edges(unsure, { decimal: "comma" })).toBe("x/x-a:1.234");
  expect(await edges(unsure, { decimal: "point" })).toBe("x/x-a:1234");
  expect(await edges(`${unsure}\ny;a;0,5`)).toBe("x/x-a:1.234 y/y-a:0.5");
  const log = { leftColumn: "rider", rightColumn: "car", unitWeights: true, timeColumn: "at" };
  expect(await edges("at,rider,car\n0.3,x,a\n0.29,y,a", { ...log, window: 0.1 })).toBe(
    "0.2..0.3/y-a:1 0.3..0.4/x-a:1",
  );
  expect(
    await edges("at,rider,car\n2026-03-01 14:14:59,x,a\n2026-03-01T15:00+01:00,y,a", {
      ...log,
      window: "15m",
    }),
  ).toBe("2026-03-01T14:00:00Z/x-a:1 2026-03-01T14:00:00Z/y-a:1");
  expect(await fault("at,rider,car\n01/02/2026,x,a", { ...log, window: "1d" })).toMatch(
    /^2:1 .*day or the month.*options.dateOrder/,
  );
  expect(await fault("at,rider,car\n2026-02-30,x,a", { ...log, window: "1d" })).toMatch(
    /not a time/,
  );
});

describe("a matrix", () => {
  test.each([
    [",7\n,\n6,", "l1/l1-r2:7 l3/l3-r1:6"],
    ["1e-3  2\n0 4", "l1/l1-r1:0.001 l1/l1-r2:2 l2/l2-r1:0 l2/l2-r2:4"],
    ["Bids, spring\n\n;a;b\nx;1,5;\n;;\n", "x/x-a:1.5"],
    ["Bids,,\nwho,a,b\nx,,2", "x/x-b:2"],
    ["a,b\n1,2", "l1/l1-a:1 l1/l1-b:2"],
    ["x,,\ny,1,2", "y/y-r1:1 y/y-r2:2"],
    [",a,b\n10,1,\n20,,2", "10/10-a:1 20/20-b:2"],
  ])("%j", async (text, expected) => {
    expect(await edges(text, { format: "matrix" })).toBe(expected);
  });

  test.each([
    ["#DIV/0!,6\n7,8\n", /^1:1 .*not a number/],
    ["5,6\n7", /^2:2 .*1 cell/],
    ["5,abc\n7,8", /^1:2 .*options.labels/],
    ["inf,1\n7,8", /^1:1 .*Infinity/],
    [",3,1\n2,5,6\n1,7,8", /ambiguous.*options.labels = "both"/],
    [",a,a\nx,1,2", /^1:3 .*twice/],
  ])("%j is refused", async (text, words) => {
    expect(await fault(text, { format: "matrix" })).toMatch(words);
  });
});

test.each([
  [
    "group,left,right,weight\nmon,x,a,1\nMON,y,a,1",
    "csv",
    /"MON" and "mon" look alike.*two groups/,
  ],
  ["left,right,weight\nx,\u00e9,1\nx,e\u0301,1", "csv", /two right vertices/],
  ["wer,desk\n101,5", "matrix", /first column of input as weights; options.labels = "both"/],
  [",left,right,weight\n0,x,a,1", "csv", /without a heading/],
  ["1,2,\n,,\n", "matrix", /without edges: l2, r3/],
  [",a\nx,1\nTotal,2", "matrix", /"Total" was read as a vertex/],
])("%j is read with a note", async (text, format, words) => {
  expect((await readInstance(text, { format })).notes.join()).toMatch(words);
});

describe("Matrix Market", () => {
  test.each([
    ["coordinate pattern symmetric\n2 2 2\n2 1\n2 2", "l1/l1-r2:1 l2/l2-r1:1 l2/l2-r2:1"],
    ["array real general\n% by column\n1 2\n3\n1.5D+1", "l1/l1-r1:3 l1/l1-r2:15"],
    ["array integer symmetric\n2 2\n1\n2\n3", "l1/l1-r1:1 l1/l1-r2:2 l2/l2-r1:2 l2/l2-r2:3"],
  ])("%j", async (text, expected) => {
    expect(await edges(`%%MatrixMarket matrix ${text}`)).toBe(expected);
  });

  test.each([
    ["coordinate complex general", /not a kind/],
    ["coordinate real general\n2 2 2\n1 1 5", /after 1 of its 2/],
    ["coordinate real general\n2 2 1\n1 3 5", /^3:2 .*from 1 to 2/],
    ["coordinate real symmetric\n2 2 2\n1 2 5\n2 1 5", /twice/],
    ["coordinate real general\n2000000000 2 0", /limit/],
  ])("%j is refused", async (text, words) => {
    expect(await fault(`%%MatrixMarket matrix ${text}`)).toMatch(words);
  });
});

describe("graphs as networkx writes them", () => {
  const graphml = (edge) => `<graphml>
    <key id="d0" for="node" attr.name="bipartite" attr.type="long"/>
    <key id="d1" for="all" attr.name="group" attr.type="long"/>
    <key id="d2" for="edge" attr.name="weight" attr.type="double"><default>2</default></key>
    <graph edgedefault="undirected">
      <node id="a"><data key="d0">1</data></node>
      <node id="x"><data key="d0">0</data><data key="d1">3</data></node>
      <edge id="0" source="a" target="x"/>
      ${edge}
    </graph></graphml>`;

  test("GraphML, GEXF and node-link JSON", async () => {
    const gexf = `<gexf><graph><attributes class="node">
      <attribute id="0" title="bipartite" type="long"/><attribute id="1" title="group" type="long"/></attributes>
      <nodes><node id="a"><attvalues><attvalue for="0" value="1"/></attvalues></node>
      <node id="x"><attvalues><attvalue for="0" value="0"/><attvalue for="1" value="3"/></attvalues></node></nodes>
      <edges><edge source="x" target="a" id="0" weight="2.0"/></edges></graph></gexf>`;
    const nodes = [
      { id: "a", bipartite: 1 },
      { id: "x", bipartite: 0, group: 3 },
    ];
    const json = JSON.stringify({
      graph: {},
      nodes,
      links: [{ source: "a", target: "x", weight: 2 }],
    });
    for (const text of [graphml(""), gexf, json]) expect(await edges(text)).toBe("3/x-a:2");
  });

  test("a 64-bit id keeps its digits", async () => {
    const id = "1234567890123456789";
    const nodes = `{"id": ${id}, "bipartite": 0, "group": 9007199254740993}, {"id": "a", "bipartite": 1}`;
    expect(await edges(`{"nodes": [${nodes}], "links": [{"source": ${id}, "target": "a"}]}`)).toBe(
      `9007199254740993/${id}-a:1`,
    );
  });

  test("faults have their line", async () => {
    expect(await fault(graphml('<edge id="0" source="x" target="a"/>'))).toMatch(/^9:7 .*twice/);
    expect(await fault(graphml('<edge source="x" target="x"/>'))).toMatch(/^9:7 .*both left/);
    expect(await fault(graphml('<node id="y"/>'))).toMatch(/^9:7 .*no side/);
    expect(await fault(graphml("").slice(0, -20))).toMatch(/not well-formed/);
    expect(await fault('{"nodes": [],\n "edges": [{"weight": NaN,}]}')).toMatch(/^2:27 /);
    expect(await fault('{"attributes": {"groupmatch": 3}, "nodes": [], "edges": []}')).toMatch(
      /update/,
    );
  });
});
