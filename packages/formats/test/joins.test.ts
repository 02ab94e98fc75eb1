import { readFileSync } from "node:fs";
import { readInstance } from "@groupmatch/formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edges, fault, notes, parquet, workbook } from "./helpers.ts";

/** pandas, polars and pyarrow wrote these files. */
const written = (name) => readFileSync(new URL(`files/${name}.parquet`, import.meta.url));
const lines = (...rows) => rows.join("\n");

describe("a name that is a number", () => {
  const triples = [
    [1, 7, 5],
    [1, 8, 3],
    [2, 7, 4],
    [2, 9, 1],
    [3, 8, 2],
    [3, 9, 6],
  ];
  const layoutOf = async (text) => (await readInstance(text)).understood.layout;

  test.each([
    ["with a point", (cells) => cells.map((cell) => cell.toFixed(1)).join()],
    ["with a decimal comma", (cells) => cells.map((cell) => `${cell},0`).join(";")],
    ["as savetxt writes it", (cells) => cells.map((cell) => cell.toExponential(18)).join(" ")],
    ["between two marks", ([left, right, weight]) => `${left}.0;${right}.0,${weight}.25`],
  ])("%s is an end of an edge", async (_, write) => {
    const { understood } = await readInstance(lines(...triples.map(write)));
    const found = understood.firstEdges.map(({ left, right, weight }) =>
      [left, right, weight].map((cell) => Math.floor(Number(String(cell).replace(",", ".")))),
    );
    expect(found).toEqual(triples.slice(0, 5));
  });

  test("is not seen in a matrix of whole weights, whose note names the other reading", async () => {
    const text = lines("4.0,7.0,5.0", "2.0,8.0,3.0", "9.0,1.0,4.0");
    expect(await layoutOf(text)).toBe("matrix");
    expect(await notes(text)).toContain('options.format = "edges"');
  });

  test("is refused where the file may as well be edges", async () => {
    const text = lines("4.0,7.0,5.5", "2.0,8.0,3.5", "9.0,1.0,4.5");
    expect(await fault(text)).toMatch(/ambiguous.*options.format/);
  });
});

describe("a second table", () => {
  const jobs = lines("worker,job,profit", "1,1,14", "1,2,7", "2,1,6");
  const scores = lines("case,ELM,OAK", "f1,9.5,5", "f2,8.5,3");
  const withTable = (...rows) => ({ capacities: { input: lines(...rows) } });
  const capacitiesOf = async (text, options) => [
    ...(await readInstance(text, options)).instance.graph.capacity,
  ];

  test.each(["worker", "Workers", "workers_id", "Worker #", "left"])(
    "headed %s is refused",
    async (heading) => {
      expect(await fault(jobs, withTable(`${heading},capacity`, "1,3", "2,1"))).toMatch(
        /names left vertices/,
      );
    },
  );

  test("headed like the corner of a matrix is refused too", async () => {
    const matrix = lines("worker,1,2", "1,1.5,2", "2,3,4.5");
    expect(await fault(matrix, withTable("worker,capacity", "1,3", "2,1"))).toMatch(/names left/);
  });

  test("joins by the heading of the right side, and takes 1.0 for 1", async () => {
    expect(
      await capacitiesOf(jobs, withTable("worker,job_id,capacity", "2,1.0,3", "1,2.0,2")),
    ).toEqual([3, 2]);
  });

  test("is refused if no name matches, or one is spelt in another way", async () => {
    expect(await fault(scores, withTable("site,capacity", "north,2"))).toMatch(
      /none of the names "north"/,
    );
    expect(await fault(scores, withTable("site,capacity", "ELM,2", "Oak,2"))).toMatch(
      /"Oak".*but "OAK" is/,
    );
  });

  test("under the right heading, may hold one exception for a vertex that is absent, but not only strangers", async () => {
    expect(await notes(jobs, withTable("job,capacity", "9,2"))).toContain('as a right vertex: "9"');
    expect(await fault(jobs, withTable("job,capacity", "8,2", "9,2"))).toContain(
      "none of the names",
    );
  });

  test("may call its column a stated capacity", async () => {
    const table = withTable("site,placed,stated capacity", "ELM,5,2", "OAK,5,3");
    expect(await capacitiesOf(scores, table)).toEqual([2, 3]);
  });

  test("is not needed for a row of capacities under numbered rows", async () => {
    expect(await capacitiesOf(lines("case,N,S", "101,9,1", "102,5,4", "Capacity,2,3"))).toEqual([
      2, 3,
    ]);
  });
});

