import type { Variable } from "./scopes.ts";

/** This says what a function's body or a statement does, apart from giving a value. */
export class Effects {
  draws = false;
  /** Of the file's variables that it reads, this is the one that is declared last. */
  latestRead: Variable | undefined;
  private readonly callers = new Set<Effects>();

  reads(variable: Variable): void {
    if (variable.name.start > (this.latestRead?.name.start ?? -1)) this.latestRead = variable;
  }

  calls(callee: Effects): void {
    callee.callers.add(this);
  }

  /** Gives each function the effects of all that it calls, directly or through others. */
  static passToCallers(functions: readonly Effects[]): void {
    const drawing = new Set(functions.filter(({ draws }) => draws));
    // A set's iterator also visits what is added on the way.
    for (const { callers } of drawing) for (const caller of callers) drawing.add(caller);
    for (const each of drawing) each.draws = true;

    const reads = functions.flatMap((reader) =>
      reader.latestRead ? [{ reader, variable: reader.latestRead }] : [],
    );
    const settled = new Set<Effects>();
    reads.sort((a, b) => b.variable.name.start - a.variable.name.start);
    for (const { reader, variable } of reads) {
      const reached = new Set([reader]);
      for (const each of reached) {
        if (settled.has(each)) continue;
        settled.add(each);
        each.latestRead = variable;
        for (const caller of each.callers) reached.add(caller);
      }
    }
  }
}
