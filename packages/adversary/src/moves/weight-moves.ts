import { normal, type Random } from "@groupmatch/core";
import type { Grouping } from "../draft/grouping.ts";
import type { Weights } from "../draft/weights.ts";
import { pick } from "../pick.ts";

interface WeightTools {
  readonly weights: Weights;
  /** A move may change this grouping too. It is absent if the hunt keeps the groups fixed. */
  readonly grouping?: Grouping;
  readonly random: Random;
  /** `edges` lists the cells of the table that hold an edge, and `edge` is one of them, drawn at random. */
  readonly edges: number[];
  readonly edge: number;
}

/** A move need not keep to the limits. The table is repaired after it. */
type Move = (tools: WeightTools) => void;

/** Weights that differ by less than this share form a cluster. Their order matters, and their distance hardly does. */
const CLOSE = 1e-3;

/** Draws a factor just above or below 1. */
const nearOne = (random: Random): number =>
  1 + (random.chance(0.5) ? 1 : -1) * 10 ** (-6.5 + 2 * random.uniform());

/** Draws a factor, which may be anything from a fine adjustment to a jump over several orders of magnitude. */
const factor = (random: Random): number =>
  Math.exp(normal(random) * 10 ** (-2 + 2.8 * random.uniform()));

const line = (random: Random) => (random.chance(0.5) ? "row" : "column");

/** Draws a cell in the same row or column as `cell`. */
function beside(cell: number, { weights: { lefts, rights }, random }: WeightTools): number {
  const right = cell % rights;
  return random.chance(0.5)
    ? cell - right + random.int(rights)
    : random.int(lefts) * rights + right;
}

/** Draws a few right vertices, and gives the one with the fewest edges. */
function leastUsedRight({ weights, random }: WeightTools): number {
  let [best, fewest] = [0, Infinity];
  for (let tries = 0; tries < 4 && fewest > 0; tries++) {
    const right = random.int(weights.rights);
    const degree = weights.edges("column", right).length;
    if (degree < fewest) [best, fewest] = [right, degree];
  }
  return best;
}

function scale({ weights: { cells } }: WeightTools, chosen: number[], by: number): void {
  for (const cell of chosen) cells[cell] *= by;
}

function clusterOf({ weights: { cells }, edges, edge }: WeightTools, width = CLOSE): number[] {
  return edges.filter((cell) => Math.abs(cells[cell] / cells[edge] - 1) < width);
}

const drop: Move = ({ weights, edge }) => {
  weights.cells[edge] = 0;
};

const dropVertex: Move = (tools) =>
  scale(tools, tools.weights.edges(line(tools.random), tools.edge), 0);

/** Sets an edge, new or old, just above or below one that it competes with. */
const rival: Move = (tools) => {
  const { weights, edge, random } = tools;
  weights.cells[beside(edge, tools)] = weights.cells[edge] * nearOne(random);
};

const matchAnother: Move = ({ weights: { cells }, edges, edge, random }) => {
  const cell = random.chance(0.6) ? pick(edges, random) : random.int(cells.length);
  cells[cell] = cells[edge] * nearOne(random);
};

const addAnywhere: Move = ({ weights: { cells }, edge, random }) => {
  cells[random.int(cells.length)] = cells[edge] * factor(random);
};

const reroute: Move = (tools) => {
  const { cells } = tools.weights;
  const other = beside(tools.edge, tools);
  [cells[other], cells[tools.edge]] = [cells[tools.edge], cells[other]];
};

const scaleEdge: Move = (tools) => scale(tools, [tools.edge], factor(tools.random));

/** Scales some edges together: freely, or until one of them meets another weight. */
const shiftAll =
  (choose: (tools: WeightTools) => number[]): Move =>
  (tools) => {
    const {
      weights: { cells },
      edges,
      edge,
      random,
    } = tools;
    const meeting = (cells[pick(edges, random)] / cells[edge]) * nearOne(random);
    scale(tools, choose(tools), random.chance(0.7) ? factor(random) : meeting);
  };

const vertexOf = ({ weights, edge, random }: WeightTools) => weights.edges(line(random), edge);

const lighterThan = ({ weights: { cells }, edges, edge }: WeightTools) =>
  edges.filter((cell) => cells[cell] < cells[edge] * (1 + CLOSE));

/** Moves close weights closer still, and keeps their order. */
const tighten: Move = (tools) => {
  const {
    weights: { cells },
    edge,
    random,
  } = tools;
  const cluster = clusterOf(tools, 10 ** (-4 * random.uniform())).sort(
    (a, b) => cells[a] - cells[b],
  );
  const base = cells[edge];
  for (const [rank, cell] of cluster.entries()) {
    cells[cell] = base * (1 + (rank + random.uniform() / 2) * 4e-7);
  }
};

/** Makes one left vertex like another, often with one edge led to a right vertex of its own. */
const imitate: Move = (tools) => {
  const { weights, grouping, edge, random } = tools;
  const { cells, rights } = weights;
  const [from, to] = [Math.floor(edge / rights), random.int(weights.lefts)];
  if (from === to) return;
  cells.fill(0, to * rights, (to + 1) * rights);
  const own = random.chance(0.7) ? leastUsedRight(tools) : edge % rights;
  const together = random.chance(0.5) ? nearOne(random) : undefined;
  for (const cell of weights.edges("row", edge)) {
    cells[to * rights + (cell === edge ? own : cell % rights)] =
      cells[cell] * (together ?? nearOne(random));
  }
  if (random.chance(0.5)) grouping?.move(to, grouping.groupOf[from]);
};

/** Gives a left vertex just two edges of nearly one weight: a contested one and a little used one. */
const fork: Move = (tools) => {
  const { weights, edge, random } = tools;
  const { cells, rights } = weights;
  const weight = cells[edge] * nearOne(random);
  const row = random.int(weights.lefts) * rights;
  cells.fill(0, row, row + rights);
  cells[row + leastUsedRight(tools)] = weight * nearOne(random);
  cells[row + (edge % rights)] = weight;
};

/** This lists each move with the odds that it is tried. */
export const WEIGHT_MOVES: readonly (readonly [Move, number])[] = [
  [drop, 4],
  [dropVertex, 0.5],
  [rival, 4],
  [matchAnother, 2],
  [addAnywhere, 1],
  [reroute, 2],
  [scaleEdge, 1],
  [shiftAll(vertexOf), 1],
  [shiftAll(clusterOf), 1],
  [shiftAll(lighterThan), 0.5],
  [tighten, 0.5],
  [imitate, 1.5],
  [fork, 1.5],
];
