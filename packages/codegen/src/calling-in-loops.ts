import { ts } from "ts-morph";

/** Makes the body of each loop and each function begin with a call of `name`. */
export function callingInLoops(name: string): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const { factory } = context;

    function withCall(body: ts.Node, owner: ts.Node): ts.Node {
      // A stack trace then names the line of the loop.
      const callee = ts.setSourceMapRange(
        factory.createIdentifier(name),
        ts.getOriginalNode(owner),
      );
      const call = factory.createCallExpression(callee, undefined, []);
      if (ts.isExpression(body)) return factory.createComma(call, body);
      const statements = ts.isBlock(body) ? body.statements : [body as ts.Statement];
      return factory.createBlock([factory.createExpressionStatement(call), ...statements], true);
    }

    function visit(node: ts.Node): ts.Node {
      const body = ts.isIterationStatement(node, false)
        ? node.statement
        : ts.isFunctionLike(node) && "body" in node && node.body;
      const visitChild = (child: ts.Node) =>
        child === body ? withCall(visit(child), node) : visit(child);
      return ts.visitEachChild(node, visitChild, context);
    }
    return (file) => visit(file) as ts.SourceFile;
  };
}
