import { hasUniformOrder } from "@groupmatch/core";
import { evaluate, formulaOf, withTrueOrder } from "@groupmatch/evaluate";
import { defaultPolicies } from "@groupmatch/policies";
import { evaluationHeading, evaluationRows, remarksOn } from "@groupmatch/report/internal";
import type { Flags } from "../cli/commands.ts";
import { shownName } from "../io/files.ts";
import { loggedOrderOf } from "../io/given-order.ts";
import { openSource } from "../io/load-instance.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { subjectOf } from "../io/subject.ts";
import { writeReport } from "../io/write-report.ts";
import { reportBrokenGuarantee, scoringOptions } from "../scoring.ts";
import { sayCsv } from "../terminal/csv.ts";
import { formulaLines, formulaText } from "../terminal/formulas.ts";
import { flagText } from "../terminal/in-flags.ts";
import { note, paragraph, say, sayJson, table } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

export async function evalCommand(file: string, flags: Flags<"eval">): Promise<void> {
  const { latex = false, symbolic = latex } = flags;
  const named = flags.policy && (await loadPolicies(flags));
  const { loaded, instance, scored } = await subjectOf(await openSource(file, flags), flags);
  const policies =
    named ??
    (await loadPolicies(
      flags,
      defaultPolicies(instance, flags).map(({ name }) => name),
    ));
  const options = await scoringOptions(flags);
  // One policy of the default list must not stop the others from being compared.
  const isExact = flags.exact || symbolic;
  const exact = isExact && !flags.policy ? "where-possible" : isExact;
  const arrivals = hasUniformOrder(instance.arrivals) ? loggedOrderOf(loaded) : undefined;
  const effort = arrivals && { share: 1 / 2 };
  let evaluation = await withProgress("scoring", (onProgress) =>
    evaluate(scored, policies, { ...options, exact, effort, onProgress }),
  );
  if (arrivals) {
    evaluation = await withProgress("scoring the true order", (onProgress) =>
      withTrueOrder(evaluation, { instance, policies, arrivals }, { ...options, onProgress }),
    );
  }
  const { opt, groups, seed, results } = evaluation;
  const sampled = results
    .filter((score) => score.method === "sampled")
    .map((score) => score.policy);
  if (exact && sampled.length > 0) {
    note(`note: sampled, as they cannot be scored exactly here: ${sampled.join(", ")}`);
  }

  const formulas = symbolic ? policies.map((policy) => formulaOf(instance, policy)) : [];
  if (flags.json) {
    const withFormulas = results.map((score, i) => ({
      ...score,
      ...formulas[i],
      latex: latex ? formulaText(formulas[i], true) : undefined,
    }));
    for (const [i, formula] of formulas.entries()) {
      if ("noFormula" in formula) note(`note: ${formulaLines(results[i].policy, formula, false)}`);
    }
    sayJson({ ...evaluation, results: withFormulas });
  } else if (flags.csv) {
    sayCsv(results.map((score) => ({ ...score, opt, groups })));
    for (const line of remarksOn(results, flagText)) note(line);
  } else {
    say(
      `${evaluationHeading(instance, evaluation)}${sampled.length > 0 ? ` Seed ${seed}.` : ""}`,
      "",
      ...table(evaluationRows(results)),
      ...paragraph(remarksOn(results, flagText)),
      ...formulas.flatMap((formula, i) => ["", ...formulaLines(results[i].policy, formula, latex)]),
    );
  }
  for (const [i, score] of results.entries()) reportBrokenGuarantee(score, policies[i]);
  await writeReport(flags.report, {
    title: `Policies on ${shownName(file)}`,
    instance,
    evaluation,
  });
}
