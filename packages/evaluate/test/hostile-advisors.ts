import { definePolicy } from "@groupmatch/policies";

const each = (choose) => (arrival) =>
  arrival.propose(arrival.left.flatMap((left) => choose(arrival.edgesOf(left)) ?? []));
export const HOSTILE = [
  definePolicy({ name: "never", start: () => () => "skip" }),
  definePolicy({ name: "lightest", start: () => each((edges) => edges.at(-1)) }),
  definePolicy({
    name: "random",
    start: ({ random }) => each((edges) => edges[random.chance(0.5) ? 0 : 1]),
  }),
  definePolicy({
    name: "heedless",
    start: () => (arrival) => ({ accepted: arrival.edges.slice(0, 1) }),
  }),
];
