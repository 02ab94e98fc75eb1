import type { Random } from "@groupmatch/core";
import type { Grouping } from "../draft/grouping.ts";
import type { Limits } from "../draft/limits.ts";
import { pick } from "../pick.ts";
import type { Rivals } from "./rivals.ts";

interface GroupingTools {
  readonly grouping: Grouping;
  readonly limits: Limits;
  readonly random: Random;
  /** Absent while the graph varies too. */
  readonly rivals?: Rivals;
}

/** A move may leave the grouping illegal. It is then undone, and costs no evaluation. */
type Move = (tools: GroupingTools) => void;

const anyVertex = ({ grouping, random }: GroupingTools): number =>
  random.int(grouping.groupOf.length);

function partnerOf(left: number, tools: GroupingTools): number {
  const { rivals, random } = tools;
  return rivals && random.chance(0.75) ? rivals.near(left, random) : anyVertex(tools);
}

/** Puts `left` in `group`. If there is no room, or it would leave a needed group empty, it swaps. */
function bring(left: number, group: number, tools: GroupingTools, alwaysSwaps = false): void {
  const { grouping, limits, random } = tools;
  const home = grouping.groupOf[left];
  if (home === group) return;
  const members = grouping.members[group];
  const isLastNeeded = grouping.members[home].length === 1 && grouping.count <= limits.leastGroups;
  if (members.length > 0 && (alwaysSwaps || isLastNeeded || members.length >= limits.maxSize)) {
    grouping.move(outsider(members, tools) ?? pick(members, random), home);
  }
  grouping.move(left, group);
}

/** A member whose rivals seem to be in other groups. */
function outsider(members: number[], { grouping: { groupOf }, rivals, random }: GroupingTools) {
  for (let tries = 0; rivals && tries < 3; tries++) {
    const member = pick(members, random);
    if (groupOf[rivals.near(member, random)] !== groupOf[member]) return member;
  }
  return undefined;
}

const shift =
  (alwaysSwaps: boolean): Move =>
  (tools) => {
    const left = anyVertex(tools);
    bring(left, tools.grouping.groupOf[partnerOf(left, tools)], tools, alwaysSwaps);
  };

/** Brings together the vertices with the heaviest edges to one right vertex. */
const gather: Move = (tools) => {
  const { grouping, limits, rivals, random } = tools;
  const left = anyVertex(tools);
  const count = 1 + random.int(Math.min(limits.maxSize, 32));
  const others = rivals?.of(left, random, count) ?? [anyVertex(tools), anyVertex(tools)];
  const group = grouping.groupOf[left];
  for (const other of others) bring(other, group, tools);
};

const mergeOnly: Move = (tools) => {
  const { grouping } = tools;
  const left = anyVertex(tools);
  const into = grouping.groupOf[partnerOf(left, tools)];
  if (
    grouping.members[into].length + grouping.members[grouping.groupOf[left]].length >
    tools.limits.maxSize
  )
    return;
  for (const member of [...grouping.members[grouping.groupOf[left]]]) grouping.move(member, into);
};

/** Parts one vertex from its group, alone or with a random share of the others. */
const splitOnly: Move = (tools) => {
  const { grouping, random } = tools;
  const left = anyVertex(tools);
  const members = [...grouping.members[grouping.groupOf[left]]];
  if (members.length === 1) return;
  const group = grouping.emptyGroup(random);
  const share = random.chance(0.5) ? 0 : 0.5;
  for (const member of members) {
    if (member === left || random.chance(share)) grouping.move(member, group);
  }
};

// Where the number of groups is at its limit, each of the two makes room with the other.
const merge: Move = (tools) => {
  mergeOnly(tools);
  if (tools.grouping.count < tools.limits.leastGroups) splitOnly(tools);
};

const split: Move = (tools) => {
  splitOnly(tools);
  if (tools.grouping.count > tools.limits.mostGroups) mergeOnly(tools);
};

/** Each with how often it is tried. */
export const GROUPING_MOVES: readonly (readonly [Move, number])[] = [
  [shift(false), 5],
  [shift(true), 3],
  [gather, 1],
  [merge, 1],
  [split, 1],
];
