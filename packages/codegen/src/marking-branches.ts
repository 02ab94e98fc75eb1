import { ts } from "ts-morph";

const LONGEST_TEXT = 80;
const SHORT_CIRCUITS = ["&&", "||", "??", "&&=", "||=", "??="];

/** Takes a branch's line, from 1, and the start of its text. Returns the index for its mark. */
type AddBranch = (line: number, text: string) => number;

/**
 * Makes each statement, and each part of an expression that can be passed over, set its own item
 * of the array `name` to 1 when it is reached.
 */
export function markingBranches(
  name: string,
  addBranch: AddBranch,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const { factory } = context;

    function markOf(node: ts.Node): ts.Expression {
      const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
      const [text] = node.getText(file).split(/[\r\n]/, 1);
      const index = addBranch(line + 1, text.slice(0, LONGEST_TEXT));
      const item = factory.createElementAccessExpression(factory.createIdentifier(name), index);
      return factory.createAssignment(item, factory.createNumericLiteral(1));
    }

    function visit(node: ts.Node): ts.Node {
      return ts.visitEachChild(node, (child) => visitChild(child, node), context);
    }

    function visitChild(child: ts.Node, parent: ts.Node): ts.VisitResult<ts.Node> {
      if (canBePassedOver(child, parent)) {
        return factory.createComma(markOf(child), visit(child) as ts.Expression);
      }
      if (!isRunStatement(child, parent)) return visit(child);
      // Where only one statement may stand, the compiler puts a block around these two.
      return [factory.createExpressionStatement(markOf(child)), visit(child)];
    }

    return visit(file) as ts.SourceFile;
  };
}

function canBePassedOver(child: ts.Node, parent: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) {
    return child === parent.whenTrue || child === parent.whenFalse;
  }
  if (ts.isArrowFunction(parent)) return child === parent.body && !ts.isBlock(child);
  return (
    ts.isBinaryExpression(parent) &&
    child === parent.right &&
    SHORT_CIRCUITS.includes(ts.tokenToString(parent.operatorToken.kind) ?? "")
  );
}

/** A declaration is not run, and a loop has to stay directly under its label. */
const isRunStatement = (child: ts.Node, parent: ts.Node): boolean =>
  child.kind >= ts.SyntaxKind.FirstStatement &&
  child.kind <= ts.SyntaxKind.LastStatement &&
  !ts.isLabeledStatement(parent);
