import type { ArrivalModel, PackedInstance } from "@groupmatch/core";
import { keep, type Value } from "../built-ins/list.ts";
import type { CheckedTree } from "../checker/check-tree.ts";
import type { Source, Span } from "../source.ts";
import {
  type Binding,
  type Block,
  blocksOf,
  type Slot,
  type Statement,
  type StatementOf,
} from "../syntax/tree.ts";
import { type ArrivalParts, modelOf } from "./arrival-model.ts";
import { Assembly } from "./assembly.ts";
import { runAssignment } from "./assignment.ts";
import { refuseFullStack } from "./calls.ts";
import { StatedDemand } from "./demand.ts";
import { Abandon, type FileReaders } from "./evaluator.ts";
import { type Expectation, toExpectation } from "./expectation.ts";
import { ExpressionEvaluator } from "./expression-evaluator.ts";
import { runLoop } from "./lists.ts";
import { parameterOf } from "./parameters.ts";
import { declareRights } from "./rights.ts";
import type { Parameter } from "./settings.ts";

/** The statements of a block add to this: vertices to a group, edges to a left vertex, or entries to `parts`. */
interface Target {
  readonly group?: string;
  readonly left?: number;
  readonly parts?: ArrivalParts;
}

/** Runs a checked tree. A statement that fails is reported, and the next one runs. */
export class StatementEvaluator extends ExpressionEvaluator {
  readonly parameters = new Map<string, Parameter>();
  readonly expectations: Expectation[] = [];
  private readonly tree: CheckedTree;
  private readonly settings: ReadonlyMap<string, number | boolean>;
  readonly assembly: Assembly;
  private arrivals: { model: ArrivalModel; at: Span } | undefined;
  private readonly demand = new StatedDemand(this);
  private failures = 0;
  /** Says whether a parameter's value is moved into its range, where it lies outside. */
  private isKeptInRange: (name: string) => boolean = () => false;
  /** This is true if a fault may have kept a `right` from running. Missing right vertices are then not reported. */
  private mayLackRights: boolean;

  constructor(
    source: Source,
    tree: CheckedTree,
    settings: ReadonlyMap<string, number | boolean>,
    options: FileReaders & { readonly capacity?: number; readonly draw?: number },
  ) {
    super(source, options, options.draw);
    this.assembly = new Assembly(this, options.capacity);
    this.tree = tree;
    this.settings = settings;
    this.mayLackRights = tree.lostNames.size > 0;
  }

  /** Runs the file and gives its instance, or undefined if the file has faults. */
  build(): PackedInstance | undefined {
    const { assembly, source } = this;
    this.runBlock(this.tree.statements, {});
    if (!source.hasFaults) assembly.reportEmptyGroups();
    if (!this.mayLackRights) assembly.reportUndeclaredRights();
    assembly.reportRepeatedEdges();
    return source.hasFaults ? undefined : this.demand.addTo(assembly.pack(this.arrivals));
  }

  /** Runs the file only as far as its last parameter. */
  settleParameters(isKeptInRange: (name: string) => boolean): void {
    const { statements } = this.tree;
    this.isKeptInRange = isKeptInRange;
    const last = statements.findLastIndex(({ kind }) => kind === "param");
    this.runBlock(statements.slice(0, last + 1), {});
  }

  private runBlock(block: Block, target: Target): void {
    for (const statement of block) {
      if (this.tree.faulty.has(statement.start)) this.noteFailure(statement, target);
      else {
        try {
          this.run(statement, target);
        } catch (error) {
          if (!(error instanceof Abandon)) refuseFullStack(this, error);
          this.noteFailure(statement, target);
        }
      }
    }
  }

  private noteFailure(statement: Statement, { left, group }: Target): void {
    this.failures++;
    const slot = slotSetBy(statement);
    if (slot) this.values[slot.index] = undefined;
    const mayDeclare = ["right", "for", "if"].includes(statement.kind);
    if (mayDeclare && left === undefined && group === undefined) this.mayLackRights = true;
  }

