import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, workspace } from "./command.ts";

const { run, json, write, path } = workspace();
const BY_TIME = ["--time-column", "at", "--window", "15m"];
const day = [
  write(
    "day.csv",
    "at,left,right,weight\n09:40,ann,red,20\n08:05,zoe,red,3\n08:50,max,red,5\n08:50,max,blue,1\n",
  ),
  ...BY_TIME,
];
/** Bids that rise through the day, for a right vertex with ten seats. */
const rising = [
  write(
    "rising.csv",
    `at,left,right,weight,capacity\n${Array.from({ length: 60 }, (_, i) => `${i},l${i},r,${i + 1},10\n`).join("")}`,
  ),
  ...["--time-column", "at", "--window", 1],
];
const linesOf = ({ out }) =>
  out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("--order", () => {
  test.each([
    ["time", 4],
    ["file", 21],
  ])("%s gives one order to run, eval and sweep, and no guarantee", async (order, weight) => {
    const flags = [...day, "--policy", "greedy", "--order", order];
    expect((await json("run", ...flags)).weight).toBe(weight);
    expect((await json("eval", ...flags)).results).toMatchObject([
      { method: "exact", ratio: expect.closeTo(weight / 21, 12), guarantee: null },
    ]);
    expect(await json("sweep", ...flags, "--over", "guard=0")).toMatchObject({
      rows: [{ ratio: expect.closeTo(weight / 21, 12) }],
      deploy: null,
    });
  });

  test("a policy on a clock sees the log's own times, sampled or not", async () => {
    const flags = [...day, "--policy", "continuous", "--order", "time"];
    const { steps, weight } = await json("run", ...flags);
    expect([steps.map(({ time }) => time), weight]).toEqual([[900, 3600, 6300], 5]);
    for (const more of [[], ["--trials", 9]])
      expect((await json("eval", ...flags, ...more)).results[0].ratio).toBeCloseTo(5 / 21, 12);
  });

  test("a policy that follows a matching is scored exactly on it, at any number of groups", async () => {
    const { results } = await json("eval", ...rising, "--order", "time", "--policy", "kesselheim");
    const { weight, opt } = await json(
      "run",
      ...rising,
      "--order",
      "time",
      "--policy",
      "kesselheim",
    );
    expect(results).toMatchObject([{ method: "exact", ratio: expect.closeTo(weight / opt, 12) }]);
  });

  test("needs times for time, but a lone group of that name is still a list", async () => {
    expect(await run(["run", example("office.gm"), "--order", "time"])).toMatchObject({
      status: 2,
      err: expect.stringContaining("--time-column"),
    });
    expect(
      (await json("run", write("lone.gm", "right r\nleft time { r: 1 }"), "--order", "time")).steps,
    ).toHaveLength(1);
  });
});

test("eval and its report say when the true order lies outside what random orders give", async () => {
  const { out } = await run(["eval", ...rising, "--policy", "greedy", "--report", "rising.html"]);
  const words = /In the true order greedy earns 0\.099099, below the 0\.3\d+ to 0\.7\d+ that/;
  expect([out, readFileSync(path("rising.html"), "utf8")]).toEqual([
    expect.stringMatching(words),
    expect.stringMatching(words),
  ]);
  expect((await json("eval", ...day, "--policy", "greedy")).results[0].trueOrder).toMatchObject({
    ratio: expect.closeTo(4 / 21, 12),
    outside: null,
  });
});

test.each([
  [
    [example("advertisers.gm"), "--seed", 4],
    ["--policy", "binomial", "--seed", 4],
  ],
  [
    [example("advertisers.gm"), "--order", "file"],
    ["--policy", "paced"],
  ],
  [
    [example("rides.gm"), "--seed", 2],
    ["--policy", "continuous", "--seed", 2],
  ],
  [
    [example("ads.gm"), "--on-clock", "--seed", 3],
    ["--policy", "greedy", "--guard", 0.3, "--seed", 3],
  ],
  [
    [...rising, "--order", "time"],
    ["--policy", "continuous"],
  ],
  [
    [...rising, "--order", "time", "--on-clock"],
    ["--policy", "paced"],
  ],
])("convert --to stream, piped into stream, gives the steps of run (%#)", async (input, policy) => {
  const [file, ...flags] = input;
  const { out } = await run(["convert", file, "-", "--to", "stream", ...flags]);
  const streamed = await run(["stream", ...policy], out);
  expect([linesOf(streamed), streamed.err]).toEqual([
    (await json("run", ...input, ...policy)).steps,
    "",
  ]);
});

