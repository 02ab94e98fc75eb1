import { InputError, type Random, randomStreams } from "@groupmatch/core";
import type { List, Value } from "../built-ins/list.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { type Fault, Halt, type Source, type Span } from "../source.ts";
import type { Call, Expression, Slot } from "../syntax/tree.ts";

/** Throwing this abandons the current statement, whose fault has been reported. */
export class Abandon extends Error {}

/** This ends a run that has used up a budget of steps below the language's limit. That is no fault of the text. */
export class OverBudget extends Error {
  readonly at: Span;

  constructor(at: Span) {
    super();
    this.at = at;
  }
}

/** The caller reads the files that a text names, since this package does no I/O. */
export interface FileReaders {
  /**
   * Gives the text of a file that `import` or `empirical` names. The path starts from the folder of
   * the text that is compiled. An `InputError` that it throws is reported where the path stands.
   */
  readonly readFile?: (path: string) => string;
  /** Gives the numbers of `column("path", "heading")`. Paths and errors are as for `readFile`. */
  readonly readColumn?: (path: string, heading: string) => readonly number[];
}

/** A call of a user's function that is running. */
export interface Frame {
  /** These are the values of the call's arguments, and then those of the variables of its loops. */
  readonly values: Value[];
  /** This is the file in which the function stands. */
  readonly source: Source;
  /** This is the call in a statement that has led to this one. */
  readonly outermost: Span;
  readonly depth: number;
}

export const notFinite = (text: string): Fault => ({
  code: "bad-value",
  message: `${text} is not a finite number`,
  remedy: "keep it defined and below 1.8e308, with `if` or `min`",
});

/** This holds the state of one run: its variables, its random numbers and the steps that it has spent. */
export abstract class Evaluator {
  readonly source: Source;
  readonly readers: FileReaders;
  /** These are the file's variables, by slot. One whose own statement failed holds undefined. */
  readonly values: (Value | undefined)[] = [];
  /** This holds the value of each call of `column` that has run. */
  readonly columns = new Map<Call, List>();
  frame: Frame | undefined = undefined;
  /** This is true once the file has drawn a random number. */
  isRandom = false;
  private readonly draw: number;
  private stream: Random;
  steps = 0;
  stepBudget: number = LIMITS.steps;

  constructor(source: Source, readers: FileReaders = {}, draw = 0) {
    this.source = source;
    this.readers = readers;
    this.draw = draw;
    this.stream = this.seedWith(1);
  }

  /** Each draw of a file has its own random numbers for every seed that the file states. */
  seedWith(seed: number): Random {
    this.stream = randomStreams(seed, "language")(this.draw);
    return this.stream;
  }

  /** Gives the random numbers for a built-in function, and notes whether that one draws any. */
  randomFor({ isRandom = false }: { readonly isRandom?: boolean }): Random {
    this.isRandom ||= isRandom;
    return this.stream;
  }

  abstract valueOf(expression: Expression): Value;

  numberOf(expression: Expression): number {
    return this.valueOf(expression) as number;
  }

  /**
   * Evaluates an int, and fails unless it is a safe whole number. `2 ^ (0 - 1)` and `2 ^ 60` are typed as ints but
   * are not.
   */
  wholeOf(expression: Expression): number {
    const value = this.numberOf(expression);
    if (Number.isSafeInteger(value)) return value;
    const message = `this must be a whole number within the limit of 2^53, but it is ${value}`;
    return this.fail(expression, { code: "bad-value", message, remedy: "check the powers in it" });
  }

  read(slot: Slot): Value {
    return this.valuesAround(slot)[slot.index] ?? this.abandon();
  }

  /** Gives the array that holds a variable's value, at the slot's index. */
  valuesAround({ isInFunction }: Slot): (Value | undefined)[] {
    return isInFunction ? (this.frame as Frame).values : this.values;
  }

  spend(steps: number, at: Span): void {
    this.steps += steps;
    if (this.steps <= this.stepBudget) return;
    if (this.steps > LIMITS.steps) this.fail(at, pastLimit("steps"));
    throw new OverBudget(this.frame?.outermost ?? at);
  }

  /** Spends steps that count against a lowered `stepBudget`, but not against the language's limit. */
  spendBudgetOnly(steps: number, at: Span): void {
    if (this.stepBudget === LIMITS.steps) return;
    this.stepBudget -= steps;
    this.spend(0, at);
  }

  /** Reports a fault, and abandons the statement. A limit ends the whole run. */
  fail(span: Span, fault: Fault, earlier?: Span): never {
    const { frame, source } = this;
    if (frame) {
      const diagnostic = { ...fault, place: frame.source.placeOf(span) };
      source.reportReachedFrom(frame.outermost, "called here", [diagnostic]);
    } else if (fault.code === "limit") source.halt(span, fault);
    else source.report(span, fault, earlier);
    if (fault.code === "limit") throw new Halt();
    return this.abandon();
  }

  /** Leaves the statement, and with it every call that is running. */
  abandon(): never {
    this.frame = undefined;
    throw new Abandon();
  }

  /** Runs `work`, and reports any `InputError` that it throws as a fault at this place in the text. */
  placing<Result>(at: Span, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.fail(at, error.diagnostics[0]);
    }
  }
}
