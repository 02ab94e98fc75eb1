import type { Diagnostic, Place } from "@groupmatch/core";

/** A span is a part of the text, from the offset `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Fault = Pick<Diagnostic, "code" | "message" | "remedy" | "related">;

const MOST_DIAGNOSTICS = 100;

/** Throwing this ends every stage of compiling, as when a limit is passed or there are too many errors to be of use. */
export class Halt extends Error {}

/** A file's text, and the faults found in it. */
export class Source {
  readonly text: string;
  readonly file: string;
  private readonly found = new Map<number, Diagnostic[]>();
  private count = 0;
  private lineStarts: number[] | undefined;

  constructor(text: string, file = "input.gm") {
    this.text = text.replace(/^\ufeff/, "");
    this.file = file;
  }

  get hasFaults(): boolean {
    return this.found.size > 0;
  }

  /** Gives the faults that have been found, in the order of the text. */
  get diagnostics(): Diagnostic[] {
    return [...this.found].sort(([a], [b]) => a - b).flatMap(([, diagnostics]) => diagnostics);
  }

  /** Keeps the first fault at each place, since a loop would repeat it. */
  report(span: Span, fault: Fault, earlier?: Span): void {
    if (this.found.has(span.start)) return;
    const related = earlier && { place: this.placeOf(earlier), message: "first here" };
    this.add(span, [{ ...fault, place: this.placeOf(span), ...(related && { related }) }]);
  }

  /**
   * Keeps faults that have places of their own, in a function or in an imported file. Each also
   * points at the span of this text that led there, with the words `how`.
   */
  reportReachedFrom(span: Span, how: string, diagnostics: readonly Diagnostic[]): void {
    if (this.found.has(span.start) || diagnostics.length === 0) return;
    const related = { place: this.placeOf(span), message: how };
    this.add(
      span,
      diagnostics.map((diagnostic) => ({ ...diagnostic, related })),
    );
  }

  halt(span: Span, fault: Fault): never {
    this.found.delete(span.start);
    this.report(span, fault);
    throw new Halt();
  }

  placeOf({ start, end }: Span): Place {
    const starts = this.linesUpTo(start);
    let [line, after] = [0, starts.length];
    while (after - line > 1) {
      const middle = (line + after) >> 1;
      if (starts[middle] <= start) line = middle;
      else after = middle;
    }
    const text = this.text.slice(starts[line], starts[line + 1]).replace(/\r?\n$|\r$/, "");
    const column = start - starts[line];
    const excerpt = { text, start: column, length: Math.min(end - start, text.length - column) };
    return { file: this.file, line: line + 1, column: column + 1, excerpt };
  }

  /** Gives the part of the text that a place marks. The span ends with its line, at the latest. */
  spanOf({ line = 1, column = 1, excerpt }: Place): Span {
    const { length } = this.text;
    const start = Math.min(length, (this.linesUpTo(length)[line - 1] ?? length) + column - 1);
    return { start, end: Math.min(length, start + (excerpt?.length ?? 0)) };
  }

  hasLineBreak(from: number, to: number): boolean {
    for (let at = from; at < to; at++) {
      if (this.text[at] === "\n" || this.text[at] === "\r") return true;
    }
    return false;
  }

  private add({ start }: Span, diagnostics: Diagnostic[]): void {
    this.found.set(start, diagnostics.slice(0, MOST_DIAGNOSTICS - this.count));
    this.count += diagnostics.length;
    if (this.count < MOST_DIAGNOSTICS) return;
    const message = `stopped after ${MOST_DIAGNOSTICS} errors`;
    this.found.set(Infinity, [{ code: "too-many-errors", message, remedy: "mend these first" }]);
    throw new Halt();
  }

  private linesUpTo(offset: number): number[] {
    this.lineStarts ??= [0];
    const starts = this.lineStarts;
    const lineEnd = /\r\n?|\n/g;
    lineEnd.lastIndex = starts[starts.length - 1];
    while (starts[starts.length - 1] <= offset && lineEnd.test(this.text)) {
      starts.push(lineEnd.lastIndex);
    }
    return starts;
  }
}
