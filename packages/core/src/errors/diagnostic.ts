/** Where in a user's input something stands. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  /** A character in a text, a cell in a table. */
  readonly column?: number;
  /** The source line, and the part of it to mark. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly length: number };
}

/** One fault in a user's input. Every stage of every package reports in this shape. */
export interface Diagnostic {
  readonly code: string;
  /** A warning stops nothing. Without this field, the diagnostic is an error. */
  readonly severity?: "warning";
  /** The cause. */
  readonly message: string;
  readonly remedy?: string;
  readonly place?: Place;
  /** A second place that explains the first, such as an earlier declaration. */
  readonly related?: { readonly place: Place; readonly message: string };
}
