import type { Random } from "@groupmatch/core";
import type { GrowingGraph } from "@groupmatch/core/internal";
import { pick } from "../pick.ts";
import type { Limits } from "./limits.ts";

/** A full table of weights that can be changed and changed back. 0 is no edge. */
export class Weights {
  readonly lefts: number;
  readonly rights: number;
  readonly cells: Float64Array;
  private readonly kept: Float64Array;
  private readonly limits: Limits;

  constructor(lefts: number, rights: number, limits: Limits) {
    this.lefts = lefts;
    this.rights = rights;
    this.limits = limits;
    this.cells = new Float64Array(lefts * rights);
    this.kept = new Float64Array(lefts * rights);
  }

  get hasChanged(): boolean {
    const { cells, kept } = this;
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] !== kept[cell]) return true;
    return false;
  }

  keep(): void {
    this.kept.set(this.cells);
  }

  undo(): void {
    this.cells.set(this.kept);
  }

  /** The cells that hold an edge: all, or those in `cell`'s row or column. */
  edges(along?: "row" | "column", cell = 0): number[] {
    const { cells, rights } = this;
    const first = along === "row" ? cell - (cell % rights) : along === "column" ? cell % rights : 0;
    const end = along === "row" ? first + rights : cells.length;
    const step = along === "column" ? rights : 1;
    const found: number[] = [];
    for (let at = first; at < end; at += step) if (cells[at] > 0) found.push(at);
    return found;
  }

  /** The most edges at any vertex. */
  greatestDegree(): number {
    const { lefts, rights } = this;
    let most = 0;
    for (let left = 0; left < lefts; left++)
      most = Math.max(most, this.edges("row", left * rights).length);
    for (let right = 0; right < rights; right++)
      most = Math.max(most, this.edges("column", right).length);
    return most;
  }

  /** Refills `graph` with these edges. */
  packInto(graph: GrowingGraph, leftNames: readonly string[]): void {
    const { cells, lefts, rights } = this;
    graph.truncate(0);
    for (let left = 0; left < lefts; left++) {
      graph.openLeft(leftNames[left], rights);
      for (let right = 0; right < rights; right++) {
        if (cells[left * rights + right] > 0) graph.addEdge(right, cells[left * rights + right]);
      }
      graph.closeLeft();
    }
  }

  randomise(random: Random): void {
    const { cells, lefts, rights, limits } = this;
    const spread = Math.min(
      Math.log(limits.maxWeight / limits.minWeight),
      10 ** (1 - 6 * random.uniform()),
    );
    cells.fill(0);
    for (let left = 0; left < lefts; left++) {
      for (let edges = 1 + random.int(3); edges > 0; edges--) {
        cells[left * rights + random.int(rights)] =
          limits.maxWeight * Math.exp(-spread * random.uniform());
      }
    }
    this.repair(random);
  }

  /** Brings the table within the limits, and changes as little as it can of the latest move. */
  repair(random: Random): void {
    const { lefts, rights, limits } = this;
    if (limits.maxDegree < Math.max(lefts, rights)) {
      for (let left = 0; left < lefts; left++) this.trim(this.edges("row", left * rights), random);
      for (let right = 0; right < rights; right++) this.trim(this.edges("column", right), random);
    }
    this.fitRange(random);
    for (let right = 0; limits.weights === "vertex" && right < rights; right++) {
      this.level(this.edges("column", right));
    }
  }

  private trim(edges: number[], random: Random): void {
    while (edges.length > this.limits.maxDegree) {
      const older = edges.filter((cell) => this.kept[cell] > 0);
      const dropped = pick(older.length > 0 ? older : edges, random);
      this.cells[dropped] = 0;
      edges.splice(edges.indexOf(dropped), 1);
    }
  }

  private fitRange(random: Random): void {
    const { cells } = this;
    const { minWeight, maxWeight } = this.limits;
    let heaviest = 0;
    for (let cell = 0; cell < cells.length; cell++) heaviest = Math.max(heaviest, cells[cell]);
    // No ratio depends on the scale, and this leaves the most room below.
    const scale = maxWeight / heaviest;
    for (let cell = 0; cell < cells.length; cell++) {
      if (cells[cell] === 0) continue;
      const weight = cells[cell] === heaviest ? maxWeight : cells[cell] * scale;
      const lifted = weight >= minWeight ? weight : minWeight * (1 + 1e-5 * random.uniform());
      cells[cell] = Math.min(maxWeight, lifted);
    }
  }

  /** A new edge takes its right vertex's weight, and a changed edge gives it one. */
  private level(column: number[]): void {
    const { cells, kept } = this;
    const older = column.filter((cell) => kept[cell] > 0);
    const isOdd = (cell: number) =>
      !older.some((other) => other !== cell && cells[other] === cells[cell]);
    const weight = cells[older.find(isOdd) ?? older[0] ?? column[0]];
    for (const cell of column) cells[cell] = weight;
  }
}
