import {
  type ArrivalModel,
  type Edge,
  InputError,
  type PackedInstance,
  type Place,
  refuse,
} from "@groupmatch/core";
import { InstanceBuilder } from "@groupmatch/core/internal";
import type { TimeWindows } from "../cells/time-windows.ts";
import type { Reading } from "../options.ts";

const MERGES = { sum: (a: number, b: number) => a + b, max: Math.max };
const EDGES_SHOWN = 5;

/** The last stage of every reader. It deals with missing and negative weights, and with repeats. */
export class EdgeCollector {
  builder: InstanceBuilder;
  arrivals: ArrivalModel | undefined;
  /** Set if the groups are windows of time. */
  windows: TimeWindows | undefined;
  /** Where each part of an edge came from. */
  readonly columns: Record<string, string> = {};
  /** Where the builder's edge stands in the file. */
  placeOfEdge: (edge: number) => Place;
  private readonly reading: Reading;
  private readonly dropped = { missing: 0, negative: 0 };

  constructor(reading: Reading) {
    this.reading = reading;
    this.builder = new InstanceBuilder(reading.capacity);
    if (reading.weightFormula !== undefined) this.columns.formula = reading.weightFormula;
    this.placeOfEdge = () => ({ file: reading.file });
  }

  /** Whether the user has asked to leave out rows of this kind. If so, one more is counted. */
  drops(kind: "missing" | "negative"): boolean {
    const isDropped = this.reading.drop?.includes(kind) === true;
    if (isDropped) this.dropped[kind]++;
    return isDropped;
  }

  /** Whether an edge of this weight stays. NaN is a missing weight, and `written` what stood for it. */
  keeps(weight: number, written = ""): boolean {
    if (weight >= 0 && weight < Infinity) return true;
    const kind = Number.isFinite(weight) ? "negative" : "missing";
    if (this.drops(kind)) return false;
    const drop = `leave such edges out with --drop ${kind}`;
    if (Number.isNaN(weight)) {
      refuse(
        "bad-weight",
        `this edge has no weight${written && `, only ${written}`}`,
        `fill it in, or ${drop}`,
      );
    }
    if (kind === "missing") {
      refuse(
        "bad-weight",
        `the weight is ${weight}, which is not finite`,
        `correct it, or ${drop}`,
      );
    }
    const remedy = `weights are gains: ${drop}, or subtract costs from a constant with --weight-formula`;
    return refuse("bad-weight", `the weight ${weight} is negative`, remedy);
  }

  /** A repeated edge is merged, or else reported at both of its places. */
  pack(): PackedInstance {
    const { builder, placeOfEdge } = this;
    const { repeats, file, notes } = this.reading;
    for (const [kind, count] of Object.entries(this.dropped)) {
      if (count > 0)
        notes.push(
          `left out ${edges(count)} of ${file} with a ${kind} weight${kind === "missing" ? " or name" : ""}`,
        );
    }
    const merged = repeats ? builder.mergeRepeats(MERGES[repeats]) : 0;
    if (merged > 0)
      notes.push(`merged ${edges(merged)} of ${file} into an earlier one, by the ${repeats}`);
    const faults = builder.repeatedEdges(10).map(({ first, second, diagnostic }) => ({
      ...diagnostic,
      remedy: "keep one of the two, or merge them with --repeats sum or --repeats max",
      place: placeOfEdge(second),
      related: { place: placeOfEdge(first), message: "first here" },
    }));
    if (faults.length > 0) throw new InputError(...faults);
    return builder.pack(this.arrivals);
  }

  first(): Edge[] {
    const length = Math.min(EDGES_SHOWN, this.builder.edgeCount);
    return Array.from({ length }, (_, edge) => this.builder.edgeAt(edge));
  }
}

const edges = (count: number): string => `${count} ${count === 1 ? "edge" : "edges"}`;