describe("a sweep over the guard", () => {
  const sweep = (...flags) =>
    json("sweep", ...rising, "--over", "guard=0.3", "--trials", 40, ...flags);

  test("recommends a built-in policy that is better, even past what a guard can keep", async () => {
    for (const guarantee of [0.3, 0.6]) {
      const { deploy } = await sweep("--policy", "greedy", "--guarantee", guarantee);
      expect(deploy).toMatchObject({
        policy: "paced",
        command: "groupmatch stream --policy paced --journal decisions.journal",
        firstLine: '{"right":["r"],"capacity":{"r":10},"groups":60}',
      });
    }
    expect((await sweep("--policy", "greedy", "--guarantee", 0.99)).deploy).toBeNull();
  });

  test("reports its choice on draws of its own, and on a clock gives the log's horizon", async () => {
    const { deploy } = await sweep("--policy", "greedy", "--on-clock");
    const { results } = await json(
      "eval",
      ...rising,
      "--policy",
      "paced",
      "--on-clock",
      "--trials",
      40,
    );
    expect([deploy.guarantee, JSON.parse(deploy.firstLine)]).toEqual([
      results[0].guarantee,
      { right: ["r"], capacity: { r: 10 }, horizon: 60 },
    ]);
    expect(deploy.ratio).not.toBe(results[0].ratio);
  });

  test("gives a command that can read its history", async () => {
    const rows = ["08:00,x,red,1", "09:00,y,blue,1", "10:00,z,green,1"];
    const apart = [write("apart.csv", `at,left,right,weight\n${rows.join("\n")}`), ...BY_TIME];
    const { deploy } = await json(
      "sweep",
      ...apart,
      "--policy",
      "forecast",
      "--history",
      "apart.csv",
      "--over",
      "guard=0.2",
      "--trials",
      200,
    );
    expect(deploy.command).toContain("--history apart.csv --time-column at --window 15m");
    const input = `${deploy.firstLine}\n{"group":"g","left":{"x":{"red":1}}}\n`;
    expect(await run(deploy.command.split(" ").slice(1), input)).toMatchObject({
      status: 0,
      out: expect.stringContaining('"group":"g"'),
    });
  });
});

test("a table of few trials says what is known, and how to know more", async () => {
  const { out } = await run(["eval", example("random.gm"), "--policy", "greedy", "--trials", 3]);
  expect(out).toMatch(
    /Over 3 trials, no ratio has a standard error above 0\.\d+\..*\n.*--trials \d+/,
  );
});

describe("a log whose times are uneven", () => {
  // Nine in ten bids come in the first tenth of the day, and their weights are in no order.
  const rows = Array.from(
    { length: 400 },
    (_, i) => `${i < 360 ? i : 360 + 80 * (i - 359)},l${i},r,${((i * 151) % 401) + 1},100\n`,
  );
  const night = [
    write("night.csv", `at,left,right,weight,capacity\n${rows.join("")}`),
    "--time-column",
    "at",
    "--window",
    1,
  ];
  const onClock = [...night, "--order", "time", "--on-clock"];

  test("gives a policy on a clock their distribution, in a score and in a stream", async () => {
    const { weight, opt } = await json("run", ...onClock, "--policy", "paced");
    const converted = await run(["convert", night[0], "-", ...onClock.slice(1), "--to", "stream"]);
    expect(converted.err).toMatch(/times are uneven/);
    const steps = linesOf(await run(["stream", "--policy", "paced"], converted.out));
    expect(steps.flatMap((step) => step.accepted).reduce((sum, edge) => sum + edge.weight, 0)).toBe(
      weight,
    );
    expect(weight / opt).toBeGreaterThan(0.85);

    const { deploy } = await json(
      "sweep",
      ...night,
      "--on-clock",
      "--policy",
      "greedy",
      "--over",
      "guard=0.3",
      "--trials",
      5,
    );
    expect(JSON.parse(deploy.firstLine)).toEqual(linesOf(converted)[0]);
  });

  test("takes another clock from --arrivals", async () => {
    const { weight, opt } = await json(
      "run",
      ...onClock,
      "--policy",
      "paced",
      "--arrivals",
      "clock(4000, uniform)",
    );
    expect(weight / opt).toBeLessThan(0.5);
    expect(await run(["run", ...onClock, "--arrivals", "clock(100, uniform)"])).toMatchObject({
      status: 2,
      err: expect.stringContaining("past the horizon 100"),
    });
  });
});
