import { didYouMean, quote } from "@groupmatch/core";
import { DISTRIBUTIONS } from "../built-ins.ts";
import type { Source, Span } from "../source.ts";
import type {
  Block,
  Expression,
  RightVertex,
  Statement,
  StatementOf,
  Tree,
} from "../syntax/tree.ts";
import { type Context, HOMES, MODELS } from "./contexts.ts";
import type { Declarations } from "./declarations.ts";
import { ExpressionChecker, textOf } from "./expression-checker.ts";
import type { Listener } from "./listener.ts";
import { TYPES_OF, type Type } from "./types.ts";

/** Version 2 has capacities, and version 3 has ranges on parameters. */
const LANGUAGE_VERSIONS: unknown[] = [1, 2, 3];

/** A tree whose types have been checked. */
export interface CheckedTree extends Tree {
  readonly declarations: Declarations;
  /** The starts of the statements that cannot be evaluated. */
  readonly faulty: ReadonlySet<number>;
  /** The starts of the names in entries that are variables, not vertices or groups. */
  readonly variableNames: ReadonlySet<number>;
  readonly parameterTypes: ReadonlyMap<string, "int" | "real" | "bool">;
}

export function checkTree(source: Source, tree: Tree, listener?: Listener): CheckedTree {
  const checker = new StatementChecker(source, tree, listener);
  checker.checkBlock(tree.statements, "file");
  const { declarations, faulty, variableNames, parameterTypes } = checker;
  return { ...tree, declarations, faulty, variableNames, parameterTypes };
}

class StatementChecker extends ExpressionChecker {
  readonly faulty = new Set<number>();
  readonly parameterTypes = new Map<string, "int" | "real" | "bool">();

  checkBlock(block: Block, context: Context): void {
    this.listener?.enters(block, context);
    const outer = this.variables.enter();
    for (const statement of block) {
      const faultsOutside = this.faults;
      this.checkStatement(statement, block, context);
      if (this.faults > faultsOutside) this.faulty.add(statement.start);
      // A fault inside a block does not stop the statement around it.
      this.faults = faultsOutside;
    }
    this.variables.leave(outer);
  }

  private checkStatement(statement: Statement, block: Block, context: Context): void {
    const [homes, words] = HOMES[statement.kind] ?? [];
    if (homes && !homes.includes(context)) {
      const subject = statement.kind === "entry" ? "an edge" : `\`${statement.kind}\``;
      this.fail(statement, "misplaced", `${subject} cannot stand here`, `it belongs ${words}`);
      if (statement.kind === "entry") return;
    }
    const inner = context === "file" ? "top" : context;
    switch (statement.kind) {
      case "param":
      case "let":
        this.checkBinding(statement, block);
        break;
      case "seed":
        this.demand(statement.value, "int", "a seed");
        break;
      case "version":
        if (statement.value.kind === "literal" && LANGUAGE_VERSIONS.includes(statement.value.value))
          break;
        this.fail(
          statement.value,
          "version",
          `only versions 1 to ${LANGUAGE_VERSIONS.at(-1)} of the language are known here`,
          "update groupmatch",
        );
        break;
      case "expect":
        this.isInClaim = true;
        this.demand(statement.value, "bool", "a claim");
        this.isInClaim = false;
        break;
      case "right":
        for (const vertex of statement.vertices) this.checkRight(vertex);
        break;
      case "group":
      case "left":
        this.listener?.declaresName(statement.name, statement.kind, context);
        this.checkIndices(statement.name);
        this.checkBlock(statement.body, statement.kind);
        break;
      case "for": {
        for (const end of [statement.from, statement.to]) {
          this.demand(end, "int", "each end of a range");
        }
        const outer = this.variables.enter();
        this.variables.declare(statement.name.text, { type: "int", at: statement.name });
        this.listener?.declaresVariable(statement, "int", statement.body);
        this.checkBlock(statement.body, inner);
        this.variables.leave(outer);
        break;
      }
      case "if":
        for (const { condition, body } of statement.branches) {
          if (condition) this.demand(condition, "bool", "a condition");
          this.checkBlock(body, inner);
        }
        break;
      case "arrivals":
      case "order":
        this.checkArrivals(statement);
        break;
      case "entry":
        this.checkEntry(statement, context);
    }
  }

