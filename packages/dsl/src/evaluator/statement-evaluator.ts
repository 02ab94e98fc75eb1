import type { ArrivalModel, PackedInstance, TimeDistribution } from "@groupmatch/core";
import { refuse } from "@groupmatch/core";
import { LIMITS, pastLimit } from "@groupmatch/core/internal";
import type { CheckedTree } from "../checker/check-tree.ts";
import { textOf } from "../checker/expression-checker.ts";
import type { Source, Span } from "../source.ts";
import {
  type Block,
  blocksOf,
  type Expression,
  type Range,
  type RightVertex,
  type Statement,
  type StatementOf,
} from "../syntax/tree.ts";
import { Assembly } from "./assembly.ts";
import { type Expectation, toExpectation } from "./expectation.ts";
import { Abandon, drawsOf, ExpressionEvaluator } from "./expression-evaluator.ts";
import { readPastTimes } from "./past-times.ts";
import type { Parameter } from "./settings.ts";

/** What the statements of a block add to. */
interface Target {
  readonly group?: string;
  readonly left?: number;
  readonly groups?: { group: string; weight: number }[];
  readonly orders?: { weight: number; groups: string[] }[];
}

/** Runs a checked tree. A statement that fails is reported, and the next one runs. */
export class StatementEvaluator extends ExpressionEvaluator {
  readonly parameters = new Map<string, Parameter>();
  readonly expectations: Expectation[] = [];
  private readonly tree: CheckedTree;
  private readonly settings: ReadonlyMap<string, number | boolean>;
  private readonly readFile: ((path: string) => string) | undefined;
  readonly assembly: Assembly;
  private arrivals: { model: ArrivalModel; at: Span } | undefined;
  private failures = 0;
  /** The parameters whose values are moved into their ranges, where they lie outside. */
  private isKeptInRange: (name: string) => boolean = () => false;
  /** A `right` may not have run, so a missing right vertex would be no news. */
  private mayLackRights: boolean;

  constructor(
    source: Source,
    tree: CheckedTree,
    settings: ReadonlyMap<string, number | boolean>,
    {
      readFile,
      capacity,
    }: { readonly readFile?: (path: string) => string; readonly capacity?: number },
  ) {
    super(source, tree.declarations);
    this.assembly = new Assembly(this, capacity);
    this.tree = tree;
    this.settings = settings;
    this.readFile = readFile;
    this.mayLackRights = tree.lostNames.size > 0;
  }

  /** Undefined if the file has faults. */
  build(): PackedInstance | undefined {
    const { assembly, source } = this;
    this.runBlock(this.tree.statements, {});
    if (!source.hasFaults) assembly.reportEmptyGroups();
    if (!this.mayLackRights) assembly.reportUndeclaredRights();
    assembly.reportRepeatedEdges();
    return source.hasFaults ? undefined : assembly.pack(this.arrivals);
  }

  /** Runs the file only as far as its last parameter. */
  settleParameters(isKeptInRange: (name: string) => boolean): void {
    const { statements } = this.tree;
    this.isKeptInRange = isKeptInRange;
    const last = statements.findLastIndex(({ kind }) => kind === "param");
    this.runBlock(statements.slice(0, last + 1), {});
  }

  private runBlock(block: Block, target: Target): void {
    const outer = this.variables.enter();
    for (const statement of block) {
      if (this.tree.faulty.has(statement.start)) this.noteFailure(statement, target);
      else {
        try {
          this.run(statement, target);
        } catch (error) {
          if (!(error instanceof Abandon)) throw error;
          this.noteFailure(statement, target);
        }
      }
    }
    this.variables.leave(outer);
  }

