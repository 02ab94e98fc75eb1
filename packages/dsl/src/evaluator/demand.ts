import { type DemandLine, type PackedInstance, quote, refuse, withDemand } from "@groupmatch/core";
import { checkDemandLine } from "@groupmatch/core/internal";
import type { Span } from "../source.ts";
import type { StatementOf } from "../syntax/tree.ts";
import type { ArrivalParts } from "./arrival-model.ts";
import type { Evaluator } from "./evaluator.ts";

/** This collects the `demand` statements that have run, each of which is one line. */
export class StatedDemand {
  private readonly evaluator: Evaluator;
  private readonly stated: { line: DemandLine; at: Span }[] = [];

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  /** `parts` has what the statement's block has listed, if it has a block. */
  add(statement: StatementOf<"demand">, parts: ArrivalParts | undefined): void {
    const { evaluator } = this;
    const count = evaluator.wholeOf(statement.count);
    evaluator.spend(20, statement);
    evaluator.placing(statement, () => {
      const line = parts ? { count, chances: chancesIn(parts) } : { count };
      checkDemandLine(line);
      this.stated.push({ line, at: statement });
    });
  }

  /** Groups may be declared after a demand that names them, so the names are checked last. */
  addTo(instance: PackedInstance): PackedInstance {
    const { stated } = this;
    if (stated.length === 0) return instance;
    const kinds = new Set(instance.groupNames);
    const { at } =
      stated.find(({ line }) => Object.keys(line.chances ?? {}).some((kind) => !kinds.has(kind))) ??
      stated[0];
    const lines = stated.map(({ line }) => line);
    return this.evaluator.placing(at, () => withDemand(instance, { lines }));
  }
}

function chancesIn({ entries }: ArrivalParts): Record<string, number> {
  const chances = new Map<string, number>();
  for (const { group, weight } of entries) {
    if (chances.has(group)) {
      refuse("duplicate", `this demand gives ${quote(group)} two chances`, "give it their sum");
    }
    chances.set(group, weight);
  }
  return Object.fromEntries(chances);
}
