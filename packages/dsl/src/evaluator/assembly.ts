import { type ArrivalModel, didYouMean, type PackedInstance, quote } from "@groupmatch/core";
import { declaredTwice, InstanceBuilder } from "@groupmatch/core/internal";
import type { Span } from "../source.ts";
import type { Evaluator } from "./evaluator.ts";

/**
 * Builds the instance, and remembers where each part was declared so that errors can point there.
 */
export class Assembly {
  private readonly builder: InstanceBuilder;
  private readonly evaluator: Evaluator;
  private readonly leftSpans: Span[] = [];
  private readonly rightSpans: Span[] = [];
  /** These are the groups that a block or a vertex outside any group has declared. */
  private readonly groupSpans = new Map<string, Span>();
  /** These are the groups that vertices have joined with `in`, each where it was first named. */
  private readonly joinedSpans = new Map<string, Span>();
  // The spans of the edges are kept as plain numbers, since there can be millions.
  private readonly edgeStarts: number[] = [];
  private readonly edgeEnds: number[] = [];
  /** These are the right vertices that an edge has named and no `right` has declared yet. */
  private readonly awaited = new Set<number>();

  constructor(evaluator: Evaluator, defaultCapacity?: number) {
    this.builder = new InstanceBuilder(defaultCapacity);
    this.evaluator = evaluator;
  }

  /** Gives the names of the groups in the order of their declarations. The list grows as more are declared. */
  get groupNames(): readonly string[] {
    return this.builder.groups.names;
  }

  addRight(name: string, at: Span): number {
    const known = this.builder.rights.idOf(name);
    if (known !== undefined && !this.awaited.delete(known)) {
      this.evaluator.fail(at, declaredTwice("right vertex", name), this.rightSpans[known]);
    }
    const right = known ?? this.evaluator.placing(at, () => this.builder.addRight(name));
    this.rightSpans[right] = at;
    return right;
  }

  setCapacity(right: number, capacity: number, at: Span): void {
    this.evaluator.placing(at, () => this.builder.setCapacity(right, capacity));
  }

  openGroup(name: string, at: Span): void {
    const earlier = this.groupSpans.get(name);
    if (earlier) this.evaluator.fail(at, declaredTwice("group", name), earlier);
    this.groupSpans.set(name, at);
  }

  /** Any number of vertices may join a group, unless it is that of a vertex outside any group. */
  joinGroup(name: string, at: Span): string {
    const earlier = this.groupSpans.get(name);
    const namesake = this.builder.lefts.idOf(name);
    if (earlier && namesake !== undefined && this.leftSpans[namesake] === earlier) {
      this.failLoose(name, at, earlier);
    }
    if (!this.joinedSpans.has(name)) this.joinedSpans.set(name, at);
    return name;
  }

  private failLoose(name: string, at: Span, earlier: Span): never {
    const message = `the left vertex ${quote(name)} is a group of its own, which no other can join`;
    const remedy = "give that vertex an `in` too, or give the group another name";
    return this.evaluator.fail(at, { code: "duplicate", message, remedy }, earlier);
  }

  addLeft(name: string, group: string | undefined, at: Span): number {
    const known = this.builder.lefts.idOf(name);
    if (known !== undefined) {
      this.evaluator.fail(at, declaredTwice("left vertex", name), this.leftSpans[known]);
    }
    if (group === undefined) {
      const joined = this.joinedSpans.get(name);
      if (joined) this.failLoose(name, at, joined);
      this.openGroup(name, at);
    }
    this.leftSpans.push(at);
    return this.evaluator.placing(at, () => this.builder.addLeft(name, group ?? name));
  }

  addEdge(left: number, rightName: string, at: Span, weight: number, weightAt: Span): void {
    let right = this.builder.rights.idOf(rightName);
    if (right === undefined) {
      right = this.evaluator.placing(at, () => this.builder.addRight(rightName));
      this.rightSpans[right] = at;
      this.awaited.add(right);
    }
    this.evaluator.placing(weightAt, () => this.builder.addEdge(left, right, weight));
    this.edgeStarts.push(at.start);
    this.edgeEnds.push(at.end);
  }

  reportUndeclaredRights(): void {
    const { names } = this.builder.rights;
    const reported = new Set<number>();
    for (const right of this.awaited) {
      const at = this.rightSpans[right];
      if (reported.has(at.start)) continue;
      reported.add(at.start);
      const declared = names.filter((_, id) => !this.awaited.has(id));
      const remedy = names[right].endsWith("]")
        ? "the index lies outside the range that `right` declares"
        : (didYouMean(names[right], declared) ?? "its `right` statement never runs");
      const message = `there is no right vertex ${quote(names[right])}`;
      this.evaluator.source.report(at, { code: "unknown-name", message, remedy });
    }
  }

  reportRepeatedEdges(): void {
    const spanOf = (edge: number) => ({ start: this.edgeStarts[edge], end: this.edgeEnds[edge] });
    for (const { first, second, diagnostic } of this.builder.repeatedEdges(1000)) {
      const [at, earlier] = [spanOf(second), spanOf(first)];
      const remedy = "a loop gives it again: draw with sample, or loop over unique(list)";
      if (at.start === earlier.start) this.evaluator.source.report(at, { ...diagnostic, remedy });
      else this.evaluator.source.report(at, diagnostic, earlier);
    }
  }

  reportEmptyGroups(): void {
    for (const [name, at] of this.groupSpans) {
      if (this.builder.groups.idOf(name) !== undefined) continue;
      const remedy = "add a left vertex, or declare the group only when it has one";
      this.evaluator.source.report(at, {
        code: "empty-group",
        message: `the group ${quote(name)} is empty`,
        remedy,
      });
    }
  }

  pack(arrivals: { model: ArrivalModel; at: Span } | undefined): PackedInstance {
    return this.evaluator.placing(arrivals?.at ?? { start: 0, end: 0 }, () =>
      this.builder.pack(arrivals?.model),
    );
  }
}
