// Usage: npm run bench [-- SECTION ...]. It prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { hunt } from "@groupmatch/adversary";
import { solve } from "@groupmatch/core";
import { compile, print } from "@groupmatch/dsl";
import { evaluate } from "@groupmatch/evaluate";
import { readInstance } from "@groupmatch/formats";
import { definePolicy, getPolicy, play } from "@groupmatch/policies";
import { flaws } from "./flaws.js";
import { stream } from "./live.js";
import { duration, instanceOf, millisecondsOf, quickestOf, table, trialOf } from "./measure.js";
import { byLemon, byMunkres, byScipy } from "./peers.js";
import { programs } from "./programs.js";
import { csvOf, rowsOf, WORKLOADS } from "./workloads.js";

/** A peer is timed at this many arrivals, evenly spread after the skip. */
const ARRIVALS_TIMED = 6;

async function solves() {
  const row = table(
    "workload",
    "our solve",
    "our trial",
    "SciPy solve",
    "LEMON solve",
    "solve / peer",
    "trial / peer",
  );
  for (const [name, shape] of Object.entries(WORKLOADS)) {
    const [rows, instance] = [rowsOf(shape), await instanceOf(shape)];
    const peers = [byScipy(rows, shape.rights, [[...rows.keys()]]), byLemon(rows, shape.rights)];
    checkOptimum(name, instance, peers);
    const ours = [await quickestOf(() => solve(instance)), await trialOf(instance)];
    const theirs = peers.map((peer) => peer?.times[0]);
    const quickest = Math.min(...theirs.filter(Boolean));
    const ratios = ours.map((time) => (quickest < Infinity ? (time / quickest).toFixed(2) : "–"));
    row(name, ...[...ours, ...theirs].map(duration), ...ratios);
  }
}

async function capacities() {
  const row = table(
    "edges a vertex",
    "capacity",
    "our solve",
    "our trial",
    "LEMON solve",
    "trial / LEMON",
  );
  for (const [degree, capacity] of [
    [5, 100],
    [20, 100],
    [100, 100],
    [5, 1e9],
  ]) {
    const shape = { lefts: 20_000, rights: 100, degree, groups: 1000, capacity };
    const [instance, peer] = [
      await instanceOf(shape),
      byLemon(rowsOf(shape), shape.rights, capacity),
    ];
    checkOptimum("capacities", instance, [peer]);
    const times = [
      await quickestOf(() => solve(instance)),
      await trialOf(instance),
      peer?.times[0],
    ];
    row(
      degree,
      capacity.toLocaleString("en"),
      ...times.map(duration),
      peer ? (times[1] / times[2]).toFixed(2) : "–",
    );
  }
}

/** Ten times the arrivals and the seats, for few right vertices. */
async function seats() {
  const row = table("right vertices", "arrivals", "seats", "binomial", "paced", "guarded greedy");
  for (const [rights, degree] of [
    [6, 2],
    [100, 5],
  ]) {
    for (const lefts of [10_000, 100_000]) {
      const capacity = Math.round(lefts / 2 / rights);
      const instance = await instanceOf({ lefts, rights, degree, groups: lefts, capacity });
      const times = [];
      for (const policy of ["binomial", "paced", "greedy+guard=0.3"])
        times.push(await trialOf(instance, policy));
      row(
        rights,
        ...[lefts, rights * capacity].map((count) => count.toLocaleString("en")),
        ...times.map(duration),
      );
    }
  }
}

async function guards() {
  const row = table(
    "workload",
    "greedy",
    "guarded greedy",
    "over greedy plus binomial",
    "forecast",
  );
  for (const [name, shape] of Object.entries(WORKLOADS)) {
    const instance = await instanceOf(shape);
    const times = [];
    for (const policy of ["greedy", "binomial", "greedy+guard=0.3"])
      times.push(await trialOf(instance, policy));
    const forecast = await millisecondsOf(() => play(instance, "forecast"));
    row(
      name,
      ...[times[0], times[2]].map(duration),
      (times[2] / (times[0] + times[1])).toFixed(2),
      duration(forecast),
    );
  }
}

async function trials() {
  const row = table("workload", "munkres trial", "SciPy trial");
  for (const [name, shape] of Object.entries(WORKLOADS)) {
    const rows = rowsOf(shape);
    const played = shape.groups * (1 - 1 / Math.E);
    const steps = Array.from(
      { length: ARRIVALS_TIMED },
      (_, i) => shape.groups - (played * (i + 0.5)) / ARRIVALS_TIMED,
    );
    const sets = steps.map((seen) => [...rows.keys()].filter((left) => left % shape.groups < seen));
    const peers = [await byMunkres(rows, shape.rights, sets), byScipy(rows, shape.rights, sets)];
    checkOptimum(name, await instanceOf(shape), peers);
    const times = peers.map((peer) =>
      peer?.times.reduce((all, time) => all + (time * played) / ARRIVALS_TIMED, 0),
    );
    row(name, ...times.map(duration));
  }
}

