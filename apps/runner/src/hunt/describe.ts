import type { HuntResult } from "@groupmatch/adversary";
import { edgeCount, type PackedInstance } from "@groupmatch/core";
import {
  counted,
  huntRows,
  PROOFS,
  parametersText,
  sharesText,
  sizeText,
} from "@groupmatch/report/internal";
import { instanceText } from "../io/save-instance.ts";
import { commandLine } from "../terminal/command-line.ts";
import { table } from "../terminal/output.ts";
import { argumentsOf, type FinishedHunt, witnessText } from "./witness.ts";

const MOST_GROUPS_SHOWN = 20;
const MOST_PARTS_SHOWN = 90;

const changesGraph = ({ vary, tolerance }: HuntResult): boolean =>
  vary !== "grouping" || tolerance !== null;

export async function toJson(finished: FinishedHunt): Promise<object> {
  const { instance: _, start: __, history: ___, family: ____, ...fields } = finished.result;
  const witness = changesGraph(finished.result) ? (await witnessText(finished)).text : undefined;
  // Scripts read `command`, so it always starts with "groupmatch", however groupmatch was started.
  return { ...fields, command: commandLine(argumentsOf(finished), "groupmatch"), witness };
}

export async function describe(finished: FinishedHunt): Promise<string[]> {
  const { result } = finished;
  const { policy, proof, evaluations, interrupted, instance, grouping } = result;
  const ending = interrupted
    ? "interrupted, so this is the best so far"
    : proof === "meets-guarantee"
      ? `stopped early, ${PROOFS[proof]}`
      : PROOFS[proof];
  const lines = [
    `${policy}: ${counted(evaluations, "candidate")}; ${ending}.`,
    "",
    ...table(huntRows(result), "  "),
    "",
    ...(result.twin
      ? [`It plays as ${result.twin} does, whose quicker scores guided the search.`]
      : []),
    `Of OPT: ${sharesText(result.shares)}.`,
    `${sizeText(instance)}:`,
  ];
  if (result.order) return [...lines, `  in the order ${result.order.join(", ")}`];
  if (result.parameters) return [...lines, `  at ${parametersText(result.parameters)}`];
  if (changesGraph(result)) return [...lines, "", ...(await witnessLines(instance))];
  const shown = grouping.toSorted((a, b) => b.length - a.length).slice(0, MOST_GROUPS_SHOWN);
  const names = (group: string[]) =>
    group.length > 12
      ? `${group.slice(0, 10).join(", ")} and ${group.length - 10} more`
      : group.join(", ");
  const rest =
    grouping.length > shown.length
      ? [`  and ${grouping.length - shown.length} more (--out and --json have them all)`]
      : [];
  return [...lines, ...shown.map((group) => `  {${names(group)}}`), ...rest];
}

/** Gives a short instance in full, as indented lines. For a long one, it says where to find the witness. */
export async function witnessLines(instance: PackedInstance): Promise<string[]> {
  const isShort = edgeCount(instance.graph) + instance.leftNames.length <= MOST_PARTS_SHOWN;
  const text = isShort
    ? (await instanceText(instance, "gm")).text.trimEnd()
    : "(--out and --json have the witness)";
  return text.split("\n").map((line) => `  ${line}`.trimEnd());
}

export function faultsText({
  attack,
  count,
  parameters,
  first,
}: NonNullable<HuntResult["faults"]>) {
  const line = first.place?.line === undefined ? "" : ` on line ${first.place.line}`;
  const choices = counted(count, "choice of values gives", "choices of values give");
  return `In ${attack}, ${choices} an error, and no instance. With ${parametersText(parameters)}${line}: ${first.message}.`;
}
