import { LIMITS, pastLimit } from "../limits.ts";
import type { RightVertex } from "../syntax/tree.ts";
import type { Assembly } from "./assembly.ts";
import type { ExpressionEvaluator } from "./expression-evaluator.ts";

/** Declares a right vertex, or with ranges as its indices each member of a family of them. */
export function declareRights(
  evaluator: ExpressionEvaluator,
  assembly: Assembly,
  { name: reference, body = [] }: RightVertex,
): void {
  const [entry] = body;
  const capacity = entry?.kind === "entry" ? entry.value : undefined;
  const ranges = reference.indices.map(({ from, to }) => {
    const first = evaluator.wholeOf(from);
    return { first, size: to ? Math.max(0, evaluator.wholeOf(to) - first + 1) : 1 };
  });
  if (ranges.some(({ size }) => size === 0)) return;
  const count = ranges.reduce((product, { size }) => product * size, 1);
  if (count > LIMITS.vertices) evaluator.fail(reference, pastLimit("vertices"));
  evaluator.spendBudgetOnly(4 * count, reference);
  const indices = ranges.map(({ first }) => first);
  for (let made = 0; made < count; made++) {
    for (
      let i = ranges.length - 1, rest = made;
      i >= 0;
      rest = Math.floor(rest / ranges[i--].size)
    ) {
      indices[i] = ranges[i].first + (rest % ranges[i].size);
    }
    const name =
      indices.length === 0 ? reference.name : evaluator.member(reference.name, indices, reference);
    const right = assembly.addRight(name, reference);
    if (capacity) assembly.setCapacity(right, evaluator.wholeOf(capacity), capacity);
  }
}
