import { InputError, type Place, type Policy, quote, refuse } from "@groupmatch/core";

/** The policy threw or broke a rule. The message goes on from "the policy X …". */
export class Violation extends Error {
  /** This is the place of the fault in the policy's source, if its loader could tell. */
  place: Place | undefined;
  /** This says what might mend the fault. */
  advice: string | undefined;

  constructor(message: string, more: { place?: Place; advice?: string; cause?: unknown } = {}) {
    super(message, { cause: more.cause });
    this.place = more.place;
    this.advice = more.advice;
  }
}

/** The policy took longer than its step limit. */
export class Stall extends Violation {}

/** The policy asked for the number of groups, and runs on a clock. */
export class UnknownGroupCount extends Violation {
  constructor() {
    super("runs on a clock, so it is not told the number of groups");
  }
}

/**
 * Throws an `InputError` if a policy that never asked for a clock wanted the number of groups. The setting is then
 * to blame, and not the policy.
 */
export function refuseIfCountNeeded(
  error: Violation,
  { name, definition }: Policy,
  remedy: string,
): void {
  if (!(error instanceof UnknownGroupCount) || definition.onClock) return;
  const others = "use a policy that can do without, such as continuous, paced or greedy";
  refuse(
    "bad-setting",
    `the policy ${quote(name)} needs the number of groups`,
    `${remedy}, or ${others}`,
  );
}

/** What the user gave a policy does not fit the run. The policy throws it, but is not to blame. */
export class UnfitInput extends InputError {}

export const toViolation = (error: unknown): Violation =>
  error instanceof Violation
    ? error
    : new Violation(`threw ${describeThrown(error)}`, { cause: error });

export function violationAt(error: unknown, when: string): Violation | UnfitInput {
  if (error instanceof UnfitInput) return error;
  const violation = toViolation(error);
  violation.message += ` (${when})`;
  return violation;
}

const describeThrown = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : quote(String(error));
