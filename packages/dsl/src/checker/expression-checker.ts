import { isComparison } from "../syntax/precedence.ts";
import type { Chain, Choice, Expression } from "../syntax/tree.ts";
import { aOrAn, itemOf, type Type, widerOf, widestNumber } from "../types.ts";
import { typeOfCall } from "./calls.ts";
import { Checker } from "./checker.ts";
import { typeAtPlaces, typeOfComprehension, typeOfWrittenList } from "./lists.ts";
import { typeOfReference } from "./names.ts";

/** Gives expressions their types. */
export class ExpressionChecker extends Checker {
  typeOf(expression: Expression): Type {
    switch (expression.kind) {
      case "literal":
        return expression.type;
      case "reference":
        return typeOfReference(this, expression);
      case "call":
        return typeOfCall(this, expression);
      case "chain":
        return this.typeOfChain(expression);
      case "unary": {
        const { operator, operand } = expression;
        const wanted = operator.text === "not" ? "bool" : "real";
        return this.demand(operand, wanted, `what follows \`${operator.text}\``);
      }
      case "choice":
        return this.typeOfChoice(expression);
      case "list":
        return this.withoutMeasures("a list", () => typeOfWrittenList(this, expression));
      case "comprehension":
        return this.withoutMeasures("a list", () => typeOfComprehension(this, expression));
      case "item":
        return typeAtPlaces(this, this.typeOf(expression.list), expression.places);
    }
  }

  private typeOfChoice({ condition, ifTrue, ifFalse }: Choice): Type {
    this.withoutMeasures("a condition", () => this.demand(condition, "bool", "a condition"));
    const [first, second] = [this.typeOf(ifTrue), this.typeOf(ifFalse)];
    const message = `this is ${aOrAn(second)}, but what follows \`then\` is ${aOrAn(first)}`;
    return widerOf(first, second) ?? this.fail(ifFalse, "type", message, "give both one type");
  }

  private typeOfChain({ operands, operators }: Chain): Type {
    const { text } = operators[0];
    const subject = (i: number) => `each side of \`${operators[Math.max(0, i - 1)].text}\``;
    const demandAll = (wanted: Type) =>
      operands.map((operand, i) => this.demand(operand, wanted, subject(i)));
    if (text === "and" || text === "or") demandAll("bool");
    else if (operators.length === 1 && (text === "==" || text === "!=")) {
      this.checkEquality(operands[0], operands[1]);
    } else if (isComparison(text)) demandAll("real");
    else {
      const type = widestNumber(demandAll("real"));
      const isFraction =
        operators.some((o) => o.text === "/") || (text === "^" && operands[1].kind === "unary");
      return isFraction ? "real" : type;
    }
    return "bool";
  }

  private checkEquality(first: Expression, second: Expression): void {
    let type = this.typeOf(first);
    if (itemOf(type)) {
      const remedy = "compare their items, or test for an empty list with len(list) == 0";
      type = this.fail(first, "type", "lists cannot be compared", remedy);
    }
    const wanted = type === "int" ? "real" : type === "nothing" ? "unknown" : type;
    this.demand(second, wanted, "the other side of the comparison");
  }
}