  private run(statement: Statement, target: Target): void {
    this.spend(1, statement);
    const { assembly } = this;
    switch (statement.kind) {
      case "entry":
        this.runEntry(statement, target);
        break;
      case "left":
        this.runLeft(statement, target);
        break;
      case "group": {
        const group = this.nameOf(statement.name);
        assembly.openGroup(group, statement.name);
        this.runBlock(statement.body, { group });
        break;
      }
      case "right":
        for (const vertex of statement.vertices) declareRights(this, assembly, vertex);
        break;
      case "for":
        this.runLoop(statement, target);
        break;
      case "if": {
        const taken = statement.branches.find(
          ({ condition }) => !condition || this.valueOf(condition),
        );
        if (taken) this.runBlock(taken.body, target);
        break;
      }
      case "let":
      case "var":
        this.bind(statement, keep(this.valueOf(statement.value)));
        break;
      case "assignment":
        runAssignment(this, statement);
        break;
      case "param":
        this.runParameter(statement);
        break;
      case "seed":
        this.spend(50, statement);
        this.placing(statement.value, () => this.seedWith(this.numberOf(statement.value)));
        break;
      case "expect":
        this.expectations.push(toExpectation(statement.value, this));
        break;
      case "order":
        target.parts?.orders.push({
          weight: this.numberOf(statement.args[0]),
          groups: this.partsIn(statement.body).entries.map(({ group }) => group),
        });
        break;
      case "demand":
        this.demand.add(statement, statement.body && this.partsIn(statement.body));
        break;
      case "arrivals":
        this.runArrivals(statement);
    }
  }

  private bind({ name }: Binding, value: Value): void {
    this.values[(name.slot as Slot).index] = value;
  }

  private runParameter(statement: Binding): void {
    const name = statement.name.text;
    const parameter = parameterOf(this, statement, {
      type: this.tree.parameterTypes.get(name) ?? "real",
      setting: this.settings.get(name),
      isKeptInRange: this.isKeptInRange(name),
    });
    this.bind(statement, parameter.value);
    this.parameters.set(name, parameter);
  }

  private runLeft({ name, joins, body }: StatementOf<"left" | "group">, target: Target): void {
    const left = this.nameOf(name);
    const joined = joins && this.assembly.joinGroup(this.valueOf(joins) as string, joins);
    this.runBlock(body, { left: this.assembly.addLeft(left, joined ?? target.group, name) });
  }

  private runEntry({ name, value }: StatementOf<"entry">, { left, parts }: Target): void {
    const slot = this.tree.entrySlots.get(name.start);
    const text = slot ? (this.valueOfVariable(name, slot) as string) : this.nameOf(name);
    const weight = value ? this.numberOf(value) : 1;
    if (left !== undefined) this.assembly.addEdge(left, text, name, weight, value ?? name);
    else {
      this.spend(10, name);
      parts?.entries.push({ group: text, weight });
    }
  }

  private runLoop(loop: StatementOf<"for">, target: Target): void {
    const failuresBefore = this.failures;
    const round = () => {
      this.runBlock(loop.body, target);
      // Later rounds would mostly repeat a fault, so the loop stops at the first.
      return this.failures === failuresBefore;
    };
    runLoop(this, loop, round, true);
    if (this.failures > failuresBefore && declaresRights(loop.body)) this.mayLackRights = true;
  }

  private runArrivals(statement: StatementOf<"arrivals" | "order">): void {
    if (this.arrivals) {
      const message = "arrivals are set twice";
      const fault = { code: "duplicate", message, remedy: "keep one of them" };
      this.fail(statement, fault, this.arrivals.at);
    }
    const partsIn = (block?: Block) => this.partsIn(block);
    const model = modelOf(this, statement, partsIn, this.assembly.groupNames);
    this.arrivals = { model, at: statement.model };
  }

  private partsIn(block: Block = []): ArrivalParts {
    const parts = { entries: [], orders: [] };
    this.runBlock(block, { parts });
    return parts;
  }
}

/** Gives the slot of the variable that a statement declares or changes, if it has one. */
function slotSetBy(statement: Statement): Slot | undefined {
  if (statement.kind === "assignment") return statement.target.meaning as Slot | undefined;
  const isBinding =
    statement.kind === "let" || statement.kind === "var" || statement.kind === "param";
  return isBinding ? statement.name.slot : undefined;
}

const declaresRights = (block: Block): boolean =>
  Array.isArray(block) &&
  block.some(
    (statement: Statement) =>
      statement.kind === "right" || blocksOf(statement).some(declaresRights),
  );
