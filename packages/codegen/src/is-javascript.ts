import { type SourceFile, ts } from "ts-morph";

const TYPE_NAME = /^([A-Z]\w*|any|bigint|boolean|never|number|object|string|symbol|unknown)$/;

export const hasJavaScriptName = (source: SourceFile): boolean =>
  /\.[cm]?js$/.test(source.getFilePath());

/** A file with a JavaScript name is compiled as JavaScript, unless it makes sense only as TypeScript. */
export function isJavaScript(source: SourceFile): boolean {
  if (!hasJavaScriptName(source)) return false;
  const faults = source.getProject().getProgram().getSyntacticDiagnostics(source);
  if (faults.length === 0 && !hasTypeArgument(source)) return true;
  const asTypeScript = ts.transpileModule(source.getFullText(), { reportDiagnostics: true });
  return Boolean(asTypeScript.diagnostics?.length);
}

/** JavaScript reads `new Set<number>(all)` as a comparison with a variable that does not exist. */
function hasTypeArgument(source: SourceFile): boolean {
  return source
    .getDescendantsOfKind(ts.SyntaxKind.BinaryExpression)
    .filter((node) => node.getOperatorToken().getKind() === ts.SyntaxKind.LessThanToken)
    .map((node) => node.getRight())
    .some((right) => TYPE_NAME.test(right.getText()) && !right.getSymbol());
}
