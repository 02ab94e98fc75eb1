import { randomStreams } from "@groupmatch/core";
import { sum } from "@groupmatch/core/internal";
import { binomialGuarantee, fixedSkipGuarantee, getPolicy } from "@groupmatch/policies";
import fc from "fast-check";
import { expect, test } from "vitest";
import { binomialChances, hypergeometricChances } from "../../evaluate/src/skip-chances.ts";

const counts = fc.integer({ min: 1, max: 300 });
const chances = fc.integer({ min: 1, max: 999 }).map((n) => n / 1000);
const series = (last, term) => sum(Array.from({ length: last }, (_, i) => term(i + 1)));
const cdf = (n, p, x) => sum(binomialChances(n, p).subarray(0, x + 1));
const forAll = (check) => fc.assert(fc.property(counts, chances, check));

test("Lemma 4: the sum of F(j − 1)/j is the sum of (1 − p)^k/k", () => {
  forAll((n, p) => {
    expect(series(n, (j) => cdf(n, p, j - 1) / j)).toBeCloseTo(
      series(n, (k) => (1 - p) ** k / k),
      11,
    );
  });
});

test("Lemma 5: Y(q, p) is the mean of F(q, τ) over a binomial τ", () => {
  forAll((n, p) => {
    const mean = sum(binomialChances(n, p).map((chance, k) => chance * fixedSkipGuarantee(n, k)));
    expect(mean).toBeCloseTo(binomialGuarantee(n, p), 12);
  });
});

test("Lemma 8: the slope of the binomial distribution function over p", () => {
  forAll((n, p) => {
    const x = Math.min(n - 1, Math.floor(n * p));
    const slope = (cdf(n, p + 1e-7, x) - cdf(n, p - 1e-7, x)) / 2e-7;
    expect(slope / (-n * binomialChances(n - 1, p)[x])).toBeCloseTo(1, 5);
  });
});

test("Y(q, p) falls to −p·ln p", () => {
  forAll((q, p) => {
    const fall = binomialGuarantee(q, p) - binomialGuarantee(q + 1, p);
    expect(fall).toBeCloseTo((1 - p) ** (q + 1) / (q * (q + 1)), 13);
    expect(binomialGuarantee(q, p)).toBeGreaterThan(-p * Math.log(p) - 1e-14);
  });
});

test("both defaults keep 1/e", () => {
  for (let groups = 0; groups <= 500; groups++) {
    for (const name of ["kesselheim", "binomial"]) {
      const guarantee = getPolicy(name).guarantee({ groups, uniformOrder: true });
      expect(guarantee).toBeGreaterThan(1 / Math.E - 1e-15);
    }
  }
});

test("guarantees and binomial chances stay accurate at a million groups", () => {
  const [q, p] = [1e6, 1 / Math.E];
  expect(binomialGuarantee(q, p)).toBeCloseTo(p, 14);
  expect(binomialGuarantee(q, 1e-4)).toBeCloseTo(-1e-4 * Math.log(1e-4), 15);
  const skip = Math.floor(q * p);
  expect(fixedSkipGuarantee(q, skip)).toBeCloseTo(
    (skip / q) * Math.log((q - 0.5) / (skip - 0.5)),
    12,
  );
  const all = binomialChances(q, p);
  expect(sum(all.map((chance, k) => chance * k)) / q).toBeCloseTo(p, 12);
  expect(sum(all.map((chance, k) => chance * (k - q * p) ** 2)) / q).toBeCloseTo(p * (1 - p), 10);
  const drawn = randomStreams(1, "test")(0).binomial(q, p);
  expect(Math.abs(drawn - q * p)).toBeLessThan(4 * Math.sqrt(q * p * (1 - p)));
});

test("skip chances hold at their edges", () => {
  expect([...binomialChances(2, 0)]).toEqual([1, 0, 0]);
  expect([...binomialChances(2, 1)]).toEqual([0, 0, 1]);
  expect([...hypergeometricChances(4, 3, 2)]).toEqual([0, 0.5, 0.5]);
  expect([...hypergeometricChances(3, 1, 3)]).toEqual([0, 1, 0, 0]);
});

test("no guarantee is shown where its assumption fails", () => {
  const facts = { groups: 5, singleArrivals: true, vertexWeighted: true, uniformOrder: true };
  const guarantee = (spec, change) => getPolicy(spec).guarantee({ ...facts, ...change });
  expect(guarantee("sample-and-price", {})).toBe(1 / 8);
  expect(guarantee("sample-and-price:p=0.4", {})).toBeNull();
  expect(guarantee("sample-and-price", { singleArrivals: false })).toBeNull();
  expect(guarantee("sample-greedy", { singleArrivals: false })).toBeNull();
  expect(guarantee("binomial", { uniformOrder: false })).toBeNull();
  expect(guarantee("ranking", { uniformOrder: false })).toBe(1 - 1 / Math.E);
  expect(guarantee("ranking", { vertexWeighted: false })).toBeNull();
});
