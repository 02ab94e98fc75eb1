import { applyOperator } from "@groupmatch/policies/internal";
import { ts } from "ts-morph";

/** The numbers that a file writes, and the values of its constant expressions such as `24 * 60`. */
export function numbersIn(file: ts.SourceFile): number[] {
  const numbers: number[] = [];
  const constants = new Map<string, number>();

  /** Notes the numbers inside a node, and returns its own value or else NaN. */
  function visit(node: ts.Node): number {
    const value = constantOf(node);
    if (Number.isFinite(value)) numbers.push(value);
    return value;
  }

  function constantOf(node: ts.Node): number {
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isIdentifier(node)) return constants.get(node.text) ?? NaN;
    if (ts.isParenthesizedExpression(node)) return constantOf(node.expression);
    if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
      return applyOperator(operator, visit(node.left), visit(node.right));
    }
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.initializer) {
      constants.set(node.name.text, visit(node.initializer));
    } else ts.forEachChild(node, (child) => void visit(child));
    return NaN;
  }

  visit(file);
  return numbers;
}
