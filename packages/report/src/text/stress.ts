import type { AttackRow, StressResult, StressWitness } from "@groupmatch/adversary";
import type { Step } from "@groupmatch/policies";
import { parametersText } from "./hunts.ts";
import { edgesText, listText } from "./instances.ts";
import { counted, shareText } from "./numbers.ts";
import { plainOption } from "./option-text.ts";
import { ratioText, SCORE_HEADINGS, scoreCells } from "./scores.ts";

/** A reader is shown the simplest witness where there is one, and else the lowest. */
export const shownWitness = (result: StressResult): StressWitness => result.simplest ?? result;

function scoreText(witness: StressWitness): string {
  const [, interval] = scoreCells(witness);
  return `${ratioText(witness)} (${witness.method === "exact" ? "exact" : `95% interval ${interval}`})`;
}

export function verdictText(result: StressResult, witness = shownWitness(result)): string {
  const { policy, holds } = result;
  const [ratio, claim] = [scoreText(witness), shareText(witness.claim)];
  if (holds === null)
    return `${policy} claims nothing. The worst that could be confirmed is ${ratio}.`;
  if (!holds) return `${policy}: BROKEN. It keeps ${ratio} where ${claim} is claimed.`;
  return `${policy}: not broken. The worst that could be confirmed is ${ratio}, where ${claim} is claimed.`;
}

/** The lowest ratio gets a line of its own if the simplest witness has given up some of it. */
export function lowestLines(result: StressResult): string[] {
  const { simplest, ratio, instance, attack } = result;
  if (!simplest || ratio >= simplest.ratio) return [];
  const groups = counted(instance.groups.count, "group");
  return [`The lowest ratio found is ${scoreText(result)}, with ${groups} of ${attack}.`];
}

/** Gives the order of a run that goes wrong, and the two decisions at the step where it does. */
export function losingRunLines({ policy, losingRun }: StressResult): string[] {
  if (!losingRun) return [];
  const { seed, order, steps, weight, reference } = losingRun;
  const own = steps[steps.length - 1];
  const [won, theirs] = [weight, reference.weight].map((it) => Number(it.toPrecision(9)));
  return [
    `One run that goes wrong has the seed ${seed}, and the order ${listText(order, String, 12)}.`,
    `At step ${steps.length}, when ${own.group} arrives:`,
    `  ${policy} ${decisionText(own, reference.step)}.`,
    `  ${reference.policy}, for comparison, ${decisionText(reference.step, own)}.`,
    `By the end of that run, ${policy} has won ${won} and ${reference.policy} ${theirs}.`,
  ];
}

/** Edges that both policies take are left out, since they would hide the difference. */
function decisionText({ skipped, accepted }: Step, other: Step): string {
  if (skipped) return "only watches";
  if (accepted.length === 0) return "takes nothing";
  const theirs = new Map(other.accepted.map(({ left, right }) => [left, right]));
  const own = accepted.filter(({ left, right }) => theirs.get(left) !== right);
  if (own.length === accepted.length) return `takes ${edgesText(own)}`;
  const common = `the ${counted(accepted.length - own.length, "edge")} that both take`;
  return own.length === 0 ? `takes only ${common}` : `takes ${edgesText(own)} beside ${common}`;
}

const LOSSES = {
  skipped: "arrives while the policy only watches",
  blocked: "lies on edges that the policy wants after their seats have gone",
  neverProposed: "lies on edges that the policy passes over, by choice or for want of a seat",
} as const;

/** Says what the witness exploits, as far as the attack and the split of the loss can tell. */
export function exploitLines(
  result: StressResult,
  optionText = plainOption,
  witness = shownWitness(result),
): string[] {
  const { holds, needsCapacities } = result;
  const { attack, description, parameters = {}, shares } = witness;
  const fates = Object.keys(LOSSES) as (keyof typeof LOSSES)[];
  const losses = fates
    .filter((fate) => shares[fate] >= 0.005)
    .sort((a, b) => shares[b] - shares[a])
    .map((fate) => `${Math.round(100 * shares[fate])}% of the optimum ${LOSSES[fate]}.`);
  const values = parametersText(parameters);
  // If the claim holds, the attack's description is left out, since it would suggest a flaw where none has shown.
  const aim = holds || description === "" ? "" : ` ${description}`;
  return [
    `The witness comes from the attack ${attack}${values && `, with ${values}`}.${aim}`,
    ...(needsCapacities
      ? [`It needs a capacity above 1, and ${optionText("capacity", 1)} leaves such attacks out.`]
      : []),
    ...losses,
  ];
}

/** Gives a table with a row for each attack, headings first. */
export const attackRows = (attacks: readonly AttackRow[]): string[][] => [
  ["attack", "candidates", ...SCORE_HEADINGS.with(2, "claim"), "closest at"],
  ...attacks.map((row) => [
    row.attack,
    String(row.candidates ?? 1),
    ...scoreCells({ ...row, guarantee: row.claim }),
    parametersText(row.parameters),
  ]),
];
