import type { AttackRow, StressResult } from "@groupmatch/adversary";
import { parametersText } from "./hunts.ts";
import { shareText } from "./numbers.ts";
import { plainOption } from "./option-text.ts";
import { ratioText, SCORE_HEADINGS, scoreCells } from "./scores.ts";

export function verdictText(result: StressResult): string {
  const { policy, holds, claim, method } = result;
  const [, interval] = scoreCells(result);
  const ratio = `${ratioText(result)} (${method === "exact" ? method : `95% interval ${interval}`})`;
  if (holds === null)
    return `${policy} claims nothing. The worst that could be confirmed is ${ratio}.`;
  if (!holds) return `${policy}: BROKEN. It keeps ${ratio} where ${shareText(claim)} is claimed.`;
  return `${policy}: not broken. The worst that could be confirmed is ${ratio}, where ${shareText(claim)} is claimed.`;
}

const LOSSES = {
  skipped: "arrives while the policy only watches",
  blocked: "is proposed after its right vertex has gone to another edge",
  neverProposed: "is never proposed, or is refused without being listed as blocked",
} as const;

/** What the witness exploits, as far as the attack and the split of the loss can tell. */
export function exploitLines(result: StressResult, optionText = plainOption): string[] {
  const { holds, attack, description, parameters = {}, shares, needsCapacities } = result;
  const fates = Object.keys(LOSSES) as (keyof typeof LOSSES)[];
  const losses = fates
    .filter((fate) => shares[fate] >= 0.005)
    .sort((a, b) => shares[b] - shares[a])
    .map((fate) => `${Math.round(100 * shares[fate])}% of the optimum ${LOSSES[fate]}.`);
  const values = parametersText(parameters);
  // An attack's words would suggest a flaw where none has shown.
  const aim = holds || description === "" ? "" : ` Before shrinking: ${description}`;
  return [
    `The witness comes from ${attack}${values && `, with ${values}`}.${aim}`,
    ...(needsCapacities
      ? [`It needs a capacity above 1, and ${optionText("capacity", 1)} leaves such attacks out.`]
      : []),
    ...losses,
  ];
}

/** A row for each attack, headings first. */
export const attackRows = (attacks: readonly AttackRow[]): string[][] => [
  ["attack", "candidates", ...SCORE_HEADINGS.with(2, "claim"), "closest at"],
  ...attacks.map((row) => [
    row.attack,
    String(row.candidates ?? 1),
    ...scoreCells({ ...row, guarantee: row.claim }),
    parametersText(row.parameters),
  ]),
];
