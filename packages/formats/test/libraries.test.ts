// Where a library, or the way in which it was called, departs from a format's standard.
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { edges, edited, fault, notes, workbook } from "./helpers.ts";

describe("gzip", () => {
  const [first, second] = ["x,a,1\n", "y,a,2\n"].map((text) => gzipSync(text));
  const zeros = Buffer.alloc(300);

  test.each([
    ["several members", [first, gzipSync(""), second]],
    ["padding", [gzipSync("x,a,1\ny,a,2"), zeros]],
    ["padding between members", [first, zeros, second, zeros]],
  ])("may have %s", async (_, parts) => {
    expect(await edges(Buffer.concat(parts))).toBe("x/x-a:1 y/y-a:2");
  });

  test("is refused if a later member is damaged", async () => {
    const changed = Buffer.from(second);
    changed[changed.length - 8] ^= 1;
    for (const last of [changed, second.subarray(1), second.subarray(0, 15)]) {
      expect(await fault(Buffer.concat([first, last]))).toMatch(/cannot be unpacked/);
    }
  });
});

describe("a workbook", () => {
  const SHEET = "xl/worksheets/sheet1.xml";
  const bids = (adjust) =>
    workbook(
      {
        Bids: [
          ["left", "right", "weight", "at"],
          ["x", "a", 2, 46082],
        ],
      },
      adjust,
    );
  const withCell = (at, xml, file = bids()) =>
    edited(file, SHEET, (sheet) =>
      sheet.replace(new RegExp(`<c r="${at}".*?</c>`), `<c r="${at}" ${xml}</c>`),
    );
  const unworked = (file) =>
    edited(file, "xl/workbook.xml", (book) =>
      book.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&'),
    );

  test.each([
    ['t="inlineStr"><is><t>&#128512;&#x20BB7;&#30000;</t></is>', "😀𠮷田"],
    ['t="str"><f>Z1</f><v>R&amp;D &amp;lt;x</v>', "R&D &lt;x"],
    ['t="str"><f t="shared" si="0"/><v>Zo&#235; é&#128512;</v>', "Zoë é😀"],
    ['t="str"><v>a_x005F_x0041_b</v>', "a_x0041_b"],
  ])("keeps the name in %s", async (xml, name) => {
    expect(await edges(withCell("B2", xml))).toBe(`x/x-${name}:2`);
  });

  test.each([27, 31, 36, 50, 58, 71])("has dates in the built-in format %i", async (id) => {
    const dated = bids((sheet) => {
      sheet.D2.z = "m/d/yy";
    });
    const file = edited(dated, "xl/styles.xml", (styles) =>
      styles.replace('numFmtId="14"', `numFmtId="${id}"`),
    );
    expect(await edges(file, { timeColumn: "at", window: "1d" })).toBe(
      "2026-03-01T00:00:00Z/x-a:2",
    );
  });

  test("is refused for a formula that was never worked out, where it is used", async () => {
    const zero = "><f>D2*2</f><v>0</v>";
    expect(await fault(unworked(withCell("C2", zero)))).toMatch(
      /cell C2.*formula "=D2\*2" has no stored value/,
    );
    expect(await fault(withCell("A2", "><f>D2</f><v></v>"))).toMatch(/cell A2.*no stored value/);
    expect(await edges(unworked(withCell("D2", zero)))).toBe("x/x-a:2");
    expect(await edges(unworked(withCell("C2", "><f>1+2</f><v>3</v>")))).toBe("x/x-a:3");
    expect(await notes(withCell("C2", zero))).toMatch(/stored 0 of 1 formula/);
  });

  test("may have totals that were never worked out", async () => {
    const sum = { t: "n", v: 0, f: "SUM(B2:C2)" };
    const rows = [
      ["", "a", "b", "Total"],
      ["x", 1.5, 2, sum],
      ["Total", sum, sum, sum],
    ];
    expect(await edges(unworked(workbook({ Bids: rows })))).toBe("x/x-a:1.5 x/x-b:2");
  });
});

