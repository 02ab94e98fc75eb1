import type { MatchingKind, PackedInstance, Partition } from "@groupmatch/core";
import { isNeverRounded, NONE } from "@groupmatch/core/internal";
import type { Structure } from "@groupmatch/policies";
import { LocalGroups } from "../groupings/local-groups.ts";
import { type Piece, splitIntoPieces, wholeAsPiece } from "../pieces.ts";
import { seatCount } from "../seat-count.ts";
import { hypergeometricChances } from "../skip-chances.ts";
import { JOB_WORK, setsWork } from "../work.ts";
import { CurveScorer, sliceCount } from "./curve-scorer.ts";

/** A part covers the pieces `from` up to `to`, and one slice of each. */
export interface CurvePart {
  readonly from: number;
  readonly to: number;
  readonly slice: number;
  readonly work: number;
}

/** This splits an instance's curve into parts that sum to it. A piece that few groups reach has few sets to visit. */
export class CurveParts {
  private readonly instance: PackedInstance;
  private readonly pieces: Partial<Record<MatchingKind, (Piece & { groups: Partition })[]>> = {};
  /** The latest scorer is kept, so that the slices of one piece share its large tables. */
  private latest: { piece: Piece; structure: Structure; scorer: CurveScorer } | undefined;

  constructor(instance: PackedInstance) {
    this.instance = instance;
  }

  list(structure: Structure): CurvePart[] {
    const parts: CurvePart[] = [];
    for (const [index, { graph, groups }] of this.piecesFor(structure.matching).entries()) {
      const work = setsWork(graph, groups.count, structure);
      const slices = sliceCount(seatCount(graph), groups.count, structure);
      const last = parts.at(-1);
      if (slices === 1 && last?.slice === 0 && last.work + work < JOB_WORK) {
        parts[parts.length - 1] = { ...last, to: index + 1, work: last.work + work };
        continue;
      }
      // A slice that covers some of the seats still has to solve all the sets.
      const each = structure.kind === "prices" ? work / slices : work / Math.min(2, slices);
      for (let slice = 0; slice < slices; slice++) {
        parts.push({ from: index, to: index + 1, slice, work: each });
      }
    }
    return parts;
  }

  curveOf(structure: Structure, { from, to, slice }: CurvePart, opt: number): number[] {
    const q = this.instance.groups.count;
    const curve = new Array<number>(q + 1).fill(0);
    for (const piece of this.piecesFor(structure.matching).slice(from, to)) {
      if (this.latest?.piece !== piece || this.latest.structure !== structure) {
        this.latest = { piece, structure, scorer: new CurveScorer(piece.graph, structure) };
      }
      const own = this.latest.scorer.sliceCurve(piece.groups, opt, slice);
      for (let skipped = 0; skipped <= q; skipped++) {
        const chances = hypergeometricChances(q, skipped, piece.groups.count);
        for (const [k, chance] of chances.entries()) curve[skipped] += chance * own[k];
      }
    }
    return curve;
  }

  private piecesFor(kind: MatchingKind) {
    const { graph, groups } = this.instance;
    const scratch = new Int32Array(groups.count).fill(NONE);
    this.pieces[kind] ??= (
      kind === "greedy" || isNeverRounded(graph) ? splitIntoPieces(graph) : [wholeAsPiece(graph)]
    ).map((piece) => {
      const local = new LocalGroups(piece.lefts);
      local.fill(groups.partOf, scratch);
      return { ...piece, groups: local };
    });
    return this.pieces[kind];
  }
}
