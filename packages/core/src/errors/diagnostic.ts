/** Where in a user's input something stands. Lines and columns count from 1. */
export interface Place {
  /** This names the file, or whatever else held the input. */
  readonly file: string;
  /** This is a line of a text, or a row of a table. */
  readonly line?: number;
  /** This is a character in a text, or a cell in a table. */
  readonly column?: number;
  /** An excerpt holds the source line, and says which part of it to mark. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly length: number };
}

/** One fault in a user's input. Every stage of every package reports in this shape. */
export interface Diagnostic {
  /**
   * This names the kind of fault, such as `"duplicate"`. Programs should test this and not the
   * wording.
   */
  readonly code: string;
  /** A warning stops nothing. Without this field, the diagnostic is an error. */
  readonly severity?: "warning";
  /** This states the cause. */
  readonly message: string;
  /** This says what to do about it. */
  readonly remedy?: string;
  /** This says where the fault stands, if the input has places. */
  readonly place?: Place;
  /** A second place may explain the first, as an earlier declaration explains a duplicate. */
  readonly related?: { readonly place: Place; readonly message: string };
}