describe("times", () => {
  test.each([
    "arrow-s",
    "arrow-ns",
    "polars-ms",
    "polars-us",
    "fastparquet-ns",
    "fastparquet-s",
    "pyarrow-ms",
  ])("of 600, 4,000 and 90,000 seconds keep their unit in %s", async (name) => {
    const { groupOrder } = await readInstance(written(name), { window: "1h" });
    expect(groupOrder).toEqual([
      "1970-01-01T00:00:00Z",
      "1970-01-01T01:00:00Z",
      "1970-01-02T01:00:00Z",
    ]);
  });

  test.each(["h:mm", "m/d/yy h:mm"])("in a workbook's %s go on past midnight", async (format) => {
    const rows = [
      ["left", "right", "weight", "time"],
      ["a", "x", 1, 0.98],
      ["b", "x", 2, 1.02],
    ];
    const file = workbook({ log: rows }, (sheet) => {
      for (const cell of [sheet.D2, sheet.D3]) cell.z = format;
    });
    expect((await readInstance(file, { window: "1h" })).groupTimes).toEqual([3600, 7200]);
  });
});

describe("GEXF", () => {
  const over = (...values) =>
    `<attvalues>${values.map((it, i) => `<attvalue for="k" value="${it}" start="${i}"/>`).join("")}</attvalues>`;
  const gexf = (owner, title, values, weight = 'weight="1"') =>
    `<gexf><graph defaultedgetype="directed"><attributes class="${owner}"><attribute id="k" title="${title}"/></attributes>
    <node id="a"/><node id="x">${owner === "node" ? values : ""}</node>
    <edge source="a" target="x" ${weight}>${owner === "edge" ? values : ""}</edge></graph></gexf>`;

  test("takes a dynamic weight before the static one, and passes over what it does not use", async () => {
    expect(await edges(gexf("edge", "Weight", over(9, 9)))).toBe("a/a-x:9");
    expect(await edges(gexf("edge", "thickness", over(2, 3)))).toBe("a/a-x:1");
  });

  test.each([
    ["node", "capacity", undefined],
    ["edge", "Weight", undefined],
    ["edge", "strength", ""],
  ])("refuses a %s whose %s changes", async (owner, title, weight) => {
    expect(await fault(gexf(owner, title, over(2, 1), weight))).toContain("changes over time");
  });

  test("refuses a change in an attribute that a formula names in quotes", async () => {
    const options = { weightFormula: '20 - "unit cost"' };
    expect(await fault(gexf("edge", "unit cost", over(9, 2)), options)).toContain(
      "changes over time",
    );
  });

  test("says that it does not expand an entity of its own", async () => {
    const text = `<!DOCTYPE gexf [<!ENTITY w "9">]>${gexf("edge", "Weight", over("&w;"))}`;
    expect(await fault(text, { format: "gexf" })).toMatch(/declares the entity &w;/);
  });
});

describe("words", () => {
  test("yes and no are weights, in a matrix and in typed columns", async () => {
    expect(await edges(lines(",Tent,Map", "Ivo,yes,no", "No,NO,Yes"))).toBe(
      "Ivo/Ivo-Map:0 Ivo/Ivo-Tent:1 No/No-Map:1 No/No-Tent:0",
    );
    const file = parquet({ who: ["a", "b"], what: ["x", "x"], can: [true, false] });
    expect(await edges(file)).toBe("a/a-x:1 b/b-x:0");
  });

  test("beside a column of numbers, they count only in a formula", async () => {
    const text = lines("paper,reviewer,points,conflict", "p,ivo,9,TRUE", "p,jun,5,FALSE");
    expect(await edges(text)).toBe("p/p-ivo:9 p/p-jun:5");
    expect(await edges(text, { weightFormula: "points * (1 - conflict)" })).toBe(
      "p/p-ivo:0 p/p-jun:5",
    );
  });

  test("stay words as labels, and are no capacities", async () => {
    expect(await edges(lines("who,Yes,No", "ann,yes,no"))).toBe("ann/ann-No:0 ann/ann-Yes:1");
    expect(await fault(lines("left,right,weight,capacity", "a,x,1,no"))).toContain("not a number");
  });

  test("may be ranks, which leaves names and capacities as they are", async () => {
    const text = lines("left,right,weight,capacity", "1,1,1,2", "2,1,2,2");
    const { instance } = await readInstance(text, { values: { 1: 10, 2: 5 } });
    expect(instance).toMatchObject({
      leftNames: ["1", "2"],
      graph: { capacity: Float64Array.of(2) },
    });
    expect([...instance.graph.edgeWeight]).toEqual([10, 5]);
  });

  test("take their weights from an option, and one that has none is refused", async () => {
    const text = lines("paper,reviewer,wish", "p,ivo,Eager", "p,never,never", "q,ivo,eager");
    const values = { eager: 3, never: 0 };
    expect(await edges(text, { values })).toBe("p/p-ivo:3 p/p-never:0 q/q-ivo:3");
    expect(await fault(`${text}\nq,jun,maybe`, { values })).toMatch(/^5:3 "maybe".*options.values/);
  });
});