  private checkBinding(statement: StatementOf<"param" | "let">, block: Block): void {
    const { kind, name, type: written, value } = statement;
    const faultsBefore = this.faults;
    const known = TYPES_OF[kind];
    let type = written?.text as Type;
    if (written ? !known.includes(type) : kind === "param") {
      const message = written ? `there is no type ${quote(type)} here` : "a parameter needs a type";
      this.fail(
        written ?? name,
        "type",
        message,
        `write ${name.text}: TYPE, with one of ${known.join(", ")}`,
      );
    } else if (written) this.demand(value, type, `the value of ${name.text}`);
    else type = this.typeOf(value);
    this.checkRange(statement, type);

    const earlier = this.variables.findInThisBlock(name.text)?.value.at;
    if (earlier) {
      this.fail(
        name,
        "duplicate",
        `${quote(name.text)} is declared twice`,
        "rename one of them",
        earlier,
      );
    }
    const isUsable = written ? known.includes(type) : this.faults === faultsBefore;
    if (!isUsable) type = "unknown";
    this.variables.declare(name.text, { type, at: name });
    this.listener?.declaresVariable(statement, type, block);
    if (kind === "param" && isUsable) {
      this.parameterTypes.set(name.text, type as "int" | "real" | "bool");
    }
  }

  private checkRange({ kind, name, range }: StatementOf<"param" | "let">, type: Type): void {
    if (!range) return;
    const span = { start: range.from.start, end: range.to.end };
    if (kind === "let") {
      this.fail(
        span,
        "misplaced",
        "only a parameter has a range",
        "write `param`, or drop the range",
      );
    } else if (type === "bool") {
      this.fail(span, "type", "a bool has no range", `write ${name.text}: int = 0 in 0..1`);
    } else {
      const wanted = type === "int" ? "int" : "real";
      for (const end of [range.from, range.to]) this.demand(end, wanted, "each end of the range");
    }
  }

  private checkRight({ name, body = [] }: RightVertex): void {
    this.listener?.declaresName(name, "right", "top");
    this.listener?.enters(body, "right");
    this.checkIndices(name, true);
    let earlier: Span | undefined;
    for (const statement of body) {
      const isEntry = statement.kind === "entry" && statement.name.indices.length === 0;
      const word = isEntry ? statement.name.name : "";
      if (statement.kind !== "entry" || word !== "capacity" || !statement.value) {
        const remedy =
          didYouMean(word, ["capacity"]) ??
          "write it as in `{ capacity: 3 }`; edges belong to `left`";
        this.fail(
          statement,
          "misplaced",
          "a right vertex can only be given a capacity",
          word === "capacity" ? "add a number, as in `capacity: 3`" : remedy,
        );
        continue;
      }
      if (earlier)
        this.fail(
          statement,
          "two-capacities",
          "the capacity is given twice",
          "keep one of them",
          earlier,
        );
      this.demand(statement.value, "int", "a capacity");
      earlier = statement;
    }
  }

  private checkEntry({ name, value }: StatementOf<"entry">, context: Context): void {
    if (context === "left") this.checkName(name, "right", "the end of an edge");
    else this.checkName(name, "group", "what arrives");
    if (context === "order") {
      if (value) this.fail(value, "type", "a group in an order has no weight", "remove it");
    } else if (value) this.demand(value, "real", "a weight");
    else this.fail(name, "syntax", `${quote(name.name)} has no weight`, "add one, as in `desk: 5`");
  }

  private checkArrivals({ kind, model, args, body }: StatementOf<"arrivals" | "order">): void {
    this.declarations.addLooseGroups();
    const shape =
      kind === "order" ? { takes: ["weight"], holds: "order" as const } : MODELS.get(model.text);
    if (!shape) {
      const remedy =
        didYouMean(model.text, MODELS.keys()) ?? `there are: ${[...MODELS.keys()].join(", ")}`;
      this.fail(model, "unknown-name", `there is no arrival model ${quote(model.text)}`, remedy);
      return;
    }
    const hasDistribution = model.text === "clock" && args.length === 2;
    this.checkArguments(model, hasDistribution ? [args[0]] : args, shape.takes);
    if (hasDistribution) this.checkDistribution(args[1]);
    if (body && shape.holds) this.checkBlock(body, shape.holds);
    else if (body) this.fail(model, "syntax", `${model.text} takes no block`, "remove the braces");
    else if (shape.holds && model.text !== "mallows") {
      this.fail(model, "syntax", `${model.text} needs a block`, "list its groups in braces");
    }
  }

  private checkDistribution(expression: Expression): void {
    if (expression.kind === "reference" && expression.name === "uniform") return;
    const takes = expression.kind === "call" ? DISTRIBUTIONS.get(expression.name.text) : undefined;
    if (expression.kind !== "call" || !takes) {
      const remedy =
        'write uniform, exponential(rate), normal(mean, deviation) or empirical("file")';
      this.fail(expression, "type", "this is no distribution of times", remedy);
      return;
    }
    const { name, args } = expression;
    const isFile = name.text === "empirical" && args.length === 1 && textOf(args[0]) !== undefined;
    if (!isFile) this.checkArguments(name, args, takes);
  }
}
