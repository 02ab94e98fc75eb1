import { quote } from "@groupmatch/core";
import type { Block, Expression, Slot, Statement, StatementOf } from "../syntax/tree.ts";
import type { ParameterType } from "../types.ts";
import { checkArrivals } from "./arrivals.ts";
import { checkAssignment, checkBinding } from "./bindings.ts";
import type { UserFunction } from "./checker.ts";
import { type Context, HOMES } from "./contexts.ts";
import { ExpressionChecker } from "./expression-checker.ts";
import { addFunction, checkBody, checkStatementCalls, signatureOf } from "./functions.ts";
import type { Imports } from "./imports.ts";
import { inLoop } from "./lists.ts";
import { checkIndices, checkJoinedGroup, checkName } from "./names.ts";
import { checkRight } from "./rights.ts";

/** Version 2 has capacities, version 3 has ranges on parameters, and version 4 has lists and functions. */
const LANGUAGE_VERSIONS: unknown[] = [1, 2, 3, 4];
const IN_IMPORTED_FILES: Statement["kind"][] = ["fn", "import", "version"];

/** Checks that each statement stands where it may, and hands it to its rule. */
export class StatementChecker extends ExpressionChecker {
  readonly faulty = new Set<number>();
  readonly entrySlots = new Map<number, Slot>();
  readonly parameterTypes = new Map<string, ParameterType>();
  /** These are the functions that this file defines itself. */
  readonly defined = new Map<Statement, UserFunction>();

  checkFile(statements: readonly Statement[], imports: Imports): void {
    for (const statement of statements) {
      if (statement.kind === "import") imports.addTo(this, statement.path);
      else if (statement.kind === "fn") this.define(statement);
    }
    this.checkBlock(statements, "file");
    for (const start of checkStatementCalls(this)) this.faulty.add(start);
  }

  private define(statement: StatementOf<"fn">): UserFunction {
    const defined = signatureOf(this, statement);
    this.defined.set(statement, defined);
    addFunction(this, defined, statement.name);
    return defined;
  }

  private checkBlock(block: Block, context: Context): void {
    this.listener?.enters(block, context);
    const { faults, statementStart } = this;
    this.variables.inBlock(() => {
      for (const statement of block) {
        this.statementStart = statement.start;
        if (this.checkHome(statement, context)) this.checkStatement(statement, block, context);
        if (this.faults > faults) this.faulty.add(statement.start);
        // A fault inside a block does not stop the statement around it.
        this.faults = faults;
      }
    });
    this.statementStart = statementStart;
  }

  /** Reports a statement that cannot stand here, and says whether the rest of it is worth checking. */
  private checkHome(statement: Statement, context: Context): boolean {
    const { kind } = statement;
    if (this.file.path !== undefined && !IN_IMPORTED_FILES.includes(kind)) {
      const remedy =
        kind === "let"
          ? "make it a function, as in `fn radius(): real = 6371`"
          : "move the functions into a file of their own, and import that";
      this.fail(
        statement,
        "misplaced",
        "an imported file holds only functions and imports",
        remedy,
      );
      return kind === "let";
    }
    if (statement.kind === "entry" && this.isJump(statement)) {
      const remedy = "put the rest of the loop inside an `if`, on a `var` if it has to remember";
      this.fail(statement, "syntax", `there is no \`${statement.name.name}\``, remedy);
      return false;
    }
    const [homes, words] = HOMES[kind] ?? [];
    if (!homes || homes.includes(context)) return true;
    const subject = kind === "entry" ? "an edge" : `\`${kind}\``;
    this.fail(statement, "misplaced", `${subject} cannot stand here`, `it belongs ${words}`);
    if (kind === "import") this.mayLackFunctions = true;
    return kind !== "entry";
  }

  /** Other languages leave a loop with these words, which here are only names. */
  private isJump({ name, value }: StatementOf<"entry">): boolean {
    if (value || !["break", "continue"].includes(name.name)) return false;
    return !this.declarations.kindOf(name) && !this.variableNamedBy(name);
  }

  private checkStatement(statement: Statement, block: Block, context: Context): void {
    const inner = context === "file" ? "top" : context;
    switch (statement.kind) {
      case "entry":
        this.checkEntry(statement, context);
        break;
      case "param":
      case "let":
      case "var": {
        const type = checkBinding(this, statement, block);
        if (statement.kind !== "param" || type === "unknown") break;
        this.parameterTypes.set(statement.name.text, type as ParameterType);
        break;
      }
      case "assignment":
        checkAssignment(this, statement, context);
        break;
      case "fn":
        checkBody(this, this.defined.get(statement) ?? this.define(statement));
        break;
      case "seed":
        this.demand(statement.value, "int", "a seed");
        break;
      case "version":
        this.checkVersion(statement.value);
        break;
      case "expect":
        this.claim = {};
        this.demand(statement.value, "bool", "a claim");
        this.claim = undefined;
        break;
      case "right":
        for (const vertex of statement.vertices) checkRight(this, vertex);
        break;
      case "group":
      case "left":
        this.checkVertexOrGroup(statement, context);
        break;
      case "for":
        inLoop(this, statement, statement.body, () => this.checkBlock(statement.body, inner));
        break;
      case "if":
        for (const { condition, body } of statement.branches) {
          if (condition) this.demand(condition, "bool", "a condition");
          this.checkBlock(body, inner);
        }
        break;
      case "demand":
        this.declarations.addLooseGroups();
        this.demand(statement.count, "int", "a number of arrivals");
        if (statement.body) this.checkBlock(statement.body, "demand");
        break;
      case "arrivals":
      case "order": {
        const holds = checkArrivals(this, statement);
        if (holds && statement.body) this.checkBlock(statement.body, holds);
      }
    }
  }

  private checkVersion(value: Expression): void {
    if (value.kind === "literal" && LANGUAGE_VERSIONS.includes(value.value)) return;
    const message = `only versions 1 to ${LANGUAGE_VERSIONS.at(-1)} of the language are known here`;
    this.fail(value, "version", message, "update groupmatch");
  }

  private checkVertexOrGroup(statement: StatementOf<"left" | "group">, context: Context): void {
    const { kind, name, joins, body } = statement;
    this.listener?.declaresName(name, kind, kind === "left" && context !== "group" && !joins);
    checkIndices(this, name);
    if (joins && context === "group") {
      const message = "this vertex is already in the group around it";
      this.fail(joins, "misplaced", message, "remove `in`, or the `group` block");
    }
    if (joins) checkJoinedGroup(this, joins);
    this.checkBlock(body, kind);
  }

  private checkEntry({ name, value }: StatementOf<"entry">, context: Context): void {
    if (context === "left") checkName(this, name, "right", "the end of an edge");
    else checkName(this, name, "group", "what arrives");
    if (name.meaning) this.entrySlots.set(name.start, name.meaning as Slot);
    if (context === "order") {
      if (value) this.fail(value, "type", "a group in an order has no weight", "remove it");
      return;
    }
    const [noun, example] = context === "demand" ? ["chance", "low: 0.5"] : ["weight", "desk: 5"];
    if (value) this.demand(value, "real", `a ${noun}`);
    else
      this.fail(
        name,
        "syntax",
        `${quote(name.name)} has no ${noun}`,
        `add one, as in \`${example}\``,
      );
  }
}
