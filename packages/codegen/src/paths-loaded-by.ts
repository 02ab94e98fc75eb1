import { dirname, isAbsolute, join, resolve } from "node:path";
import { ts } from "ts-morph";

const REQUIRE = /^(import|(module\.)?require|.*\bcreateRequire\b.*\))$/s;

/**
 * Gives what each `import` and `require` of some JavaScript asks for, in the order of the text.
 * An item is undefined if only running the code would tell.
 */
export function pathsLoadedBy(code: string, path: string): (string | undefined)[] {
  const file = ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest, true);
  const asked: ts.Expression[] = [];
  /** A name that is declared twice, or is no constant, has no value here. */
  const constants = new Map<string, ts.Expression | undefined>();

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (node.moduleSpecifier) asked.push(node.moduleSpecifier);
    } else if (ts.isCallExpression(node) && REQUIRE.test(node.expression.getText())) {
      asked.push(...node.arguments.slice(0, 1));
    } else if (
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isBindingElement(node)
    ) {
      const name = node.name.getText();
      const isConstant = node.parent.flags & ts.NodeFlags.Const && !constants.has(name);
      constants.set(name, isConstant ? node.initializer : undefined);
    }
    ts.forEachChild(node, visit);
  }

  function textOf(node: ts.Node | undefined, within: readonly ts.Node[]): string | undefined {
    if (!node || within.includes(node)) return undefined;
    const joined = (parts: readonly (ts.Node | undefined)[], put = concatenate) => {
      const texts = parts.map((part) => textOf(part, [...within, node]));
      return texts.every((text) => text !== undefined) ? put(...texts) : undefined;
    };
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return node.text;
    if (/^(__dirname|import\.meta\.dirname)$/.test(node.getText())) return dirname(path);
    if (ts.isIdentifier(node)) return joined([constants.get(node.text)]);
    if (ts.isParenthesizedExpression(node)) return joined([node.expression]);
    if (ts.isTemplateExpression(node)) return joined([node.head, ...node.templateSpans]);
    if (ts.isTemplateSpan(node)) return joined([node.expression, node.literal]);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      return joined([node.left, node.right]);
    }
    if (!ts.isCallExpression(node)) return undefined;
    const callee = node.expression.getText();
    if (callee === "require.resolve") return joined(node.arguments);
    // The compiler writes an imported function as `(0, path_1.join)`.
    const [, name] = /\b(join|resolve)\)?$/.exec(callee) ?? [];
    const whole = name && joined(node.arguments, name === "join" ? join : resolve);
    return whole && isAbsolute(whole) ? whole : undefined;
  }

  visit(file);
  return asked.map((node) => textOf(node, []));
}

const concatenate = (...texts: string[]): string => texts.join("");
