import type { Claim, Dependence, PolicyAudit } from "@groupmatch/evaluate";
import { shareText } from "./numbers.ts";

const CLAIMS: Record<Claim["claim"], string> = {
  "proposed-weight": "Lemma 2: proposed weight",
  availability: "Lemma 3: chance to be free",
  held: "Guard: chance to be held",
  "due-weight": "Guard: weight that falls due",
  "kept-weight": "Keep: proposed weight",
  room: "Room: chance of a seat",
  ratio: "Theorem: ratio",
};

/** An audit's claims as a table, headings first. */
export const claimRows = (claims: readonly Claim[]): string[][] => [
  ["claim", "verdict", "value", "bound", "slack", "tightest case"],
  ...claims.map(claimCells),
];

function claimCells({ claim, holds, value, bound, slack, tightest }: Claim): string[] {
  const { skip, step, right, seat, earlier } = tightest;
  const where = [
    skip !== undefined && `τ = ${skip}`,
    step !== undefined && `step ${step}`,
    right !== undefined && `right vertex ${right}`,
    seat !== undefined && `seat ${seat}`,
    earlier !== undefined && `after {${earlier.join(", ")}}`,
  ];
  const figures = [value, bound, Math.abs(slack) < 1e-12 ? 0 : slack].map(shareText);
  return [CLAIMS[claim], holds ? "holds" : "FAILS", ...figures, where.filter(Boolean).join(", ")];
}

/** A line, or none for the other proofs, which do not speak of it. */
export function dependenceLines({ dependence, claims }: PolicyAudit): string[] {
  return claims.some(({ claim }) => claim === "held" || claim === "room")
    ? []
    : [dependenceText(dependence)];
}

function dependenceText(dependence: Dependence | null): string {
  if (!dependence || Math.abs(dependence.gap) < 1e-12) {
    return '"r is proposed at t" and "r is still free" are independent here.';
  }
  const { gap, right, seat, step, proposed, free, both } = dependence;
  const figures = `both ${both.toFixed(4)}, against ${proposed.toFixed(4)} × ${free.toFixed(4)}`;
  return `"r is proposed at t" and "r is still free" are ${Math.abs(gap).toFixed(4)} from independent at r = ${right}${seat ? ` (seat ${seat})` : ""}, t = ${step} (${figures}).`;
}
