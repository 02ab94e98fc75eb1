import {
  type ArrivalModel,
  type Edge,
  InputError,
  type PackedInstance,
  type Place,
  quote,
  refuse,
} from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";
import { counted } from "../account.ts";
import type { TimeWindows } from "../cells/time-windows.ts";
import type { Reading } from "../options.ts";
import { StatedCapacities } from "./stated-capacities.ts";

const MERGES = { sum: (a: number, b: number) => a + b, max: Math.max };
const EDGES_SHOWN = 5;

/** This is the last stage of every reader. It deals with missing and negative weights, repeats and capacities. */
export class EdgeCollector {
  builder: InstanceBuilder;
  readonly capacities = new StatedCapacities();
  arrivals: ArrivalModel | undefined;
  /** This is set if the groups are windows of time. */
  windows: TimeWindows | undefined;
  /** This says where each part of an edge came from, as in `weight: "fare"`. */
  readonly columns: Record<string, string> = {};
  /** The corner of a matrix may say what its rows are. */
  rowsHeading = "";
  /** Gives the place in the file of one of the builder's edges. */
  placeOfEdge: (edge: number) => Place;
  /** Gives the place in the file that is being read. */
  place: () => Place;
  /** This says whether a row or a cell holds one edge in the file. */
  unit: "row" | "cell" = "row";
  private readonly reading: Reading;
  /** These are the names at the two ends of the edges that were left out. */
  private readonly dropped = { lefts: [] as string[], rights: [] as string[] };

  constructor(reading: Reading) {
    this.reading = reading;
    this.builder = new InstanceBuilder(reading.capacity);
    if (reading.weightFormula !== undefined) this.columns.formula = reading.weightFormula;
    this.place = () => ({ file: reading.file });
    this.placeOfEdge = this.place;
  }

  /** Says whether the user has asked to leave out edges of this kind, and if so counts the current one as left out. */
  drops(kind: "missing" | "negative"): boolean {
    const { drop, account } = this.reading;
    if (!drop?.includes(kind)) return false;
    const reason = kind === "missing" ? "missing weight or name" : "negative weight";
    account.leaveOut(reason, this.place, this.unit);
    return true;
  }

  /** Says whether an edge of this weight stays. NaN is a missing weight, and `written` is what stood for it. */
  keeps(left: string, right: string, weight: number, written = ""): boolean {
    if (weight >= 0 && weight < Infinity) return true;
    const kind = Number.isFinite(weight) ? "negative" : "missing";
    if (!this.drops(kind))
      refuseWeight(weight, written, `leave such edges out with options.drop = ["${kind}"]`);
    this.dropped.lefts.push(left);
    this.dropped.rights.push(right);
    return false;
  }

  /** Builds the instance. A repeated edge is merged, or else reported at both of its places. */
  pack(): PackedInstance {
    const { builder, placeOfEdge } = this;
    const { repeats, file, notes } = this.reading;
    this.noteDroppedRepeats();
    const merged = repeats ? builder.mergeRepeats(MERGES[repeats]) : 0;
    if (merged > 0) {
      notes.push(
        `merged ${counted(merged, "edge")} of ${file} into an earlier one, by the ${repeats}`,
      );
    }
    const faults = builder.repeatedEdges(10).map(({ first, second, diagnostic }) => ({
      ...diagnostic,
      remedy:
        'keep one of the two, or merge them with options.repeats = "sum" or options.repeats = "max"',
      place: placeOfEdge(second),
      related: { place: placeOfEdge(first), message: "first here" },
    }));
    if (faults.length > 0) throw new InputError(...faults);
    this.capacities.applyTo(builder, this.reading);
    return builder.pack(this.arrivals);
  }

  first(): Edge[] {
    const length = Math.min(EDGES_SHOWN, this.builder.edgeCount);
    return Array.from({ length }, (_, edge) => this.builder.edgeAt(edge));
  }

  /** A weight of −1 may be meant to strike out the pair, which another row then brings back. */
  private noteDroppedRepeats(): void {
    const { builder, dropped } = this;
    const pairOf = (left: string, right: string) =>
      (builder.lefts.idOf(left) ?? NaN) * builder.rights.names.length +
      (builder.rights.idOf(right) ?? NaN);
    const pairs = new Set(dropped.lefts.map((left, i) => pairOf(left, dropped.rights[i])));
    pairs.delete(NaN);
    const kept: Edge[] = [];
    for (let at = 0; at < builder.edgeCount && pairs.size > 0; at++) {
      const edge = builder.edgeAt(at);
      if (pairs.delete(pairOf(edge.left, edge.right))) kept.push(edge);
    }
    if (kept.length === 0) return;
    const [{ left, right, weight }] = kept;
    const others =
      kept.length > 1 ? `, and the same goes for ${counted(kept.length - 1, "more pair")}` : "";
    this.reading.notes.push(
      `a row for ${quote(left)} and ${quote(right)} was left out of ${this.reading.file}, but another gives that pair the weight ${weight}${others}`,
    );
  }
}

function refuseWeight(weight: number, written: string, drop: string): never {
  if (Number.isNaN(weight)) {
    const message = `this edge has no weight${written && `, only ${written}`}`;
    refuse("bad-weight", message, `fill it in, or ${drop}`);
  }
  if (!Number.isFinite(weight)) {
    refuse("bad-weight", `the weight is ${weight}, which is not finite`, `correct it, or ${drop}`);
  }
  const remedy = `weights are gains: ${drop}, or subtract costs from a constant with options.weightFormula`;
  return refuse("bad-weight", `the weight ${weight} is negative`, remedy);
}
