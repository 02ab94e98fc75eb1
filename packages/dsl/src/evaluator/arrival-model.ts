import { type ArrivalModel, refuse, type TimeDistribution } from "@groupmatch/core";
import { List } from "../built-ins/list.ts";
import { type Block, type Expression, type StatementOf, textOf } from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";
import { readPastTimes } from "./past-times.ts";

/** The statements in the block of `arrivals`, `order` or `demand` add to these. */
export interface ArrivalParts {
  readonly entries: { group: string; weight: number }[];
  readonly orders: { weight: number; groups: string[] }[];
}

/**
 * Gives the arrival model that a statement states. `partsIn` runs a block. `declared` lists the groups, and grows
 * as later ones are declared.
 */
export function modelOf(
  evaluator: Evaluator,
  { model, args, body }: StatementOf<"arrivals" | "order">,
  partsIn: (block?: Block) => ArrivalParts,
  declared: readonly string[],
): ArrivalModel {
  switch (model.text) {
    case "clock":
      return {
        kind: "clock",
        horizon: evaluator.numberOf(args[0]),
        distribution: distributionOf(evaluator, args[1]),
      };
    case "biased":
      return { kind: "biased", biases: partsIn(body).entries };
    case "mallows":
      return {
        kind: "mallows",
        dispersion: evaluator.numberOf(args[0]),
        order: body ? partsIn(body).entries.map(({ group }) => group) : declared,
      };
    case "orders":
      return { kind: "orders", orders: partsIn(body).orders };
    default:
      return { kind: "uniform" };
  }
}

const noFiles = (): never =>
  refuse("no-files", "files cannot be read here", "list the times: empirical(1, 2.5, 4)");

function distributionOf(evaluator: Evaluator, call: Expression | undefined): TimeDistribution {
  if (call?.kind !== "call" || call.name.text === "uniform") return { kind: "uniform" };
  const file = textOf(call.args[0]);
  if (file !== undefined) {
    const read = evaluator.readers.readFile ?? noFiles;
    const times = evaluator.placing(call.args[0], () => readPastTimes(read(file), file));
    return { kind: "empirical", times };
  }
  const values = call.args.flatMap((arg) => {
    const value = evaluator.valueOf(arg);
    return (value instanceof List ? value.items : value) as number | number[];
  });
  if (call.name.text === "exponential") return { kind: "exponential", rate: values[0] };
  if (call.name.text === "normal") return { kind: "normal", mean: values[0], deviation: values[1] };
  return { kind: "empirical", times: values };
}
