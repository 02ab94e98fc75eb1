// These rules check a call. A function of the user's hides a built-in one of the same name.
import { didYouMean, quote } from "@groupmatch/core";
import { LIST_FUNCTIONS, type ListFunction } from "../built-ins/lists.ts";
import { MEASURES, NUMBER_FUNCTIONS, type NumberFunction } from "../built-ins/numbers.ts";
import { type Call, type Expression, type Reference, textOf, type Word } from "../syntax/tree.ts";
import { aOrAn, depthOf, itemOf, type Type, widerOf, widestNumber } from "../types.ts";
import type { Checker, UserFunction } from "./checker.ts";
import { failDrawInClaim, typeOfMeasure } from "./claims.ts";
import { pathFrom } from "./named-file.ts";

const JOIN_LISTS = "join two lists with [for part in [a, b] for x in part: x]";

export function typeOfCall(checker: Checker, call: Call): Type {
  const { name, args } = call;
  const own = checker.functions.get(name.text);
  if (own) return typeOfUserCall(checker, call, own);
  if (MEASURES.includes(name.text)) return typeOfPolicyMeasure(checker, call);
  if (name.text === "column") return typeOfColumn(checker, call);
  const forms = LIST_FUNCTIONS.get(name.text) ?? [];
  const form = forms.find(({ takes }) => Object.keys(takes).length === args.length);
  if (form) return typeOfListCall(checker, call, form);
  const builtIn = NUMBER_FUNCTIONS.get(name.text);
  if (builtIn) return typeOfNumberCall(checker, call, builtIn);
  if (forms.length === 0) return failUnknown(checker, name);
  return failCount(checker, name, args, ...forms.map(({ takes }) => Object.keys(takes)));
}

/** Checks arguments that are all numbers, of which the first `ints` are ints. */
export function checkNumbers(
  checker: Checker,
  name: Word,
  args: readonly Expression[],
  { takes, ints = 0 }: Pick<NumberFunction, "takes" | "ints">,
): Type[] {
  const fitsCount =
    takes.at(-1) === "…" ? args.length >= takes.length - 1 : args.length === takes.length;
  if (!fitsCount) failCount(checker, name, args, takes);
  return args.map((arg, i) => checker.demand(arg, i < ints ? "int" : "real", argumentOf(name)));
}

/** Notes the file whose path stands in quotes at `at`, and gives that path from the folder of the compiled file. */
export function noteNamedFile(checker: Checker, at: Expression, heading?: string): string {
  const { file } = checker;
  const path = pathFrom(file.path, textOf(at) as string);
  file.namedFiles.push({ path, heading, at: file.path === undefined ? at : undefined });
  return path;
}

const argumentOf = ({ text }: Word): string => `an argument of ${text}`;

function failCount(
  checker: Checker,
  name: Word,
  args: readonly Expression[],
  ...forms: (readonly string[])[]
): Type {
  const counts = forms
    .map(({ length }, i) => (forms[i].at(-1) === "…" ? `${length - 1} or more` : length))
    .join(" or ");
  const message = `${name.text} takes ${counts} ${counts === "1" ? "argument" : "arguments"}, not ${args.length}`;
  const calls = forms.map((takes) => `${name.text}(${takes.join(", ")})`);
  return checker.fail(name, "arguments", message, `write ${calls.join(" or ")}`);
}

function noteDraw(checker: Checker, name: Word): void {
  if (checker.claim) failDrawInClaim(checker, name);
  if (checker.body) checker.body.effects.draws = true;
}

function typeOfNumberCall(checker: Checker, call: Call, builtIn: NumberFunction): Type {
  if (builtIn.isRandom) noteDraw(checker, call.name);
  call.callee = { kind: "numbers", builtIn };
  const types = checkNumbers(checker, call.name, call.args, builtIn);
  return builtIn.gives === "same" ? widestNumber(types) : builtIn.gives;
}

function typeOfListCall(checker: Checker, call: Call, builtIn: ListFunction): Type {
  const { name, args } = call;
  if (builtIn.isRandom) noteDraw(checker, name);
  call.callee = { kind: "list", builtIn };
  const types: Type[] = [];
  checker.withoutMeasures(argumentOf(name), () => {
    for (const [i, wanted] of Object.values(builtIn.takes).entries()) {
      types.push(
        wanted === "item"
          ? typeOfNewItem(checker, types[0], args[i])
          : checker.demand(args[i], wanted === "list" ? "list<unknown>" : wanted, argumentOf(name)),
      );
    }
  });
  if (builtIn.compares && depthOf(types[0]) > 1) {
    return checker.fail(args[0], "type", "lists cannot be compared", "give a list of plain items");
  }
  return builtIn.gives(types);
}

