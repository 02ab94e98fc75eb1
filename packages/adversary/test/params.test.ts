import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hunt } from "@groupmatch/adversary";
import { compile, Family, format } from "@groupmatch/dsl";
import { logarithmicScale } from "@groupmatch/dsl/internal";
import { evaluate } from "@groupmatch/evaluate";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Greedy takes whichever bid comes first, so it does worst where `best` is heaviest. */
const family = (parameters, weight, rivals = "2") => ({
  name: "family.gm",
  text: `${parameters}\nright r\nleft best { r: ${weight} }\nfor i in 2..${rivals} { left l[i] { r: 1 } }`,
});
const worstOf = (attack, options = {}) => hunt(attack, "greedy", { budget: 1500, ...options });

test.each([
  ["in a wide range", "1 in 1e-30..1e30", "1 + 99 / (1 + ln(x / 3e-17) ^ 2)", 3e-17],
  ["near 0 in a range that holds it", "5 in 0..1000", "1 + 99 / (1 + (x * 4000 - 1) ^ 2)", 2.5e-4],
  ["below 0", "0 in -500..500", "1 + 99 / (1 + (x + 123) ^ 2)", -123],
  ["in a narrow range", "1 in 1..1.001", "1 + 99 / (1 + ((x - 1.0007) * 1e5) ^ 2)", 1.0007],
  ["at an end", "2 in 1..100", "x", 100],
])("a peak %s is found, at a round value", { tags: "long" }, async (_, range, weight, x) => {
  const { ratio, parameters } = await worstOf(family(`param x: real = ${range}`, weight));
  expect(parameters).toEqual({ x });
  expect(ratio).toBeCloseTo(0.505, 4);
});

test("every small whole value is tried, and a value that changes nothing shrinks", async () => {
  const parameters = "param n: int = 900 in 0..1000000\nparam idle: int = 70 in 3..1000000";
  const found = await worstOf(family(parameters, "1 + 9 * max(0, 1 - abs(n - 43))"));
  expect(found).toMatchObject({ ratio: 0.55, parameters: { n: 43, idle: 3 }, proof: "none" });
});

test("a few members are all scored, which proves the worst", async () => {
  const attack = family("param n: int = 2 in 1..5\nparam k: int = 1 in 1..n", "10 * k", "n");
  const found = await worstOf(attack);
  expect(found).toMatchObject({ parameters: { n: 5, k: 5 }, evaluations: 15, proof: "exhaustive" });
  expect(compile(found.family).instance).toEqual(found.instance);
  expect((await worstOf(attack, { budget: 14 })).proof).toBe("none");
});

test("sampled members are raced, and the score is a fresh one", { tags: "long" }, async () => {
  const found = await worstOf(family("param n: int = 12 in 12..30", "1000", "n"));
  expect(found.method).toBe("sampled");
  expect(found.parameters.n).toBeGreaterThanOrEqual(26);
  expect(found.ratio).toBe(
    (await evaluate(found.instance, ["greedy"], { trials: found.trials })).results[0].ratio,
  );
});

test("a timed hunt equals the one whose budget is its evaluations", { tags: "long" }, async () => {
  const attack = family(
    "param x: real = 1 in 0..1e6\nparam n: int = 2 in 2..12",
    "2 + sin(x) * ln(1 + x) / 20",
    "n",
  );
  const timed = await worstOf(attack, { budget: undefined, time: 0.5 });
  expect(await worstOf(attack, { budget: timed.evaluations })).toEqual(timed);
});

test("an abort gives the best so far", async () => {
  const stop = new AbortController();
  const onProgress = (_, { evaluations }) => evaluations > 10 && stop.abort();
  const attack = family("param x: real = 2 in 1..1e6", "x");
  const found = await worstOf(attack, { signal: stop.signal, onProgress });
  expect(found).toMatchObject({ interrupted: true, tolerance: null });
  expect(found.ratio).toBeLessThan(found.startRatio);
});

test.each([
  [family("param n: int = 2", "n"), {}, /no parameter of family\.gm has a range/],
  [{ ...family("param n: int = 2 in 1..3", "n"), set: { n: 1 } }, {}, /pinned/],
  [family("param n: int = 2 in 1..3", "n"), { groups: 2 }, /options.groups does nothing/],
  [family("param n: int = 2 in 1..3", "n"), { vary: "all" }, /only the parameters/],
  [family("param n: int = 2 in 1..3", "-n"), {}, /family\.gm:3/],
  [{ left: 2, right: 2 }, { vary: "params" }, /no family/],
])("fault %# is refused", async (from, options, words) => {
  await expect(worstOf(from, options)).rejects.toThrow(words);
});

const FOLDER = join(import.meta.dirname, "../attacks");
const attacks = readdirSync(FOLDER).map((file) => [file, readFileSync(join(FOLDER, file), "utf8")]);

test.each(attacks)("%s is tidy, and has a member of bounded size at any values", (_, text) => {
  expect(format(text)).toBe(text);
  const attack = new Family(text);
  const parameters = attack.rangedAt({});
  const position = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.tuple(...parameters.map(() => position)), (positions) => {
      const values = {};
      for (const [i, { name }] of parameters.entries()) {
        values[name] = logarithmicScale(attack.rangedAt(values)[i], 1).valueAt(positions[i]);
      }
      const { leftNames, graph } = attack.member(values).instance;
      expect(leftNames.length).toBeLessThanOrEqual(130_000);
      expect(graph.edgeRight.length).toBeLessThanOrEqual(300_000);
    }),
    { numRuns: 12 },
  );
});

test.each([
  ["secretary.gm", {}],
  ["secretary.gm", { capacity: 20, groups: 100 }],
  ["contests.gm", { groups: 300 }],
  ["contests.gm", { size: 20, degree: 3, capacity: 4, overlap: 2 }],
  ["teams.gm", { size: 9 }],
  ["dust.gm", { size: 9 }],
  ["detours.gm", { hubs: 2, crowd: 2 }],
])("%s with %j is tight for Algorithm 2", async (file, set) => {
  const { instance } = compile(readFileSync(join(FOLDER, file), "utf8"), { set });
  const [{ high }] = (await evaluate(instance, ["binomial"], { precision: 0.005 })).results;
  expect(high).toBeLessThan(0.378);
});
