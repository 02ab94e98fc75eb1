import { knownPolicies } from "@groupmatch/policies";
import type { Flags } from "../cli/commands.ts";
import { loadPolicies } from "../io/load-policies.ts";
import { say, sayJson, table } from "../terminal/output.ts";

export async function policiesCommand(flags: Flags<"policies">): Promise<void> {
  const policies = (
    await loadPolicies(
      flags,
      knownPolicies.map(({ name }) => name),
    )
  ).map(({ definition, guard }) => ({
    name: definition.name,
    summary: definition.summary ?? "",
    parameters: definition.parameters ?? {},
    guarantee: guard
      ? `${guard.guarantee ?? "its curve's"}, by the guard`
      : (definition.guaranteeSummary ?? null),
  }));
  if (flags.json) return sayJson({ policies });
  const rows = policies.map(({ name, summary, parameters, guarantee }) => {
    const settings = Object.entries(parameters).map(([key, p]) =>
      p.default === undefined ? key : `${key}=${Number(p.default.toPrecision(4))}`,
    );
    return [[name, settings.join(","), guarantee ?? "none"], summary] as const;
  });
  const [heading, ...lines] = table([
    ["policy", "parameters", "guarantee"],
    ...rows.map(([cells]) => cells),
  ]);
  say(
    heading,
    ...lines.flatMap((line, i) => ["", line, `  ${rows[i][1]}`]),
    "",
    "Set a parameter as in --policy binomial:p=0.25. There are q groups, and by default skip is ⌊q/e⌋.",
    "F and Y are the paper's guarantees, which at the defaults come down to 1/e as q grows; eval prints their values.",
  );
}