function typeOfNewItem(checker: Checker, list: Type, item: Expression): Type {
  const type = checker.typeOf(item);
  if (widerOf(itemOf(list) ?? list, type)) return type;
  const message = `this is ${aOrAn(type)}, which ${aOrAn(list)} cannot hold`;
  const remedy = itemOf(type) ? JOIN_LISTS : `write ${aOrAn(itemOf(list) ?? list)}`;
  return checker.fail(item, "type", message, remedy);
}

function typeOfUserCall(checker: Checker, call: Call, callee: UserFunction): Type {
  const { name, args } = call;
  const { takes } = callee.definition;
  call.callee = callee;
  checker.listener?.usesFunction(name, callee);
  if (checker.body) checker.body.effects.calls(callee.effects);
  else {
    const { statementStart, claim } = checker;
    checker.statementCalls.push({ call, callee, statementStart, isInClaim: claim !== undefined });
  }
  const names = takes.map((each) => each.name.text);
  if (args.length !== takes.length) failCount(checker, name, args, names);
  checker.withoutMeasures(argumentOf(name), () => {
    for (const [i, arg] of args.entries()) {
      checker.demand(arg, callee.takes[i] ?? "unknown", `the argument ${names[i]} of ${name.text}`);
    }
  });
  return callee.gives === "unknown" ? checker.failSilently() : callee.gives;
}

function typeOfPolicyMeasure(checker: Checker, call: Call): Type {
  const { name, args } = call;
  if (typeOfMeasure(checker, name, name.text) === "unknown") return "unknown";
  const policy = args.length === 1 ? textOf(args[0]) : undefined;
  if (policy === undefined) {
    const message = `${name.text} takes one policy, in quotes`;
    return checker.fail(name, "arguments", message, `write ${name.text}("binomial")`);
  }
  checker.listener?.usesPolicy(args[0] as Reference);
  call.callee = { kind: "measure", measure: name.text as "ratio" | "guarantee", policy };
  return "real";
}

function typeOfColumn(checker: Checker, call: Call): Type {
  const [path, heading] = call.args.map(textOf);
  if (call.args.length !== 2 || path === undefined || heading === undefined) {
    const message = "column takes a file and a heading, each in quotes";
    return checker.fail(call.name, "arguments", message, 'write column("cars.csv", "x")');
  }
  call.callee = { kind: "column", path: noteNamedFile(checker, call.args[0], heading), heading };
  return "list<real>";
}

/** These are functions of other languages, each with what this one has for it. */
const FOREIGN_FUNCTIONS: readonly (readonly [names: string[], remedy: string])[] = [
  [["range"], "write 1..n in a loop, or [1..n] for a list; both ends count"],
  [["length", "size", "count"], "write len(list)"],
  [["sorted", "argsort"], "write sort(list), or sort(list, keys)"],
  [["argmin", "argmax"], "write sort([1..len(list)], list)[1] for the place of the least"],
  [["mean", "average"], "write sum(list) / len(list)"],
  [["random", "rand"], "write uniform(0, 1)"],
  [["choice", "choices"], "write list[randint(1, len(list))], or list[pick(weights)]"],
  [["bernoulli"], "write coin(p)"],
  [["int", "trunc"], "write floor(x)"],
  [["zeros", "ones", "rep", "fill"], "write [for i in 1..n: 0]"],
  [["set", "distinct"], "write unique(list)"],
  [["concat", "flatten"], JOIN_LISTS],
  [["mod"], "write a % b"],
  [["ifelse", "where"], "write `if c then a else b`"],
];

function failUnknown(checker: Checker, name: Word): Type {
  if (checker.mayLackFunctions || checker.lostNames.has(name.text)) return checker.failSilently();
  const builtIns = [...NUMBER_FUNCTIONS.keys(), ...LIST_FUNCTIONS.keys(), "column", ...MEASURES];
  const known = [...new Set([...checker.functions.keys(), ...builtIns])];
  const isList = itemOf(checker.variables.find(name.text)?.type ?? "unknown") !== undefined;
  const remedy =
    (isList ? `it is a list: write ${name.text}[i]` : undefined) ??
    FOREIGN_FUNCTIONS.find(([names]) => names.includes(name.text))?.[1] ??
    didYouMean(name.text, known) ??
    `define it with \`fn\`, or import the file that does; there are: ${known.slice(-50).join(", ")}`;
  return checker.fail(name, "unknown-name", `there is no function ${quote(name.text)}`, remedy);
}
