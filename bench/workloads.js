import { randomStreams } from "@groupmatch/core";

const uniformUpTo = (heaviest) => (random) => () => 1 + random.int(heaviest);

/** A payoff for the left vertex times a reliability for the right one, as in crowdsourcing data. */
function products(random, { lefts, rights }) {
  const factors = (count, most) => Array.from({ length: count }, () => 1 + random.int(most));
  const [payoff, reliability] = [factors(lefts, 2000), factors(rights, 1000)];
  return (left, right) => payoff[left] * reliability[right];
}

export const WORKLOADS = {
  small: { lefts: 100, rights: 50, degree: 5, groups: 25, weights: uniformUpTo(1e6) },
  products: { lefts: 700, rights: 500, degree: 55, groups: 100, weights: products },
  sparse: { lefts: 10_000, rights: 2000, degree: 10, groups: 1000, weights: uniformUpTo(1e6) },
  square: { lefts: 10_000, rights: 10_000, degree: 10, groups: 100, weights: uniformUpTo(1e6) },
  ties: { lefts: 10_000, rights: 10_000, degree: 10, groups: 100, weights: uniformUpTo(3) },
  dense: { lefts: 1000, rights: 1000, degree: 1000, groups: 100, weights: uniformUpTo(1e6) },
};

/** For each left vertex, pairs of a right vertex and a weight. The vertex l is in group l mod q. */
export function rowsOf(shape) {
  const random = randomStreams(1, "bench")(0);
  const weightOf = (shape.weights ?? uniformUpTo(1e6))(random, shape);
  const rights = Array.from({ length: shape.rights }, (_, right) => right);
  return Array.from({ length: shape.lefts }, (_, left) =>
    Array.from({ length: shape.degree }, (_, slot) => {
      const other = slot + random.int(rights.length - slot);
      [rights[slot], rights[other]] = [rights[other], rights[slot]];
      return [rights[slot], weightOf(left, rights[slot])];
    }),
  );
}

/** The input of `stream`: the setting, and then a line for each group. */
export function linesOf(shape) {
  const right = Array.from({ length: shape.rights }, (_, index) => `r${index}`);
  const arrivals = Array.from({ length: shape.groups }, (_, i) => ({ group: `g${i}`, left: {} }));
  for (const [left, row] of rowsOf(shape).entries()) {
    const edges = row.map(([index, weight]) => [right[index], weight]);
    arrivals[left % shape.groups].left[`l${left}`] = Object.fromEntries(edges);
  }
  return [{ right, groups: shape.groups }, ...arrivals].map((value) => JSON.stringify(value));
}

export function csvOf(shape) {
  const lines = rowsOf(shape).map((row, left) =>
    row.map(([right, weight]) => `g${left % shape.groups},l${left},r${right},${weight}\n`).join(""),
  );
  return `group,left,right,weight\n${lines.join("")}`;
}
