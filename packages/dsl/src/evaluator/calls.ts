// These functions run a call, of a built-in function or of one that a file defines.
import { InputError, refuse } from "@groupmatch/core";
import { List, type Value } from "../built-ins/list.ts";
import type { ListFunction } from "../built-ins/lists.ts";
import type { NumberFunction } from "../built-ins/numbers.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Call, Callee, UserCallee } from "../syntax/tree.ts";
import { type Evaluator, notFinite } from "./evaluator.ts";
import { newItem, spendOnList } from "./lists.ts";

export function resultOfBuiltIn(evaluator: Evaluator, call: Call): Value {
  const callee = call.callee as Callee;
  switch (callee.kind) {
    case "numbers":
      return resultOfNumbers(evaluator, call, callee.builtIn);
    case "list":
      return resultOfList(evaluator, call, callee.builtIn);
    case "column":
      return valueOfColumn(evaluator, call, callee);
    default:
      throw new Error(`${call.name.text} is no built-in function`);
  }
}

function resultOfNumbers(evaluator: Evaluator, call: Call, builtIn: NumberFunction): Value {
  const { needs, steps, apply } = builtIn;
  const args = call.args.map((arg) => evaluator.numberOf(arg));
  const text = () => `${call.name.text}(${args.join(", ")})`;
  if (needs && !needs[0](...args)) {
    const message = `${text()} cannot be drawn`;
    evaluator.fail(call, { code: "bad-value", message, remedy: `it needs ${needs[1]}` });
  }
  if (steps) evaluator.spend(steps(...args), call);
  const result = apply(args, evaluator.randomFor(builtIn));
  if (typeof result === "boolean" || Number.isFinite(result)) return result;
  return evaluator.fail(call, notFinite(text()));
}

function resultOfList(evaluator: Evaluator, call: Call, builtIn: ListFunction): Value {
  const args = call.args.map((arg) => newItem(evaluator, arg));
  const work = {
    random: evaluator.randomFor(builtIn),
    spend: (steps: number) => evaluator.spend(steps, call),
  };
  return evaluator.placing(call, () => builtIn.apply(args, work));
}

const noTables = (): never =>
  refuse("no-files", "files cannot be read here", "list the numbers, as in [1, 2.5, 4]");

/** A column is read once in a run, so that `column("cars.csv", "x")[j]` may stand in a loop. */
function valueOfColumn(
  evaluator: Evaluator,
  call: Call,
  { path, heading }: Callee & { kind: "column" },
): List {
  const known = evaluator.columns.get(call);
  if (known) return known;
  try {
    const numbers = (evaluator.readers.readColumn ?? noTables)(path, heading);
    spendOnList(evaluator, numbers.length, call);
    const list = new List([...numbers]);
    evaluator.columns.set(call, list);
    return list;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ place, ...fault }] = error.diagnostics;
    const related = place && { place, message: "in this table" };
    return evaluator.fail(call, { ...fault, ...(related && { related }) });
  }
}

/** Evaluates the arguments of a user's function, and makes its frame the running one. */
export function enterCall(evaluator: Evaluator, call: Call, callee: UserCallee): void {
  if (!callee.isSound) evaluator.abandon();
  const values = call.args.map((arg) => evaluator.valueOf(arg));
  const { frame } = evaluator;
  const depth = frame ? frame.depth + 1 : 0;
  if (depth > LIMITS.calls) evaluator.fail(call, pastLimit("calls"));
  evaluator.frame = { values, source: callee.source, outermost: frame?.outermost ?? call, depth };
}

/** Calls from deep inside long bodies can fill JavaScript's stack before they reach the limit. */
export function refuseFullStack(evaluator: Evaluator, error: unknown): never {
  const { frame } = evaluator;
  // Firefox has an error of its own for this.
  const isFull = error instanceof RangeError || (error as Error).name === "InternalError";
  if (!frame || !isFull) throw error;
  evaluator.frame = undefined;
  const message = "the calls that this makes are nested too deep, past the limit of the stack";
  return evaluator.fail(frame.outermost, { ...pastLimit("calls"), message });
}
