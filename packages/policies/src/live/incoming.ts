import { InputError } from "@groupmatch/core";
import {
  compareNames,
  type GrowingGraph,
  NONE,
  refuseUnknownRight,
  weightFault,
} from "@groupmatch/core/internal";
import type { Board } from "../referee/board.ts";
import { checkLiveGroup, type LiveGroup } from "./check-live-input.ts";

/** A live group that has the right shape, however it was written. */
export interface Incoming {
  readonly group: string;
  readonly time: number | undefined;
  /** Its vertices, in name order and each once. */
  readonly names: readonly string[];
  /** Gives the graph's open vertex the edges of `names[index]`, or throws an `InputError`. */
  addEdges(index: number, graph: GrowingGraph): void;
}

const { hasOwnProperty: isOwn } = Object.prototype;

/** A group that came as an object. */
export class IncomingObject implements Incoming {
  readonly group: string;
  readonly time: number | undefined;
  readonly names: readonly string[];
  private readonly left: LiveGroup["left"];
  private readonly board: Board;

  constructor(arrival: LiveGroup, board: Board) {
    checkLiveGroup(arrival);
    const { group, time, left } = arrival;
    this.group = group;
    this.time = time;
    this.names = Object.keys(left).sort(compareNames);
    this.left = left;
    this.board = board;
  }

  addEdges(index: number, graph: GrowingGraph): void {
    const weights = this.left[this.names[index]];
    // Engines turn this very pattern into plain loads, where `Object.keys` costs a look-up a weight.
    for (const name in weights) {
      if (!isOwn.call(weights, name)) continue;
      const weight = weights[name];
      const fault = weightFault(weight);
      if (fault) throw new InputError(fault);
      const right = this.board.rightOf(name);
      if (right === NONE) refuseUnknownRight(name, graph.rightNames);
      graph.addEdge(right, weight);
    }
  }
}