describe("Parquet", () => {
  test.each([
    ["NANOS", 1n, "000000001"],
    ["MICROS", 1n, "000001"],
    ["NANOS", 5_000_000n, "005"],
  ])("keeps times apart that differ in %s", async (unit, time, digits) => {
    const logical_type = { type: "TIMESTAMP", isAdjustedToUTC: true, unit };
    const schema = [
      { name: "root", num_children: 2 },
      { name: "left", type: "INT32", repetition_type: "REQUIRED" },
      { name: "right", type: "INT64", repetition_type: "REQUIRED", logical_type },
    ];
    const columnData = [
      { name: "left", data: [1, 1] },
      { name: "right", data: [0n, time] },
    ];
    const read = await edges(new Uint8Array(parquetWriteBuffer({ schema, columnData })));
    expect(read.split(" ").sort()).toEqual(
      ["000", digits].map((end) => `1/1-1970-01-01T00:00:00.${end}Z:1`).sort(),
    );
  });

  test("is read past its first rows, over several row groups", async () => {
    const data = Array.from({ length: 700 }, (_, i) => i);
    const columnData = ["left", "unused", "right", "weight"].map((name) => ({ name, data }));
    const file = new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 130 }));
    expect(await edges(file)).toBe(
      data
        .map((i) => `${i}/${i}-${i}:${i}`)
        .sort()
        .join(" "),
    );
  });

  test("is refused if a page does not match its checksum", async () => {
    // From pyarrow, with `write_page_checksum`.
    const written = `
      UEFSMRUAFRYVFhW+6LDJARwVAhUAFQYVBhwAAAACAAAAAgEBAAAAeBUAFRoVGhW45srvDhwVAhUAFQYVBhwAAAACAA
      AAAgEDAAAAYWJjFQQZPDUAGAZzY2hlbWEVBAAVDCUCGARsZWZ0JQBMHAAAABUMJQIYBXJpZ2h0JQBMHAAAABYCGRwZ
      LCYAHBUMGSUGABkYBGxlZnQVABYCFkgWSCYISRwVABUAFQIAPBYCGQYZJgACAAAAJgAcFQwZJQYAGRgFcmlnaHQVAB
      YCFkwWTCZQSRwVABUAFQIAPBYGGQYZJgACAAAAFpQBFgImCBaUAQAoIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24g
      MjUuMC4xGSwcAAAcAAAAzwAAAFBBUjE=`;
    const file = Buffer.from(written, "base64");
    expect(await edges(file)).toBe("x/x-abc:1");
    file.write("z", file.indexOf("abc"));
    expect(await fault(file)).toMatch(/"right" does not match its checksum/);
  });
});

describe("XML", () => {
  const graph = (inside, after = "") =>
    `<graphml><graph edgedefault="directed">${inside}</graph>${after}</graphml>`;
  const pair = '<node id="x"/><node id="a"/>';

  test("may have a namespace prefix", async () => {
    const graphml = graph(`${pair}<edge source="x" target="a"><data key="weight">2</data></edge>`);
    const gexf = `<gexf><graph defaultedgetype="directed">${pair}<edge source="x" target="a" weight="2"/></graph></gexf>`;
    for (const text of [graphml, gexf]) {
      const prefixed = text.replace(/<\/?/g, "$&g:").replace(">", ' xmlns:g="urn:g">');
      expect(await edges(prefixed)).toBe("x/x-a:2");
    }
  });

  test("may declare a key last, and hold another vocabulary's elements", async () => {
    const edge =
      '<edge source="x" target="a"><data key="d"><![CDATA[2]]></data><y:edge xmlns:y="urn:y"/></edge>';
    expect(await edges(graph(pair + edge, '<key id="d" attr.name="weight"/>'))).toBe("x/x-a:2");
  });

  test("reads a line break in an attribute as a space, and refuses an attribute twice", async () => {
    expect(
      await edges(graph('<node id="x"/><node id="a\r\nb"/><edge source="x" target="a b"/>')),
    ).toBe("x/x-a b:1");
    expect(await fault(graph(`${pair}<edge source="x" target="a" target="x"/>`))).toMatch(
      /attribute twice/,
    );
  });
});

test("GML has HTML's named characters", async () => {
  const label = "J&uuml;rgen &amp;uml; &euro;&#1114111;&nope;&constructor;";
  const text = `graph [ directed 1 node [ id 0 label "x" ] node [ id 1 label "${label}" ] edge [ source 0 target 1 ] ]`;
  expect(await edges(text)).toBe("x/x-Jürgen &uml; €\u{10ffff}&nope;&constructor;:1");
});
