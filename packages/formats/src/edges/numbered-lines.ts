import { InputError, placingErrors, quote, refuse } from "@groupmatch/core";
import { NumberReader } from "../cells/numbers.ts";
import { linesOf, split } from "../containers/split-line.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";
import { valueWeigher } from "./read-matrix.ts";

/** Reads what Matrix Market, DIMACS and Pajek share: lines of words, numbered vertices and stated counts. */
export class NumberedLines {
  /** This is the index of the word that is being read, from 0, for an error's place. */
  field = 0;
  private line = 1;
  private readonly lineOfEdge: number[] = [];
  private readonly edges: EdgeCollector;
  private readonly reading: Reading;
  private readonly numbers: NumberReader;
  private readonly weigh: (value: number) => number;

  /** `terms` are what a formula may call an edge's number. */
  constructor(edges: EdgeCollector, reading: Reading, terms = ["value"]) {
    const { file } = reading;
    this.edges = edges;
    this.reading = reading;
    this.numbers = new NumberReader(reading);
    this.weigh = reading.unitWeights ? () => 1 : valueWeigher(reading, terms);
    edges.place = () => ({ file, line: this.line });
    edges.placeOfEdge = (edge) => ({ file, line: this.lineOfEdge[edge], column: 1 });
  }

  /** Calls `read` with each line that is neither empty nor a comment, and `read` returns what the line was. */
  readAll(
    text: string,
    isComment: (words: readonly string[]) => boolean,
    read: (words: string[], written: string) => "header" | "read" | "dropped",
    finish: () => void,
  ): void {
    const { file, account } = this.reading;
    placingErrors(
      () => ({ file, line: this.line, column: this.field + 1 }),
      () => {
        let [line, lastRead] = [0, 1];
        for (const [written] of linesOf(text)) {
          const words = split(written, " ");
          line++;
          if ((words[0] ?? "") === "" && words.length < 2) continue;
          [this.line, this.field] = [line, 0];
          const kind = isComment(words) ? "remark" : read(words, written);
          if (kind === "read") account.rowsRead++;
          else if (kind !== "dropped") account.leaveOut(kind, this.edges.place);
          if (kind !== "remark") lastRead = line;
        }
        [this.line, this.field] = [lastRead, 0];
        finish();
      },
    );
  }

  /** Adds the edge whose number is `written`, unless the user has asked to leave out its kind. */
  addEdge(left: number, right: number, written: string): boolean {
    const { builder } = this.edges;
    // Fortran writes 1.5D+03.
    const weight = this.weigh(this.numbers.read(written.replace(/(?<=\d)d(?=[+-]?\d)/i, "e")));
    if (
      !this.edges.keeps(builder.lefts.names[left], builder.rights.names[right], weight, written)
    ) {
      return false;
    }
    builder.addEdge(left, right, weight);
    this.lineOfEdge.push(this.line);
    return true;
  }

  whole(words: readonly string[], field: number, least = 0, most = Infinity): number {
    this.field = field;
    const word = words[field] ?? "";
    const value = /^\d+$/.test(word) ? Number(word) : NaN;
    if (value >= least && value <= most) return value;
    const range = most === Infinity ? "" : ` from ${least} to ${most}`;
    const message = `${quote(word.slice(0, 40))} is not a whole number${range}`;
    return refuse("bad-index", message, "numbering starts at 1, and ends at the stated count");
  }

  checkLength(words: readonly string[], wanted: number, remedy: string): void {
    if (words.length === wanted) return;
    this.field = Math.min(words.length, wanted);
    refuse("ragged-row", `this line has ${words.length} fields, not ${wanted}`, remedy);
  }

  /** Refuses a stated size before the memory for it is taken. */
  checkLimits(vertices: number, edges: number): void {
    this.field = 0;
    if (vertices > LIMITS.vertices) throw new InputError(pastLimit("vertices"));
    if (edges > LIMITS.edges) throw new InputError(pastLimit("edges"));
  }
}

export function checkCount(found: number, stated: number, things: string): void {
  if (found > stated) {
    const message = `the file has more than the ${stated} ${things} that it announces`;
    refuse("wrong-count", message, "correct the count at its start");
  }
  if (found < stated) {
    const message = `the file ends after ${found} of its ${stated} ${things}`;
    refuse(
      "wrong-count",
      message,
      "it may have been cut short: fetch it again, or correct the count",
    );
  }
}
