import type { Span } from "../source.ts";
import { PlainEdges } from "../syntax/plain-edges.ts";
import { type Block, blocksOf, endOfBinding, type Statement } from "../syntax/tree.ts";
import type { Analysis } from "./analysis.ts";

/** A heading is one line of the outline. Its span is that of the whole declaration. */
export interface Heading extends Span {
  readonly kind:
    | "param"
    | "let"
    | "var"
    | "fn"
    | "import"
    | "right"
    | "left"
    | "group"
    | "arrivals"
    | "expect";
  readonly label: string;
  readonly labelAt: Span;
  readonly children: Heading[];
}

/** Gives what the text declares, as a tree. Loops and conditions add no level, and edges are left out. */
export function outline({ text, statements, insides }: Analysis): Heading[] {
  function heading(kind: Heading["kind"], start: number, at: Span, body?: Block): Heading {
    const inside = body && insides.get(body);
    return {
      kind,
      label: text.slice(at.start, at.end).replace(/\s+/g, " "),
      labelAt: { start: at.start, end: at.end },
      start,
      end: inside ? inside.end + Number(text[inside.end] === "}") : at.end,
      children: body ? headingsIn(body) : [],
    };
  }

  function headingsOf(statement: Statement): Heading[] {
    const { start } = statement;
    switch (statement.kind) {
      case "param":
      case "let":
      case "var":
        return [
          { ...heading(statement.kind, start, statement.name), end: endOfBinding(statement) },
        ];
      case "fn":
        return [{ ...heading("fn", start, statement.name), end: statement.value.end }];
      case "import":
        return [heading("import", start, statement.path)];
      case "right":
        return statement.vertices.map(({ name, body }) => heading("right", name.start, name, body));
      case "left":
      case "group":
        return [heading(statement.kind, start, statement.name, statement.body)];
      case "arrivals":
        return [heading("arrivals", start, statement.model, statement.body)];
      case "expect":
        return [heading("expect", start, statement.value)];
      default:
        return blocksOf(statement).flatMap(headingsIn);
    }
  }

  const headingsIn = (block: Block): Heading[] =>
    block instanceof PlainEdges ? [] : [...block].flatMap(headingsOf);

  return headingsIn(statements);
}
