import type { Formula } from "@groupmatch/evaluate";
import { shareText } from "@groupmatch/report/internal";

/** As plain text or as LaTeX; undefined if there is no formula. */
export function formulaText(formula: Formula, isLatex: boolean): string | undefined {
  if ("noFormula" in formula) return undefined;
  const terms = ("fraction" in formula ? [formula.fraction] : formula.polynomial).flatMap(
    (coefficient, n) => {
      const [above, below] = coefficient.replace("-", "").split("/");
      if (above === "0") return [];
      const number =
        below === "1" ? above : isLatex ? `\\frac{${above}}{${below}}` : `${above}/${below}`;
      const power = n === 0 ? "" : n === 1 ? "p" : isLatex ? `p^{${n}}` : `p^${n}`;
      const factors = number === "1" && n > 0 ? power : `${number} ${power}`.trim();
      return [`${coefficient[0] === "-" ? "-" : "+"} ${factors}`];
    },
  );
  return terms.join(" ").replace(/^\+ /, "") || "0";
}

export function formulaLines(policy: string, formula: Formula, isLatex: boolean): string[] {
  if ("noFormula" in formula) return [`${policy}: no formula, as ${formula.noFormula}.`];
  const line = `${policy}: ${formulaText(formula, isLatex)}`;
  if (!("best" in formula)) return [line];
  return [
    line,
    `  The best p is ${shareText(formula.best.p)}, where the ratio is ${shareText(formula.best.ratio)}.`,
  ];
}