  private noteFailure(statement: Statement, { left, group }: Target): void {
    this.failures++;
    if (statement.kind === "let" || statement.kind === "param") {
      this.variables.declare(statement.name.text, undefined);
    }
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
      case "left": {
        const { name, body } = statement;
        this.runBlock(body, { left: assembly.addLeft(this.nameOf(name), target.group, name) });
        break;
      }
      case "group": {
        const group = this.nameOf(statement.name);
        assembly.openGroup(group, statement.name);
        this.runBlock(statement.body, { group });
        break;
      }
      case "right":
        for (const vertex of statement.vertices) this.declareRights(vertex);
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
        this.variables.declare(statement.name.text, this.valueOf(statement.value));
        break;
      case "param": {
        const parameter = this.parameterOf(statement);
        this.variables.declare(statement.name.text, parameter.value);
        this.parameters.set(statement.name.text, parameter);
        break;
      }
      case "seed":
        this.spend(50, statement);
        this.random = assembly.placing(statement.value, () =>
          drawsOf(this.numberOf(statement.value)),
        );
        break;
      case "expect":
        this.expectations.push(toExpectation(statement.value, this));
        break;
      case "order":
        target.orders?.push({
          weight: this.numberOf(statement.args[0]),
          groups: this.orderIn(statement.body),
        });
        break;
      case "arrivals":
        if (this.arrivals) {
          const fault = {
            code: "duplicate",
            message: "arrivals are set twice",
            remedy: "keep one of them",
          };
          this.fail(statement, fault, this.arrivals.at);
        }
        this.arrivals = { model: this.modelOf(statement), at: statement.model };
    }
  }

  private parameterOf(statement: StatementOf<"param" | "let">): Parameter {
    const name = statement.name.text;
    const type = this.tree.parameterTypes.get(name) ?? "real";
    const value = this.settings.get(name) ?? (this.valueOf(statement.value) as number | boolean);
    if (!statement.range || typeof value === "boolean") return { type, value };

    const { low, high } = this.endsOf(statement.range, type === "int");
    const inside = Math.min(high, Math.max(low, value));
    if (this.isKeptInRange(name)) return { type, value: inside, range: { low, high } };
    // A range binds the adversary and the default. A user may set any value.
    if (inside !== value && !this.settings.has(name)) {
      const message = `the default of ${name}, ${value}, lies outside its range from ${low} to ${high}`;
      const remedy = "choose a value inside the range, or widen it";
      this.fail(statement.value, { code: "bad-range", message, remedy });
    }
    return { type, value, range: { low, high } };
  }

  private endsOf({ from, to }: Required<Range>, isWhole: boolean) {
    const [low, high] = [from, to].map((end) => {
      const value = isWhole ? this.wholeOf(end) : this.numberOf(end);
      if (Number.isFinite(value)) return value;
      const remedy = "keep it below 1.8e308";
      return this.fail(end, { code: "bad-range", message: "this end is not finite", remedy });
    });
    if (low <= high) return { low, high };
    const message = `the range from ${low} to ${high} is empty`;
    const fault = { code: "bad-range", message, remedy: "put the lower end first" };
    return this.fail({ start: from.start, end: to.end }, fault);
  }

  private runEntry({ name, value }: StatementOf<"entry">, { left, groups }: Target): void {
    const isVariable = this.tree.variableNames.has(name.start);
    const text = isVariable ? (this.variableOf(name) as string) : this.nameOf(name);
    const weight = value ? this.numberOf(value) : 1;
    if (left !== undefined) this.assembly.addEdge(left, text, name, weight, value ?? name);
    else {
      this.spend(10, name);
      groups?.push({ group: text, weight });
    }
  }

  private runLoop({ name, from, to, body }: StatementOf<"for">, target: Target): void {
    const [first, last] = [this.wholeOf(from), this.wholeOf(to)];
    this.spend(Math.max(0, last - first + 1), { start: from.start, end: to.end });
    const outer = this.variables.enter();
    const counter = this.variables.declare(name.text, first);
    const failuresBefore = this.failures;
    for (let i = first; i <= last && this.failures === failuresBefore; i++) {
      counter.value = i;
      this.runBlock(body, target);
    }
    this.variables.leave(outer);
    // Later rounds would mostly repeat the fault, so the loop has stopped.
    if (this.failures > failuresBefore && declaresRights(body)) this.mayLackRights = true;
  }

  private declareRights({ name: reference, body = [] }: RightVertex): void {
    const [entry] = body;
    const capacity = entry?.kind === "entry" ? entry.value : undefined;
    const ranges = reference.indices.map(({ from, to }) => {
      const first = this.wholeOf(from);
      return { first, size: to ? Math.max(0, this.wholeOf(to) - first + 1) : 1 };
    });
    if (ranges.some(({ size }) => size === 0)) return;
    const count = ranges.reduce((product, { size }) => product * size, 1);
    if (count > LIMITS.vertices) this.fail(reference, pastLimit("vertices"));
    this.spendBudgetOnly(4 * count, reference);
    const indices = ranges.map(({ first }) => first);
    for (let made = 0; made < count; made++) {
      for (
        let i = ranges.length - 1, rest = made;
        i >= 0;
        rest = Math.floor(rest / ranges[i--].size)
      ) {
        indices[i] = ranges[i].first + (rest % ranges[i].size);
      }
      const name =
        indices.length === 0 ? reference.name : this.member(reference.name, indices, reference);
      const right = this.assembly.addRight(name, reference);
      if (capacity) this.assembly.setCapacity(right, this.wholeOf(capacity), capacity);
    }
  }

  private orderIn(body: Block = []): string[] {
    return this.entriesIn(body).map(({ group }) => group);
  }

  private entriesIn(body: Block = []): NonNullable<Target["groups"]> {
    const groups: Target["groups"] = [];
    this.runBlock(body, { groups });
    return groups;
  }

  private modelOf({ model, args, body }: StatementOf<"arrivals" | "order">): ArrivalModel {
    switch (model.text) {
      case "clock":
        return {
          kind: "clock",
          horizon: this.numberOf(args[0]),
          distribution: this.distributionOf(args[1]),
        };
      case "biased":
        return { kind: "biased", biases: this.entriesIn(body) };
      case "mallows":
        return {
          kind: "mallows",
          dispersion: this.numberOf(args[0]),
          order: body ? this.orderIn(body) : this.assembly.groupNames,
        };
      case "orders": {
        const orders: Target["orders"] = [];
        this.runBlock(body ?? [], { orders });
        return { kind: "orders", orders };
      }
      default:
        return { kind: "uniform" };
    }
  }

  private distributionOf(call: Expression | undefined): TimeDistribution {
    if (call?.kind !== "call" || call.name.text === "uniform") return { kind: "uniform" };
    const file = textOf(call.args[0]);
    if (file !== undefined) {
      const read =
        this.readFile ??
        (() =>
          refuse("no-files", "files cannot be read here", "list the times: empirical(1, 2.5, 4)"));
      return {
        kind: "empirical",
        times: this.assembly.placing(call.args[0], () => readPastTimes(read(file), file)),
      };
    }
    const values = call.args.map((arg) => this.numberOf(arg));
    if (call.name.text === "exponential") return { kind: "exponential", rate: values[0] };
    if (call.name.text === "normal") {
      return { kind: "normal", mean: values[0], deviation: values[1] };
    }
    return { kind: "empirical", times: values };
  }
}

const declaresRights = (block: Block): boolean =>
  Array.isArray(block) &&
  block.some(
    (statement: Statement) =>
      statement.kind === "right" || blocksOf(statement).some(declaresRights),
  );
