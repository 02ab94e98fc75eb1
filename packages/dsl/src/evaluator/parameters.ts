import { type Binding, type Range, spanOfRange } from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Parameter } from "./settings.ts";

interface Given {
  readonly type: Parameter["type"];
  /** This value replaces the default. */
  readonly setting: Parameter["value"] | undefined;
  /** If this is true, a value outside the range is moved into it. */
  readonly isKeptInRange: boolean;
}

/** Works out a parameter's value and its range. */
export function parameterOf(
  evaluator: Evaluator,
  statement: Binding,
  { type, setting, isKeptInRange }: Given,
): Parameter {
  const value = setting ?? (evaluator.valueOf(statement.value) as number | boolean);
  if (!statement.range || typeof value === "boolean") return { type, value };

  const { low, high } = endsOf(evaluator, statement.range, type === "int");
  const inside = Math.min(high, Math.max(low, value));
  if (isKeptInRange) return { type, value: inside, range: { low, high } };
  // A range binds the adversary and the default. A user may set any value.
  if (inside !== value && setting === undefined) {
    const message = `the default of ${statement.name.text}, ${value}, lies outside its range from ${low} to ${high}`;
    const remedy = "choose a value inside the range, or widen it";
    evaluator.fail(statement.value, { code: "bad-range", message, remedy });
  }
  return { type, value, range: { low, high } };
}

function endsOf(evaluator: Evaluator, range: Required<Range>, isWhole: boolean) {
  const [low, high] = [range.from, range.to].map((end) => {
    const value = isWhole ? evaluator.wholeOf(end) : evaluator.numberOf(end);
    if (Number.isFinite(value)) return value;
    const remedy = "keep it below 1.8e308";
    return evaluator.fail(end, { code: "bad-range", message: "this end is not finite", remedy });
  });
  if (low <= high) return { low, high };
  const message = `the range from ${low} to ${high} is empty`;
  const fault = { code: "bad-range", message, remedy: "put the lower end first" };
  return evaluator.fail(spanOfRange(range), fault);
}
