import type { Diagnostic } from "./diagnostic.ts";
import { renderDiagnostic } from "./render-diagnostic.ts";

/**
 * Every package throws this for bad input or usage. Its `message` renders all its `diagnostics`.
 */
export class InputError extends Error {
  /**
   * This tells the error from others where `instanceof` cannot, as after a transfer between
   * threads.
   */
  override readonly name = "InputError";
  /** These are the faults, each with its place, cause and remedy. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(renderDiagnostic).join("\n\n"));
    this.diagnostics = diagnostics;
  }
}

/** Throws an `InputError` with one diagnostic, which has no place. */
export function refuse(code: string, message: string, remedy: string): never {
  throw new InputError({ code, message, remedy });
}

/** Runs `work`, and gives its diagnostics that have no place the one that `place` returns. */
export function placingErrors<T>(place: () => Diagnostic["place"], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.diagnostics.every((d) => d.place)) throw error;
    throw new InputError(...error.diagnostics.map((d) => ({ ...d, place: d.place ?? place() })));
  }
}
