import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { utils } from "@e965/xlsx";
import { readInstance } from "@groupmatch/formats";
import { strToU8, unzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { edges, edited, fault, notes, parquet, workbook } from "./helpers.ts";

const BIDS = "ann/ann-blue:2 ann/ann-red:1.5 bob/bob-red:4";
const HEADER = ["who", "car", "bid"];
const ROWS = [
  ["ann", "red", 1.5],
  ["ann", "blue", 2],
  ["bob", "red", 4],
];
const CSV = Buffer.from([HEADER, ...ROWS].join("\n"));
const records = ROWS.map(([who, car, bid]) => ({ who, car, bid }));
const columns = (each) =>
  Object.fromEntries(HEADER.map((name, i) => [name, each(ROWS.map((row) => row[i]))]));

test.each([
  ["gzip", gzipSync(CSV)],
  ["zip", zipSync({ "bids.csv": CSV })],
  [
    "a workbook",
    workbook({
      Notes: [["Read me"]],
      Bids: [[], [null, "Bids"], [null, ...HEADER], ...ROWS.map((row) => [null, ...row])],
    }),
  ],
  ["Parquet", parquet(columns((cells) => cells))],
  ["records", JSON.stringify(records)],
  ["JSON Lines", records.map((record) => JSON.stringify(record)).join("\n")],
  ["lists", JSON.stringify(ROWS)],
  ["a list for each column", JSON.stringify(columns((cells) => cells))],
  ["pandas' columns", JSON.stringify(columns((cells) => ({ ...cells })))],
  ["pandas' index", JSON.stringify({ ...records })],
  ["pandas' split", JSON.stringify({ columns: HEADER, index: [0, 1, 2], data: ROWS })],
  ["dictionaries", '{"ann": {"red": 1.5, "blue": 2}, "bob": {"red": {"weight": 4}, "blue": NaN}}'],
])("%s", async (_, input) => {
  expect(await edges(input)).toBe(BIDS);
});

describe("a workbook", () => {
  const bids = { Bids: [HEADER, ...ROWS] };
  test("has its sheet chosen", async () => {
    const two = workbook({ ...bids, Old: [HEADER, ["cy", "red", 9]] });
    expect(await fault(two)).toMatch(/"Bids", "Old" with options.sheet/);
    expect(await edges(two, { sheet: "old" })).toBe("cy/cy-red:9");
    expect(await edges(two, { sheet: "1" })).toBe(BIDS);
    expect(await fault(CSV, { sheet: "1" })).toMatch(/options.sheet does not apply/);
  });

  test("gives a formula's stored value, and a merged name to each row", async () => {
    const file = workbook(bids, (sheet) => {
      sheet.C2.f = "3/2";
      sheet.A3 = undefined;
      sheet["!merges"] = [utils.decode_range("A2:A3")];
    });
    expect(await edges(file)).toBe(BIDS);
    expect(await edges(file, { decimal: "comma" })).toBe(BIDS);
  });

  test("has no error taken for an empty cell", async () => {
    const file = workbook(
      {
        Bids: [
          ["", "a", "b"],
          ["x", 1.5, 2],
          ["y", 3, 4],
        ],
      },
      (sheet) => {
        sheet.C3 = { t: "e", v: 7 };
      },
    );
    expect(await fault(file)).toMatch(/cell C3.*#DIV\/0!/);
  });

  test.each([
    [false, 46094.34375],
    [true, 44632.34375],
  ])("has dates, from 1904: %s", async (date1904, day) => {
    const file = workbook(
      {
        Log: [
          [...HEADER, "at"],
          [...ROWS[0], day],
        ],
      },
      (sheet, book) => {
        sheet.D2.z = "d/m/yy h:mm";
        book.Workbook = { WBProps: { date1904 } };
      },
    );
    expect(await edges(file, { timeColumn: "at", window: "15m" })).toBe(
      "2026-03-13T08:15:00Z/ann-red:1.5",
    );
  });
});

describe("a workbook's", () => {
  const bids = { Bids: [HEADER, ...ROWS] };

  test.each([
    ["h:mm", 0.34375, "1970-01-01T08:15:00Z"],
    ["mm:ss.0", 0.34375, "1970-01-01T08:15:00Z"],
    ["[h]:mm", 1.34375, "1970-01-02T08:15:00Z"],
  ])("times as %s are the same in both calendars", async (format, days, window) => {
    for (const date1904 of [false, true]) {
      const file = workbook(
        {
          Log: [
            [...HEADER, "at"],
            [...ROWS[0], days],
          ],
        },
        (sheet, book) => {
          sheet.D2.z = format;
          book.Workbook = { WBProps: { date1904 } };
        },
      );
      expect(await edges(file, { timeColumn: "at", window: "15m" })).toBe(`${window}/ann-red:1.5`);
    }
  });

  test("time of day is a name without a date", async () => {
    const file = workbook(
      {
        Slots: [
          ["left", "right", "weight"],
          ["ann", 0.375, 2],
        ],
      },
      (sheet) => {
        sheet.B2.z = "h:mm";
      },
    );
    expect(await edges(file)).toBe("ann/ann-09:00:00:2");
  });

  test.each(["0.00 EUR", "0.0e+00", "general"])("numbers as %s are no dates", async (format) => {
    const file = workbook(bids, (sheet) => {
      sheet.C2.z = format;
    });
    expect(await edges(file)).toBe(BIDS);
  });

  test("hidden rows are read, with a note", async () => {
    const file = workbook(bids, (sheet) => {
      sheet["!rows"] = [undefined, { hidden: true }];
    });
    expect(await edges(file)).toBe(BIDS);
    expect(await notes(file)).toMatch(/1 row that is hidden/);
    expect(await notes(workbook(bids))).not.toMatch(/hidden/);
    expect(await edges(edited(file, "xl/theme/theme1.xml", () => "<a:theme/>"))).toBe(BIDS);
  });

  test("error of a newer kind is no empty cell", async () => {
    const matrix = workbook({
      Bids: [
        ["", "a", "b"],
        ["x", 1.5, 2],
        ["y", 3, 4],
      ],
    });
    const file = edited(matrix, "xl/worksheets/sheet1.xml", (xml) =>
      xml.replace('<c r="C3"><v>4<', '<c r="C3" t="e"><v>#SPILL!<'),
    );
    expect(await fault(file)).toMatch(/cell C3.*#ERROR!/);
  });

  test("sheet that cannot be read is named", async () => {
    const parts = unzipSync(workbook({ New: [HEADER, ["cy", "red", 9]], ...bids }));
    delete parts["xl/worksheets/sheet1.xml"];
    expect(await notes(zipSync(parts))).toMatch(/could not read the sheet "New"/);
    expect(await fault(zipSync(parts), { sheet: "New" })).toMatch(/"New" is missing/);
  });
});

describe("Parquet", () => {
  const text = { type: "BYTE_ARRAY", converted_type: "UTF8" };
  /** Writes a file with two edges. `given` adds or replaces columns, each as its type and its values. */
  function typed(given) {
    const all = Object.entries({
      left: [text, ["x", "y"]],
      right: [text, ["a", "a"]],
      weight: [{ type: "DOUBLE" }, [1, 2]],
      ...given,
    });
    const elements = all.map(([name, [type]]) => ({ name, repetition_type: "OPTIONAL", ...type }));
    const schema = [{ name: "root", num_children: all.length }, ...elements];
    const columnData = all.map(([name, [, data]]) => ({ name, data }));
    return new Uint8Array(parquetWriteBuffer({ schema, columnData }));
  }
  const decimal = (type, scale, more) => ({
    type,
    converted_type: "DECIMAL",
    precision: 18,
    scale,
    ...more,
  });
  const wide = { type_length: 16, precision: 38 };
  const big = 2n ** 60n;

  test.each([
    ["64-bit numbers", { type: "INT64" }, [big, big + 1n], [big, big + 1n]],
    ["decimals", decimal("FIXED_LEN_BYTE_ARRAY", 0, wide), [-big, -big - 1n], [-big, -big - 1n]],
    [
      "scaled decimals",
      decimal("BYTE_ARRAY", 2, { precision: 38 }),
      [big * 100n, big * 100n + 100n],
      [big, big + 1n],
    ],
    ["bytes", { type: "BYTE_ARRAY" }, [Uint8Array.of(255), Uint8Array.of(254)], ["0xff", "0xfe"]],
    [
      "unmarked text",
      { type: "FIXED_LEN_BYTE_ARRAY", type_length: 1 },
      [strToU8("p"), strToU8("q")],
      ["p", "q"],
    ],
  ])("keeps ids apart that are %s", async (_, type, ids, [first, second]) => {
    expect(await edges(typed({ right: [type, ids] }))).toBe(`x/x-${first}:1 y/y-${second}:2`);
  });

  test.each([
    ["32-bit floats", { type: "FLOAT" }, [0.1, 19.99]],
    ["decimals", decimal("INT64", 2), [10n, 1999n]],
    [
      "decimals of the newer notation",
      { type: "INT32", logical_type: { type: "DECIMAL", precision: 9, scale: 2 } },
      [10, 1999],
    ],
  ])("has weights as they were typed, in %s", async (_, type, weights) => {
    expect(await edges(typed({ weight: [type, weights] }))).toBe("x/x-a:0.1 y/y-a:19.99");
  });

  test("has times of day in their own unit", async () => {
    const at = [{ type: "INT32", converted_type: "TIME_MILLIS" }, [29_700_000, 29_760_000]];
    expect(await edges(typed({ at }), { timeColumn: "at", window: "15m" })).toBe(
      "1970-01-01T08:15:00Z/x-a:1 1970-01-01T08:15:00Z/y-a:2",
    );
  });

  test("may have an unused column of intervals", async () => {
    const type = { type: "FIXED_LEN_BYTE_ARRAY", type_length: 12, converted_type: "INTERVAL" };
    const file = typed({ took: [type, [new Uint8Array(12), null]] });
    expect(await edges(file)).toBe("x/x-a:1 y/y-a:2");
  });

  test("may have an empty page in LZ4", async () => {
    // pyarrow wrote this file, and gives a column of nulls an empty dictionary.
    const file = `
      UEFSMRUAFRYVGCwVAhUAFQYVBhwAAACwAgAAAAIBAQAAAHgVABUWFRgsFQIVABUGFQYcAAAAsAIAAAACAQEAAABhFQ
      AVHBUeLBUCFQAVBhUGHAAAAOACAAAAAgECAAAAAAAAABUEFQAVAkwVABUAEgAAABUAFQ4VECwVAhUQFQYVBhwAAABw
      AgAAAAIAABUEGVw1ABgGc2NoZW1hFQgAFQwlAhgEbGVmdCUATBwAAAAVDCUCGAVyaWdodCUATBwAAAAVBCUCGAZ3ZW
      lnaHQAFQwlAhgEbm90ZSUATBwAAAAWAhkcGUwmABwVDBklBgAZGARsZWZ0FQ4WAhY8Fj4mCEkcFQAVABUCADwWAhkG
      GSYAAgAAACYAHBUMGSUGABkYBXJpZ2h0FQ4WAhY8Fj4mRkkcFQAVABUCADwWAhkGGSYAAgAAACYAHBUEGSUGABkYBn
      dlaWdodBUOFgIWQhZEJoQBSRwVABUAFQIAPCkGGSYAAgAAACYAHBUMGTUABhAZGARub3RlFQ4WAhZQFlQm5gEmyAEp
      LBUEFQAVAgAVABUQFQIAPBYAGQYZJgIAAAAAFooCFgImCBaUAgAoIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24gMj
      UuMC4xGUwcAAAcAAAcAAAcAAAAXgEAAFBBUjE=`;
    expect(await edges(Buffer.from(file, "base64"))).toBe("x/x-a:2");
  });
});

test("an archive whose content has changed, or is longer than it states, is refused", async () => {
  const changed = Buffer.from(zipSync({ "bids.csv": CSV }, { level: 0 }));
  changed.write("7", changed.indexOf("1.5"));
  expect(await fault(changed)).toMatch(/"bids.csv" does not match its checksum/);
  const longer = Buffer.from(zipSync({ "bids.csv": CSV }));
  longer.writeUInt32LE(CSV.indexOf("bob"), longer.lastIndexOf("PK\x01\x02") + 24);
  expect(await fault(longer)).toMatch(/"bids.csv" does not match its checksum/);
});

test("a file that unpacks past the limit, or is cut short, is refused", async () => {
  const member = gzipSync(Buffer.alloc(2 ** 24));
  expect(await fault(Buffer.concat(Array(33).fill(member)))).toMatch(/unpacked.*512 MB/);
  const zip = Buffer.from(zipSync({ "bids.csv": randomBytes(2 ** 20) }));
  zip.writeUInt32LE(2 ** 29 + 1, zip.lastIndexOf("PK\x01\x02") + 24);
  expect(await fault(zip)).toMatch(/unpacked.*512 MB/);
  expect(await fault(gzipSync(CSV).subarray(0, 30))).toMatch(/cut short/);
  expect(await fault(workbook({ Bids: ROWS }).subarray(0, 900))).toMatch(/cut short/);
  expect(await fault(Buffer.from("PAR1\x15 and no more"))).toMatch(/cut short/);
});

describe("a graph file", () => {
  const graphml = (keys, nodes, edge) =>
    `<graphml>${keys}<graph edgedefault="undirected">${nodes}<edge source="x" target="a" ${edge}</edge></graph></graphml>`;
  const gexf = (blocks, node, edge = 'weight="2">') =>
    `<gexf><graph defaultedgetype="directed">${blocks}<node id="x">${node}</node><node id="a"/><edge source="x" target="a" ${edge}</edge></graph></gexf>`;
  const block = (owner, id, title) =>
    `<attributes class="${owner}"><attribute id="${id}" title="${title}"/></attributes>`;
  const nodeLink = (nodes, ...links) =>
    JSON.stringify({ directed: false, multigraph: false, nodes, links });
  const sided = [
    { id: "x", bipartite: 0, group: "g", key: "k" },
    { id: "a", bipartite: 1, key: "k" },
  ];
  const link = { source: "x", target: "a" };

  test.each([
    [
      "GML",
      'Creator "igraph"\ngraph [ node [ id 0 name "&#120;" type 0 group "g" ] node [ id 1 name "a" type 1 ]\nedge [ source 1 target 0 value 2 graphics [ width 5 ] ] ]',
    ],
    [
      "igraph's type",
      graphml(
        '<key id="t" for="node" attr.name="type"/><key id="w" for="node" attr.name="weight"/><key id="group"/>',
        '<node id="a"><data key="t">true</data></node><node id="x"><data key="t">false</data><data key="group">g</data></node>',
        '><data key="w">2</data>',
      ),
    ],
    [
      "an edge's own direction",
      graphml(
        "",
        '<node id="a"/><node id="x"><data key="group">g</data></node>',
        'directed="true"><data key="weight">2</data>',
      ),
    ],
    [
      "titles in two blocks",
      gexf(
        block("node", "att1", "group") + block("node", "att2", "rank"),
        '<attvalue for="att1" value="g"/>',
      ),
    ],
    ["attributes with graphology's names", nodeLink(sided, { ...link, weight: 2, attributes: {} })],
    ["the only number", nodeLink(sided, { ...link, key: 0, colour: "red", fare: 2 })],
    [
      "a side of 0",
      nodeLink(
        [
          { id: "x", side: 0, group: "g" },
          { id: "a", side: 1 },
        ],
        { ...link, weight: 2 },
      ),
    ],
  ])("with %s", async (_, text) => {
    expect(await edges(text)).toBe("g/x-a:2");
  });

  test("never has its weights guessed", async () => {
    const two = nodeLink(sided, { ...link, fare: 5, km: 3 });
    expect(await fault(two)).toMatch(/"fare", "km" with options.weightColumn/);
    expect(await edges(two, { weightFormula: "fare - km" })).toBe("g/x-a:2");
    expect(await notes(nodeLink(sided, link))).toMatch(/weigh 1/);
    const changing =
      '><attvalue for="w" value="1" end="2"/><attvalue for="w" value="5" start="2"/>';
    expect(await fault(gexf(block("edge", "w", "Weight"), "", changing))).toMatch(
      /changes over time/,
    );
  });

  test("without sides is told them by one vertex", async () => {
    const text = nodeLink([{ id: "x" }, { id: "a" }], { ...link, weight: 2 });
    expect(await fault(text)).toMatch(/options.leftVertex/);
    expect(await edges(text, { leftVertex: "a" })).toBe("a/a-x:2");
  });

  test("in Matrix Market may be unsigned", async () => {
    expect(await edges("%%MatrixMarket matrix array unsigned-integer general\n1 1\n5")).toBe(
      "l1/l1-r1:5",
    );
  });
});

test("the result says how the file was understood", async () => {
  expect((await readInstance(CSV)).understood).toEqual({
    format: "csv",
    layout: "edges",
    columns: { left: "who", right: "car", weight: "bid" },
    firstEdges: ROWS.map(([left, right, weight]) => ({ left, right, weight })),
  });
});