describe("an ignored column", () => {
  test("gives the instance of the file without it, wherever it stands", async () => {
    const rows = [
      ["case", "North", "South"],
      ["f1", 9.5, 1],
      ["f2", 2, 3],
    ];
    const extra = ["family size", 40, "unknown"];
    const expected = await edges(lines(...rows));
    await fc.assert(
      fc.asyncProperty(fc.nat(3), fc.boolean(), fc.boolean(), async (at, byNumber, isTyped) => {
        const wide = rows.map((row, i) => row.toSpliced(at, 0, extra[i]));
        const ignoreColumn = [byNumber ? String(at + 1) : "Family Size"];
        const input = isTyped ? workbook({ sheet: wide }) : lines("Cases in May", ...wide);
        expect(await edges(input, { ignoreColumn })).toBe(expected);
      }),
      { numRuns: 30 },
    );
  });

  test("lets no short row through, and follows a header that lacks its first heading", async () => {
    const short = lines("id,left,right,weight", "1,ann,7,1", "2,bob,8", "3,cy,7,3", "4,di,8,4");
    expect(await fault(short, { ignoreColumn: ["id"] })).toMatch(/^3:.* has 3 cells/);
    const ofR = lines("# From R", "size,North,South", "f1,40,9.5,1", "f2,3,2,3", "f3,3,,");
    expect(await edges(ofR, { ignoreColumn: ["size"] })).toBe(
      "f1/f1-North:9.5 f1/f1-South:1 f2/f2-North:2 f2/f2-South:3",
    );
  });

  test("must exist, and an error keeps the file's own column", async () => {
    const text = lines("note,left,right,weight", "old,a,x,-1");
    expect(await fault(text, { ignoreColumn: ["notes"] })).toContain('did you mean "note"');
    expect(await fault(text, { ignoreColumn: ["note"] })).toMatch(/^2:4 /);
  });
});

describe("NumPy's own file", () => {
  function npy(type, shape, items, isFortran = false) {
    const header = `{'descr': '${type}', 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape}), }\n`;
    const start = Buffer.from(
      `\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`,
      "latin1",
    );
    return Buffer.concat([start, Buffer.from(items.buffer)]);
  }

  test("is a matrix without labels, in either order", async () => {
    const expected = "l1/l1-r1:1 l1/l1-r2:2 l2/l2-r1:3 l2/l2-r2:4";
    expect(await edges(npy("<i4", "2, 2", Int32Array.of(1, 2, 3, 4)))).toBe(expected);
    expect(await edges(npy("<f8", "2, 2", Float64Array.of(1, 3, 2, 4), true))).toBe(expected);
    expect(await edges(npy("<f4", "1, 2", Float32Array.of(0.1, NaN)))).toBe("l1/l1-r1:0.1");
  });

  test.each([
    [npy("<f8", "2,", Float64Array.of(1, 2)), /two dimensions/],
    [npy("|O", "1, 1", Float64Array.of(1)), /type "O"/],
    [npy("<f8", "2, 2", Float64Array.of(1, 2)), /cut short/],
    [npy("<f8", "99999999, 0", Float64Array.of()), /limit/],
  ])("is refused with its cause (%#)", async (file, cause) => {
    expect(await fault(file)).toMatch(cause);
  });
});

test("pandas' attributes may hold NaN", async () => {
  expect(await edges(written("nan-attribute"))).toBe("a/a-x:2.5");
});

test("Pajek's names may hold entities, and KONECT's lines may lack a weight", async () => {
  const pajek = lines("*Vertices 2 1", '1 "Bo &#34;B&#34;"', '2 "x"', "*Edges", "1 2 5");
  expect((await readInstance(pajek)).instance.leftNames).toEqual(['Bo "B"']);
  expect(await edges(lines("% bip positive", "1 2", "1 1 9"))).toBe("1/1-1:9 1/1-2:1");
});

test("a Matrix Market file with its size in a comment is told how it can be read", async () => {
  const text = lines("%%MatrixMarket matrix coordinate pattern general", "% 2 2", "1 1", "2 1");
  expect(await fault(text)).toContain('options.format = "edges"');
  expect(await edges(text, { format: "edges" })).toBe("1/1-1:1 2/2-1:1");
});

test.each([",Tent,Stove", "case,North,South,East", "left,right,weight"])(
  "the header %s with no rows has no edges, and a note",
  async (text) => {
    expect(await edges(text)).toBe("");
    expect(await notes(text)).toContain("has a header and no rows");
  },
);
