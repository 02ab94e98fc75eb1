import { readInstance } from "@groupmatch/formats";
import { describe, expect, test } from "vitest";
import { edges, fault, notes } from "./helpers.ts";

describe("KONECT", () => {
  const visits = "% bip weighted\n% 3 2 2\n1 1 10 3600\n1\t2\t3\t3700 \n2 1 4 7300\n";

  test("has two sides that share their numbers, and times", async () => {
    expect(await edges(visits, { file: "out.visits.tsv" })).toBe("1/1-1:10 1/1-2:3 2/2-1:4");
    expect(await edges(visits, { window: "1h" })).toBe(
      "3600..7200/1-1:10 3600..7200/1-2:3 7200..10800/2-1:4",
    );
    expect(await edges("% bip unweighted\n1 2\n2 1")).toBe("1/1-2:1 2/2-1:1");
    expect(await edges("% bip positive\n1 2\n1 2", { repeats: "sum" })).toBe("1/1-2:2");
  });

  test.each([
    [visits.replace("% 3", "% 4"), {}, /ends after 3 of its 4 edges/],
    [visits.replace("1 4", "1 x"), { weightColumn: "3" }, /^5:3 .*not a number/],
    ["% bip dynamic\n1 1 +1 5", {}, /adds and removes/],
    ["% sym unweighted\n1 2", { format: "konect" }, /not call this network bipartite/],
  ])("%j is refused", async (text, options, words) => {
    expect(await fault(text, options)).toMatch(words);
  });
});

describe("DIMACS", () => {
  const jobs = "c two jobs\np asn 5 2\nn 1\nn 4\nc the arcs\na 1 2 10\na 4 3 2\n";

  test("has costs, which a formula turns into gains", async () => {
    expect(await edges(jobs)).toBe("1/1-2:10 4/4-3:2");
    expect(await notes(jobs)).toMatch(/"100 - cost"/);
    expect(await edges(jobs, { weightFormula: "20 - cost" })).toBe("1/1-2:10 4/4-3:18");
    const { instance, account } = await readInstance(jobs);
    expect(instance.rightNames).toEqual(["2", "3", "5"]);
    expect(account.rowsRead).toBe(4);
  });

  test.each([
    [jobs.replace("5 2", "5 3"), /ends after 2 of its 3 arcs/],
    [jobs.replace("a 4 3", "a 4 1"), /^7:.*from 4 to 1/],
    [jobs.replace("a 4 3", "a 4 6"), /^7:3 .*from 1 to 5/],
    [`${jobs}n 5`, /^8:1 "n 5" cannot start/],
    [jobs.replace("asn", "min"), /^2:1 "p min"/],
    ["p asn 2000000000 0", /limit/],
  ])("%j is refused", async (text, words) => {
    expect(await fault(text)).toMatch(words);
  });
});

describe("Pajek", () => {
  const vertices =
    '% bids\n*Network bids\n*Vertices 4 2\n1 "Ann Lee" 0.1 0.2 box\n2 bob\n3 "red"\n';

  test.each([
    ["*Edges\n1 3 10\n4 2 1 c Blue\n2 3 c Red"],
    ["*ARCS\n1 3 10\n*edgeslist\n2 3 4"],
    ["*Matrix\n10 0\n1 1"],
    ["*Matrix\n10\n0 1\n1"],
  ])("%j", async (rest) => {
    expect(await edges(vertices + rest)).toBe("Ann Lee/Ann Lee-red:10 bob/bob-4:1 bob/bob-red:1");
  });

  test.each([
    [`${vertices}*Edges\n1 2`, /^8:.*same mode/],
    [`${vertices}*Edges\n1 3 heavy`, /^8:3 .*not a number/],
    [`${vertices}*Matrix\n1 0\n1`, /ends after 3 of its 4 cells/],
    [`${vertices}*Matrix\n1 0\n1 1 1`, /more than the 4 cells/],
    [`${vertices}*Edges\n1 3\n*Partition x`, /"\*Partition" is not read/],
    [`${vertices}4 "red"\n*Edges`, /^7:.*twice/],
    [vertices, /ends before its edges/],
    ["*Vertices 2\n*Edges\n1 2", /one mode/],
  ])("%j is refused", async (text, words) => {
    expect(await fault(text)).toMatch(words);
  });
});
