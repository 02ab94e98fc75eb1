import {
  type ArrivalModel,
  capacityOf,
  type DemandLine,
  type Instance,
  membersOf,
  type PackedInstance,
  pack,
  printable,
  readingOrder,
  type TimeDistribution,
} from "@groupmatch/core";
import { readingRanks } from "@groupmatch/core/internal";
import { printName } from "../syntax/words.ts";

/** These add lines to a printed instance. */
export interface PrintOptions {
  /** These lines go at the top of the file, as comments. */
  readonly comments?: readonly string[];
  /** These claims go at the end of the file. Each is given without the word `expect`. */
  readonly expectations?: readonly string[];
}

const WIDTH = 100;

/** Gives a plain `.gm` text that compiles to the same names, groups, weights, capacities, arrivals and lines of demand. */
export function print(
  instance: Instance,
  { comments = [], expectations = [] }: PrintOptions = {},
): string {
  const packed = pack(instance);
  const rights = readingOrder(packed.rightNames).map((right) => {
    const capacity = capacityOf(packed.graph, right);
    return printName(packed.rightNames[right]) + (capacity > 1 ? ` { capacity: ${capacity} }` : "");
  });
  const sections = [
    comments.map((comment) => `# ${printable(comment)}`.trimEnd()),
    packed.demand ? ["version 4"] : packed.graph.capacity ? ["version 2"] : [],
    fill(rights, WIDTH - 6).map((line) => `right ${line}`),
    printGroups(packed),
    printArrivals(packed.arrivals),
    packed.demand?.lines.map(printDemandLine) ?? [],
    expectations.map((claim) => `expect ${claim}`),
  ];
  const texts = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`);
  return texts.join("\n");
}

function printGroups(instance: PackedInstance): string[] {
  const { graph, groups, groupNames, leftNames, rightNames } = instance;
  const rights = rightNames.map(printName);
  const [leftRank, rightRank] = [leftNames, rightNames].map(readingRanks);
  const printLeft = (left: number, indent: string): string => {
    const first = graph.firstEdge[left];
    const edges = Array.from({ length: graph.firstEdge[left + 1] - first }, (_, i) => first + i)
      .sort((a, b) => rightRank[graph.edgeRight[a]] - rightRank[graph.edgeRight[b]])
      .map((edge) => `${rights[graph.edgeRight[edge]]}: ${graph.edgeWeight[edge]}`);
    return printBlock(`left ${printName(leftNames[left])}`, edges, indent);
  };
  const lines: string[] = [];
  for (const group of readingOrder(groupNames)) {
    const lefts = Array.from(membersOf(groups, group)).sort((a, b) => leftRank[a] - leftRank[b]);
    if (lefts.length === 1 && leftNames[lefts[0]] === groupNames[group]) {
      lines.push(printLeft(lefts[0], ""));
      continue;
    }
    lines.push(`group ${printName(groupNames[group])} {`);
    for (const left of lefts) lines.push(printLeft(left, "  "));
    lines.push("}");
  }
  return lines;
}

function printDemandLine({ count, chances }: DemandLine): string {
  if (!chances) return `demand ${count}`;
  const entries = Object.entries(chances).map(([kind, chance]) => `${printName(kind)}: ${chance}`);
  return printBlock(`demand ${count}`, entries, "");
}

function printArrivals(model: ArrivalModel): string[] {
  switch (model.kind) {
    case "uniform":
      return [];
    case "clock":
      return [`arrivals clock(${model.horizon}${printDistribution(model.distribution)})`];
    case "mallows":
      return [printBlock(`arrivals mallows(${model.dispersion})`, model.order.map(printName), "")];
    case "biased": {
      const biases = model.biases.map(({ group, weight }) => `${printName(group)}: ${weight}`);
      return [printBlock("arrivals biased", biases, "")];
    }
    case "orders": {
      const orders = model.orders.map((o) =>
        printBlock(`order(${o.weight})`, o.groups.map(printName), "  "),
      );
      return ["arrivals orders {", ...orders, "}"];
    }
  }
}

function printDistribution(distribution: TimeDistribution): string {
  switch (distribution.kind) {
    case "uniform":
      return "";
    case "exponential":
      return `, exponential(${distribution.rate})`;
    case "normal":
      return `, normal(${distribution.mean}, ${distribution.deviation})`;
    case "empirical":
      return `, empirical(\n  ${fill(distribution.times.map(String), WIDTH - 3).join(",\n  ")}\n)`;
  }
}

function printBlock(head: string, items: string[], indent: string): string {
  if (items.length === 0) return `${indent}${head} {}`;
  const lines = fill(items, WIDTH - indent.length - 2);
  const oneLine = `${indent}${head} { ${lines[0]} }`;
  if (lines.length === 1 && oneLine.length <= WIDTH) return oneLine;
  return [`${indent}${head} {`, ...lines.map((line) => `${indent}  ${line}`), `${indent}}`].join(
    "\n",
  );
}

/** Joins the items with commas, on as few lines of this width as hold them. */
function fill(items: string[], width: number): string[] {
  const lines: string[] = [];
  for (let from = 0, to = 1; from < items.length; from = to++) {
    let length = items[from].length;
    while (to < items.length && length + 2 + items[to].length <= width) {
      length += 2 + items[to++].length;
    }
    lines.push(items.slice(from, to).join(", "));
  }
  return lines;
}
