import type { Value } from "../built-ins/list.ts";
import { arithmetic } from "../built-ins/numbers.ts";
import type { Span } from "../source.ts";
import { isComparison } from "../syntax/precedence.ts";
import type { Chain, Expression, Item, Reference, Slot } from "../syntax/tree.ts";
import { memberName } from "../syntax/words.ts";
import { enterCall, resultOfBuiltIn } from "./calls.ts";
import { Evaluator, notFinite } from "./evaluator.ts";
import { itemAt, valueOfComprehension, valueOfWrittenList } from "./lists.ts";

/** Evaluates expressions that the checker has passed, so it checks values and no types. */
export class ExpressionEvaluator extends Evaluator {
  valueOf(expression: Expression): Value {
    this.spend(1, expression);
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "reference": {
        const { meaning } = expression;
        if (typeof meaning === "object") return this.valueOfVariable(expression, meaning);
        return meaning ?? this.nameOf(expression);
      }
      case "chain":
        return this.valueOfChain(expression);
      case "call": {
        const { callee } = expression;
        if (callee?.kind !== "user") return resultOfBuiltIn(this, expression);
        const { frame } = this;
        enterCall(this, expression, callee);
        const result = this.valueOf(callee.definition.value);
        this.frame = frame;
        return result;
      }
      case "unary": {
        const operand = this.valueOf(expression.operand);
        return expression.operator.text === "not" ? !operand : 0 - (operand as number);
      }
      case "choice":
        return this.valueOf(
          this.valueOf(expression.condition) ? expression.ifTrue : expression.ifFalse,
        );
      case "item":
        return this.valueOfItem(expression);
      case "list":
        return valueOfWrittenList(this, expression);
      case "comprehension":
        return valueOfComprehension(this, expression);
    }
  }

  /** Gives the value of a variable, or with an index the item of its list. */
  valueOfVariable({ indices }: Reference, slot: Slot): Value {
    return indices.length === 0 ? this.read(slot) : itemAt(this, this.read(slot), indices[0].from);
  }

  /** Gives the text of a name, with its indices worked out. */
  nameOf({ name, indices }: Reference): string {
    if (indices.length === 0) return name;
    return this.member(
      name,
      indices.map(({ from }) => this.wholeOf(from)),
      indices[0].from,
    );
  }

  /** Gives the name of a family's member. Long names cost steps, so that a loop cannot fill the memory with them. */
  member(family: string, indices: readonly number[], at: Span): string {
    this.spend((family.length + 8 * indices.length) >> 4, at);
    return memberName(family, indices);
  }

  private valueOfItem({ list, places }: Item): Value {
    let value = this.valueOf(list);
    for (const place of places) value = itemAt(this, value, place);
    return value;
  }

  private valueOfChain(chain: Chain): Value {
    const { operands, operators } = chain;
    const first = operators[0].text;
    if (first === "and") return operands.every((operand) => this.valueOf(operand));
    if (first === "or") return operands.some((operand) => this.valueOf(operand));
    const compares = isComparison(first);
    let value = this.valueOf(operands[0]) as number;
    for (let i = 0; i < operators.length; i++) {
      const { text } = operators[i];
      const next = this.valueOf(operands[i + 1]) as number;
      if (compares && !compare(text, value, next)) return false;
      const result = compares ? next : arithmetic(text, value, next);
      if (!compares && !Number.isFinite(result)) {
        this.fail(chain, notFinite(`${value} ${text} ${next}`));
      }
      value = result;
    }
    return compares || value;
  }
}

function compare(operator: string, a: number, b: number): boolean {
  if (operator === "==") return a === b;
  if (operator === "!=") return a !== b;
  if (a === b) return operator.length === 2;
  return a < b === (operator[0] === "<");
}