function checkOptimum(name, instance, peers) {
  const { opt } = solve(instance);
  if (peers.some((peer) => peer && peer.opt !== opt)) {
    throw new Error(`${name}: a peer finds another optimum`);
  }
}

async function exact() {
  const row = table("groups of 3 vertices", "binomial", "sample-and-price", "sample-greedy");
  for (const groups of [12, 16, 20]) {
    const instance = await instanceOf({ lefts: 3 * groups, rights: 20, degree: 4, groups });
    const times = [];
    for (const policy of ["binomial", "sample-and-price", "sample-greedy"]) {
      times.push(await millisecondsOf(() => evaluate(instance, [policy], { exact: true })));
    }
    row(groups, ...times.map(duration));
  }
}

async function hunts() {
  const row = table("hunt", "candidates", "each");
  const singles = (lefts) => instanceOf({ lefts, rights: 5, degree: 3, groups: lefts });
  for (const [name, from, policy, options] of [
    ["every grouping of 10 vertices, binomial", await singles(10), "binomial", {}],
    ["every grouping of 12 vertices, binomial", await singles(12), "binomial", {}],
    [
      "weights of 8 × 8 in 5 groups, sample-greedy",
      { left: 8, right: 8 },
      "sample-greedy",
      { vary: "all", groups: 5, budget: 5e5 },
    ],
    [
      "groupings of `products`, sample-and-price",
      await instanceOf(WORKLOADS.products),
      "sample-and-price",
      { groups: 100, budget: 5000 },
    ],
  ]) {
    const began = performance.now();
    const { evaluations } = await hunt(from, policy, options);
    row(
      name,
      evaluations.toLocaleString("en"),
      duration((performance.now() - began) / evaluations),
    );
  }
}

async function users() {
  const copyOf = (name) => definePolicy({ name: "copy", start: getPolicy(name).start });
  const instance = await instanceOf(WORKLOADS.products);
  const row = table("policy", "trial, copy / built in", "candidate, built in", "candidate, copy");
  for (const name of ["kesselheim", "binomial", "ordinal", "sample-greedy"]) {
    const times = [];
    for (const policy of [name, copyOf(name)]) times.push(await trialOf(instance, policy));
    for (const policy of [name, copyOf(name)]) {
      const { instance: start } = await hunt({ left: 8, right: 8 }, name, {
        groups: 5,
        budget: 8,
        shrink: false,
      });
      // Under a strategy of one's own, a copy is played, and not scored by its twin.
      const strategy = { name: "downhill", step: (search) => search.tryMove(search.ratio) };
      const options = { vary: "all", groups: 5, time: 3, shrink: false, addLeft: 1, strategy };
      times.push(3000 / (await hunt(start, withoutGuarantee(policy), options)).evaluations);
    }
    row(name, (times[1] / times[0]).toFixed(1), ...times.slice(2).map(duration));
  }
  await programs();
}

/** A hunt would stop on meeting it. */
const withoutGuarantee = (policy) => ({ ...getPolicy(policy), guarantee: () => null });

async function growth() {
  const row = table(
    "edges",
    "load CSV",
    "load .gm",
    "trial",
    "hunt step, one piece",
    "hunt step, many pieces",
  );
  for (const lefts of [10_000, 100_000]) {
    const csv = csvOf({ lefts, rights: lefts / 2, degree: 10, groups: lefts / 100 });
    const { instance } = await readInstance(csv);
    const gm = print(instance);
    const pieces = await instanceOf({ lefts, rights: lefts, degree: 1, groups: lefts / 10 });
    const times = [
      await quickestOf(() => readInstance(csv)),
      await quickestOf(() => compile(gm)),
      await trialOf(instance),
    ];
    row(
      (10 * lefts).toLocaleString("en"),
      ...[...times, await stepOf(instance, 30), await stepOf(pieces, 3000)].map(duration),
    );
  }
  // Ten times the searches, each as long as before: what is left of the growth is the memory's.
  const [, ...lines] = csvOf({ lefts: 10_000, rights: 5000, degree: 10, groups: 100 }).split("\n");
  const copies = [..."abcdefghij"].flatMap((copy) =>
    lines.map((line) => line.replace(/,([lr])/g, `,${copy}$1`)),
  );
  const { instance } = await readInstance(["group,left,right,weight", ...copies].join("\n"));
  row("10 copies of 100,000", "", "", duration(await trialOf(instance)), "", "");
}

/** The time of one move with its scoring, through a strategy that times itself. */
async function stepOf(instance, budget) {
  let total = 0;
  const step = (search) => {
    const began = performance.now();
    search.tryMove(search.ratio);
    total += performance.now() - began;
  };
  await hunt(instance, "sample-and-price", {
    strategy: { name: "timed", step },
    budget,
    chains: 1,
  });
  return total / budget;
}

const SECTIONS = {
  solve: solves,
  capacities,
  seats,
  guard: guards,
  trials,
  exact,
  hunts,
  users,
  stream,
  growth,
  flaws,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (!chosen.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(", ")}`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, Node ${process.version}, one thread`);
for (const name of chosen) await SECTIONS[name]();
