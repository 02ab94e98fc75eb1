/**
 * Steps that share one bound. The first is at the share `from` of the run, and the last at `to`.
 * Together they make up `share` of it.
 */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** A bound that serves a whole span costs the guarantee about 5 / SPANS. */
const SPANS = 2500;

/**
 * Up to SPANS / 2 groups, each step is a span. The early spans are the shortest, since an allowance
 * then grows fastest for its size. On a clock, `groups` is Infinity.
 */
export function spansOf(groups: number): Span[] {
  const spans: Span[] = [];
  const isClock = groups === Infinity;
  for (let i = 1, over = 0; i <= SPANS; i++) {
    const end = isClock ? (i / SPANS) ** 2 : Math.ceil(groups * (i / SPANS) ** 2);
    if (end === over) continue;
    spans.push(
      isClock
        ? { from: over, to: end, share: end - over }
        : { from: (over + 1) / groups, to: end / groups, share: (end - over) / groups },
    );
    over = end;
  }
  return spans;
}
