// `paced` guarantees G = (1/q) · Σ_t (the least keep_t) · (the least room_t). docs/paced.md has the proof.
import type { Burst, Facts } from "@groupmatch/core";
import { keepIn } from "./keep.ts";
import { roomIn } from "./room.ts";
import { type Span, spansOf } from "./spans.ts";

export interface PacedBounds {
  /** This is a lower bound on G, and is within 0.005 of it. */
  readonly guarantee: number;
  /** This right vertex lowers the guarantee most. It is undefined if none lowers it. */
  readonly limitedBy: Burst | undefined;
}

/** Gives the ratio that `paced` is proven to keep, or null if the bursts are not known. */
export const pacedGuarantee = ({ groups, bursts, onClock }: Facts): number | null =>
  bursts ? pacedBounds(bursts, onClock ? Infinity : groups).guarantee : null;

/** Gives the right vertex that lowers the guarantee of `paced` most, if any lowers it. */
export const pacedLimit = ({ groups, bursts = [], onClock }: Facts): Burst | undefined =>
  pacedBounds(bursts, onClock ? Infinity : groups).limitedBy;

const latest = new WeakMap<readonly Burst[], PacedBounds & { groups: number }>();

/** Gives the guarantee for these bursts, and the right vertex that limits it. On a clock, `groups` is Infinity. */
export function pacedBounds(bursts: readonly Burst[], groups: number): PacedBounds {
  const known = latest.get(bursts);
  const bounds = known?.groups === groups ? known : { ...workOut(bursts, groups), groups };
  latest.set(bursts, bounds);
  return bounds;
}

function workOut(bursts: readonly Burst[], groups: number): PacedBounds {
  const spans = spansOf(groups);
  // Right vertices that hold the fewest bursts tend to keep least. With those first, a quick bound rules the others out.
  const vertices = bursts.toSorted((a, b) => a.capacity / a.burst - b.capacity / b.burst);
  const [keep, room] = [new Least(spans), new Least(spans)];
  for (const vertex of vertices) {
    const roomBySpan = roomIn(spans, vertex, groups, { enough: room.values });
    for (let i = 0; i < spans.length; i++) {
      keep.offer(i, keepIn(spans[i], vertex, groups, keep.values[i]), vertex);
      room.offer(i, roomBySpan[i], vertex);
    }
  }
  let lost = 0;
  const costs = new Map<Burst | undefined, number>();
  for (const [i, { share }] of spans.entries()) {
    lost += share * (1 - keep.values[i] * room.values[i]);
    for (const { values, owners } of [keep, room]) {
      costs.set(owners[i], (costs.get(owners[i]) ?? 0) + share * (1 - values[i]));
    }
  }
  const [limitedBy] = [...costs].reduce((a, b) => (b[1] > a[1] ? b : a), [undefined, 1e-9]);
  return { guarantee: Math.max(0, 1 - lost), limitedBy };
}

/** This keeps, for each span, the least value that has been offered and the right vertex that it belongs to. */
class Least {
  readonly values: number[];
  readonly owners: (Burst | undefined)[];

  constructor(spans: readonly Span[]) {
    this.values = spans.map(() => 1);
    this.owners = spans.map(() => undefined);
  }

  offer(span: number, value: number, owner: Burst): void {
    if (value >= this.values[span]) return;
    this.values[span] = value;
    this.owners[span] = owner;
  }
}
