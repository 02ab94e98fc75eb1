import { quote } from "@groupmatch/core";

/** The policy threw or broke a rule. The message goes on from "the policy X …". */
export class Violation extends Error {}

/** The policy asked for the number of groups, and this run does not know it. */
export class UnknownGroupCount extends Violation {}

export function asViolation(error: unknown, when: string): Violation {
  const violation =
    error instanceof Violation ? error : new Violation(`threw ${describeThrown(error)}`);
  violation.message += ` (${when})`;
  return violation;
}

const describeThrown = (error: unknown): string =>
  error instanceof Error ? `${error.name}: ${error.message}` : quote(String(error));
