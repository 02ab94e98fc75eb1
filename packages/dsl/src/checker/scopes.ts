import type { Slot, Word } from "../syntax/tree.ts";
import type { Type } from "../types.ts";

export interface Variable {
  readonly kind: "param" | "let" | "var" | "for" | "argument";
  readonly name: Word;
  readonly type: Type;
  readonly slot: Slot;
}

/** This holds the variables of nested blocks. An inner one hides an outer one of the same name. */
export class Scopes {
  private block = new Map<string, Variable>();
  /** These are the open blocks, from the outermost inwards. */
  private readonly blocks = [this.block];

  find(name: string): Variable | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name);
  }

  findInThisBlock(name: string): Variable | undefined {
    return this.block.get(name);
  }

  names(): string[] {
    return this.blocks.flatMap((block) => [...block.keys()]);
  }

  declare(variable: Variable): void {
    this.block.set(variable.name.text, variable);
  }

  /** Runs `work` in a new block. */
  inBlock<Result>(work: () => Result): Result {
    const outer = this.block;
    this.block = new Map();
    this.blocks.push(this.block);
    const result = work();
    this.blocks.pop();
    this.block = outer;
    return result;
  }
}
