import type { Coverage, StressResult } from "@groupmatch/adversary";
import { counted, countText } from "./numbers.ts";

const MEASURES = {
  groups: "groups",
  groupSize: "vertices in a group",
  rightVertices: "right vertices",
  degree: "edges at a left vertex",
  capacity: "capacity",
  weight: "heaviest weight",
  spread: "heaviest over lightest",
} as const;

const numberText = (value: number): string =>
  Number.isInteger(value) && value < 1e7
    ? countText(value)
    : value.toExponential(1).replace(".0", "");

/** Says what a stress test has covered. It lists at most `mostUnrun` of the lines of code that no attack ran. */
export function coverageLines({ coverage, claim }: StressResult, mostUnrun = Infinity): string[] {
  if (!coverage) return [];
  const { candidates, exact, trials, tooLarge } = coverage;
  return [
    `Tried ${counted(candidates, "candidate")}: ${countText(exact)} exactly, and the others in ${counted(trials, "trial")}.`,
    ...rangeLines(coverage),
    ...(tooLarge > 0
      ? [
          `Left out ${counted(tooLarge, "larger candidate")}, on which a trial could have taken too long.`,
        ]
      : []),
    ...tooSlowLines(coverage),
    ...twinLines(coverage),
    ...(claim === null ? [] : [shortfallText(coverage)]),
    ...unrunLines(coverage, mostUnrun),
  ];
}

function rangeLines({ ranges, everyGroupCountUpTo }: Coverage): string[] {
  return (Object.keys(MEASURES) as (keyof typeof MEASURES)[]).map((measure) => {
    const { low, high } = ranges[measure];
    const range = low === high ? numberText(low) : `${numberText(low)} to ${numberText(high)}`;
    const hasEvery = measure === "groups" && everyGroupCountUpTo > 1;
    return `  ${MEASURES[measure]}: ${range}${hasEvery ? `, and every number up to ${everyGroupCountUpTo}` : ""}`;
  });
}

function tooSlowLines({ tooSlow }: Coverage): string[] {
  if (!tooSlow) return [];
  const { groups, leftVertices, edges } = tooSlow.smallest;
  const size = `${counted(leftVertices, "left vertex", "left vertices")} in ${counted(groups, "group")}, and ${counted(edges, "edge")}`;
  return [
    `The policy took too long on ${counted(tooSlow.count, "candidate")}, and the search went on with smaller ones. The smallest had ${size}.`,
  ];
}

function twinLines({ twin }: Coverage): string[] {
  if (!twin) return [];
  const exceptions = twin.departures === 0 ? "" : ` but ${countText(twin.departures)}`;
  return [`It accepted the same edges as ${twin.policy} on every candidate${exceptions}.`];
}

function shortfallText({ shortfall, undecided }: Coverage): string {
  const seen =
    shortfall === null
      ? "Even the closest sampled candidate had too few trials to show a shortfall."
      : shortfall === 0
        ? "Any shortfall would have been seen."
        : `A shortfall of ${shortfall.toPrecision(2)} would have been seen on the closest sampled candidate.`;
  if (undecided === 0) return seen;
  return `${seen} For ${counted(undecided, "candidate")} the interval still reaches below the claim.`;
}

function unrunLines({ unrun }: Coverage, most: number): string[] {
  if (!unrun) return [];
  if (unrun.length === 0) return ["Every line of the policy was run."];
  return [
    "No attack ran this code:",
    ...unrun.slice(0, most).map(({ file, line, text }) => `  ${file}:${line}: ${text}`),
    ...(unrun.length > most
      ? [`  and ${countText(unrun.length - most)} more (the whole result has them all)`]
      : []),
  ];
}
