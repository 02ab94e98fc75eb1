// These notes are about words that were read by the rules, but that people often mean in another way.

import { edgeCount, type PackedInstance, quote } from "@groupmatch/core";
import { isErrorValue, isMissingName } from "../cells/cell.ts";
import { isBudgetHeading, isCapacityHeading } from "../layout/headings.ts";
import type { Reading } from "../options.ts";

export const isLowerBetter = (heading: string): boolean =>
  /cost|dist|km|time|delay|loss|rank|priorit|choice|pref|position|penalt|duration|wait|eta\b/i.test(
    heading,
  );

/** `term` is what a formula calls the weights. */
export function noteLowerBetter(subject: string, term: string, reading: Reading): void {
  if (reading.weightFormula !== undefined) return;
  reading.notes.push(
    `heavier edges are better: if ${subject} is a cost or a rank in ${reading.file}, subtract it from a constant, as in options.weightFormula = ${quote(`100 - ${term}`)}`,
  );
}

/** A capacity that stands under this heading may be an amount of money. */
export function noteBudget(heading: string | undefined, { file, notes }: Reading): void {
  if (!isBudgetHeading(heading ?? "")) return;
  notes.push(
    `${quote(heading ?? "")} in ${file} was read as a count of left vertices, not as money or weight to spend; the model has no budgets`,
  );
}

/** `columns` says where each part of an edge came from. */
export function noteHeadings(columns: Readonly<Record<string, string>>, reading: Reading): void {
  const { weight = "", capacity } = columns;
  const term = /^[a-z_]\w*$/i.test(weight) ? weight : quote(weight);
  if (isLowerBetter(weight)) noteLowerBetter(quote(weight), term, reading);
  noteBudget(capacity, reading);
}

const SUSPECT_NAMES: [isSuspect: (name: string) => boolean, advice: string][] = [
  [
    isMissingName,
    'if it stands for none, options.drop = ["missing"] leaves its edges out of a table',
  ],
  [isErrorValue, "it looks like a spreadsheet's error"],
  [
    (name) => isCapacityHeading(name) || /\b(cap|capacity|quota)\b/i.test(name),
    'capacities are whole numbers, in a row or column called "capacity"',
  ],
  [
    (name) => /^budgets?$/i.test(name),
    "the model has capacities, which count left vertices, but no budgets",
  ],
];

export function noteSuspectNames(instance: PackedInstance, { file, notes }: Reading): void {
  const { leftNames, rightNames, groupNames } = instance;
  // No suspect word ends in a digit, and most names of a large file do.
  const words = (names: readonly string[]) => names.filter((name) => !/\d$/.test(name));
  const sides = { "a left vertex": words(leftNames), "a right vertex": words(rightNames) };
  for (const [kind, names] of Object.entries(sides)) {
    for (const [isSuspect, advice] of SUSPECT_NAMES) {
      const name = names.find(isSuspect);
      if (name !== undefined)
        notes.push(`${quote(name)} in ${file} was read as ${kind}; ${advice}`);
    }
  }
  if (edgeCount(instance.graph) === 0 && leftNames.length > 0) {
    notes.push(`${file} was read as vertices without any edge; \`check\` shows how`);
  }
  const group = words(groupNames).find((name) => isMissingName(name) && !leftNames.includes(name));
  if (group !== undefined) {
    notes.push(
      `${quote(group)} in ${file} was read as one group; an empty cell gives a vertex a group of its own`,
    );
  }
}
