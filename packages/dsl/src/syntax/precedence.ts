import { LIMITS, pastLimit } from "../limits.ts";
import type { Source } from "../source.ts";
import type { Expression, Word } from "./tree.ts";

/** These are the operators by precedence, from those that bind most loosely to those that bind most tightly. */
const LEVELS = [
  ["or"],
  ["and"],
  ["==", "!=", "<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "/", "%"],
  ["^"],
];
const LEVEL_OF = new Map(LEVELS.flatMap((level, index) => level.map((text) => [text, index])));
const COMPARISON = 2;
const POWER = 5;

export const isComparison = (operator: string): boolean => LEVEL_OF.get(operator) === COMPARISON;

/** Builds the tree of a flat run of operands and operators. `-2 ^ 2` is −4, and `^` binds right. */
export function applyPrecedence(
  items: (Expression | Word)[],
  source: Source,
  nesting: number,
): Expression {
  let next = 0;
  const levelAhead = () =>
    (next < items.length ? LEVEL_OF.get((items[next] as Word).text) : -1) as number;

  function operand(depth: number): Expression {
    const item = items[next++];
    if (depth > LIMITS.nesting) source.halt(item, pastLimit("nesting"));
    if ("kind" in item) return item;
    const inner = climb(item.text === "not" ? COMPARISON : POWER, depth + 1);
    return { kind: "unary", operator: item, operand: inner, start: item.start, end: inner.end };
  }

  function climb(loosest: number, depth: number): Expression {
    let tree = operand(depth);
    for (let level = levelAhead(); level >= loosest; level = levelAhead()) {
      const operands = [tree];
      const operators: Word[] = [];
      while (levelAhead() === level) {
        operators.push(items[next++] as Word);
        operands.push(level === POWER ? climb(POWER, depth + 1) : climb(level + 1, depth));
      }
      const { end } = operands[operands.length - 1];
      tree = { kind: "chain", operands, operators, start: tree.start, end };
    }
    return tree;
  }

  return climb(0, nesting);
}
