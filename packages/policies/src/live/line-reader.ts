import { compareNames, type GrowingGraph, NameTable, withRoom } from "@groupmatch/core/internal";
import type { Incoming } from "./incoming.ts";
import { JsonScanner, UNEXPECTED } from "./json-scanner.ts";

/** A vertex, and where its edges lie in the reader's columns. */
interface Row {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Reads a group from a line of JSON straight into columns. `JSON.parse` takes about three times as
 * long on such lines, since nearly every vertex has a set of keys of its own.
 *
 * It finds no fault: a line that has one, or anything unusual, is left to `JSON.parse`.
 */
export class LineReader {
  private readonly rights = new NameTable();
  private edgeRight = new Int32Array(64);
  private edgeWeight = new Float64Array(64);
  private edges = 0;
  /** The number of the latest vertex with an edge to each right vertex, which shows a repeat. */
  private readonly latestAt: Float64Array;
  private vertices = 0;

  constructor(rightNames: readonly string[]) {
    for (const name of rightNames) this.rights.add(name);
    this.latestAt = new Float64Array(rightNames.length);
  }

  /** What it returns holds until the next call. */
  read(line: string): Incoming | undefined {
    try {
      return this.readGroup(new JsonScanner(line));
    } catch (error) {
      if (error === UNEXPECTED) return undefined;
      throw error;
    }
  }

  private readGroup(json: JsonScanner): Incoming | undefined {
    let group: string | undefined;
    let time: number | undefined;
    let rows: Row[] | undefined;
    for (let more = json.firstMember(); more; more = json.nextMember()) {
      const key = json.key();
      if (key === "group" && group === undefined) group = json.string();
      else if (key === "time" && time === undefined) time = json.number();
      else if (key === "left" && rows === undefined) rows = this.readRows(json);
      else return undefined;
    }
    json.end();
    if (group === undefined || rows === undefined || rows.length === 0) return undefined;
    const names = rows.map(({ name }) => name);
    if (names.some((name, index) => index > 0 && name === names[index - 1])) return undefined;
    return { group, time, names, addEdges: (index, graph) => this.addEdges(rows[index], graph) };
  }

  /** In name order. */
  private readRows(json: JsonScanner): Row[] {
    const rows: Row[] = [];
    this.edges = 0;
    for (let more = json.firstMember(); more; more = json.nextMember()) {
      const name = json.key();
      const start = this.edges;
      this.readEdges(json);
      rows.push({ name, start, end: this.edges });
    }
    return rows.sort((a, b) => compareNames(a.name, b.name));
  }

  private readEdges(json: JsonScanner): void {
    const room = this.edges + this.rights.names.length;
    this.edgeRight = withRoom(this.edgeRight, room);
    this.edgeWeight = withRoom(this.edgeWeight, room);
    const { rights, latestAt, edgeRight, edgeWeight } = this;
    const vertex = ++this.vertices;
    for (let more = json.firstMember(); more; more = json.nextMember()) {
      const right = json.keyIn(rights);
      if (latestAt[right] === vertex) throw UNEXPECTED;
      latestAt[right] = vertex;
      edgeRight[this.edges] = right;
      edgeWeight[this.edges++] = json.number();
    }
  }

  private addEdges({ start, end }: Row, graph: GrowingGraph): void {
    const { edgeRight, edgeWeight } = this;
    for (let edge = start; edge < end; edge++) graph.addEdge(edgeRight[edge], edgeWeight[edge]);
  }
}
