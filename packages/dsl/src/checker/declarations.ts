import { PlainEdges } from "../syntax/plain-edges.ts";
import { type Block, blocksOf, type Joined, type Reference } from "../syntax/tree.ts";
import { asMember } from "../syntax/words.ts";
import { NAME_KINDS, type NameKind } from "../types.ts";

/** This holds the names of vertices and groups that a file declares anywhere, in branches that never run too. */
export class Declarations {
  /** Each name maps to a mask, in which bit n is set if the name is declared with n indices. */
  private readonly arities = {
    right: new Map<string, number>(),
    left: new Map<string, number>(),
    group: new Map<string, number>(),
  };
  /**
   * These are the left vertices outside any group. Each is a group too, but only `arrivals` or `demand` can name
   * it as one.
   */
  private readonly loose: Reference[] = [];

  constructor(statements: Block) {
    this.collect(statements, false);
  }

  namesOf(kind: NameKind): Iterable<string> {
    return this.arities[kind].keys();
  }

  aritiesOf(kind: NameKind, name: string): number[] {
    const bits = this.arities[kind].get(name) ?? 0;
    return Array.from({ length: 31 }, (_, arity) => arity).filter((arity) => (bits >> arity) & 1);
  }

  has(kind: NameKind, name: string, arity: number): boolean {
    if (((this.arities[kind].get(name) ?? 0) >> Math.min(arity, 30)) & 1) return true;
    const member = arity === 0 ? asMember(name) : undefined;
    return member !== undefined && this.has(kind, member.family, member.arity);
  }

  kindOf({ name, indices }: Reference): NameKind | undefined {
    return NAME_KINDS.find((kind) => this.has(kind, name, indices.length));
  }

  addLooseGroups(): void {
    for (const reference of this.loose.splice(0)) this.add("group", reference);
  }

  private collect(block: Block, isInGroup: boolean): void {
    if (block instanceof PlainEdges) return;
    for (const statement of block) {
      if (statement.kind === "right")
        for (const { name } of statement.vertices) this.add("right", name);
      if (statement.kind === "left" || statement.kind === "group") {
        this.add(statement.kind, statement.name);
      }
      if (statement.kind === "left" && statement.joins) this.addJoined(statement.joins);
      else if (statement.kind === "left" && !isInGroup) this.loose.push(statement.name);
      for (const inner of blocksOf(statement)) {
        this.collect(inner, isInGroup || statement.kind === "group");
      }
    }
  }

  private addJoined(joined: Joined): void {
    if (joined.kind === "reference") this.add("group", joined);
    else for (const branch of [joined.ifTrue, joined.ifFalse]) this.addJoined(branch);
  }

  private add(kind: NameKind, { name, indices }: Reference): void {
    const note = (key: string, arity: number) =>
      this.arities[kind].set(key, (this.arities[kind].get(key) ?? 0) | (1 << Math.min(arity, 30)));
    note(name, indices.length);
    const member = indices.length === 0 ? asMember(name) : undefined;
    if (member) note(member.family, member.arity);
  }
}
