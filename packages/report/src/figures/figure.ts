/** A figure is a picture that stands alone as an SVG file. Its text and axes are drawn in `currentColor`. */
export interface Figure {
  /** This is its heading. */
  readonly title: string;
  /** This says how to read it. */
  readonly caption: string;
  /** This is the text of the SVG file. */
  readonly svg: string;
}
