// This writes random programs that are well typed. It knows the types by rules of its own.
import { randomStreams } from "@groupmatch/core";

const TYPES = [
  "int",
  "real",
  "bool",
  "right",
  "list<int>",
  "list<real>",
  "list<right>",
  "list<list<int>>",
];
const NAMES = ["a", "b", "c", "var", "fn", "then", "import", "list", "sum", "e"];

export function randomProgram(seed) {
  const random = randomStreams(seed, "programs")(0);
  const oneOf = (items) => items[random.int(items.length)];
  const functions = [];
  let vertices = 0;

  /** Writes an expression of a type. `scope` maps each variable's name to its type, and to whether it may change. */
  function value(type, scope, depth = 3) {
    const of = (wanted, inner = scope) => value(wanted, inner, depth - 1);
    const named = (wanted) => Object.keys(scope).filter((name) => scope[name].type === wanted);
    const item = /^list<(.*)>$/.exec(type)?.[1];
    const leaves = {
      int: () => oneOf(["1", "2", "3"]),
      real: () => oneOf(["0.5", "2", "1e1", "pi"]),
      bool: () => oneOf(["true", "false"]),
      right: () => oneOf(["r[1]", "r[2]", "desk"]),
    };
    const plain = [leaves[type] ?? (() => `[${of(item)}, ${of(item)}]`)];
    plain.push(...named(type).map((name) => () => name));
    if (depth <= 0) return oneOf(plain)();
    const loop = oneOf(NAMES);
    const inLoop = { ...scope, [loop]: { type: "int" } };
    const special = {
      int: [
        () => `(${of("int")} ${oneOf(["+", "*", "%"])} ${of("int")})`,
        () => `${oneOf(["sum", "max", "len"])}(${of("list<int>")})`,
        () => `pick(${of("list<real>")})`,
        () => `(1 + poisson(${of("real")}) + binomial(${of("int")}, 0.5))`,
      ],
      real: [
        () => of("int"),
        () => `(${of("real")} / ${of("real")})`,
        () => `abs(normal(-${of("real")}, 1))`,
        () => `min(${of("list<real>")})`,
      ],
      bool: [
        () => `(${of("real")} ${oneOf(["<", ">", "=="])} ${of("real")})`,
        () => `(not ${of("bool")} or ${of("right")} != ${of("right")})`,
        () => `contains(${of("list<right>")}, ${of("right")})`,
      ],
      right: [() => `r[1 + ${of("int")} % 2]`],
    }[type] ?? [
      () =>
        `[for ${loop} in ${of("list<int>")} if ${of("bool", inLoop)} or true: ${of(item, inLoop)}]`,
      () => `[\nfor ${loop} in 1..2:\n${of(item, inLoop)}\n]`,
      () => `append(${oneOf(["[]", of(type)])}, ${of(item)})`,
      () => `shuffle(${of(type)})`,
      () => `sample(${of(type)}, 1)`,
      () => `sort([${of(item)}, ${of(item)}], [${of("real")}, ${of("real")}])`,
    ];
    const calls = functions
      .filter(({ gives }) => gives === type)
      .map(
        ({ name, takes }) =>
          () =>
            `${name}(${takes.map((each) => of(each)).join(", ")})`,
      );
    return oneOf([
      ...plain,
      ...special,
      ...calls,
      () => `(if ${of("bool")} then ${of(type)}${oneOf([" ", "\n"])}else ${of(type)})`,
      () => (TYPES.includes(`list<${type}>`) ? `(${of(`list<${type}>`)})[1]` : of(type)),
    ])();
  }

  function block(outer, loops) {
    const scope = { ...outer };
    const fresh = new Set(NAMES);
    const lines = [];
    const statements = [
      () => {
        const [kind, name, type] = [oneOf(["let", "var"]), oneOf([...fresh]), oneOf(TYPES)];
        const line = `${kind} ${name}: ${type} = ${value(type, scope)}`;
        fresh.delete(name);
        scope[name] = { type, mayChange: kind === "var" };
        return line;
      },
      () => {
        const name = Object.keys(scope).findLast((each) => scope[each].mayChange);
        if (!name) return "";
        const { type } = scope[name];
        const item = random.chance(0.5) && /^list<(.*)>$/.exec(type)?.[1];
        return `${name}${item ? "[1]" : ""} = ${value(item || type, scope)}`;
      },
      () =>
        `left l[${[vertices++, ...loops].join(", ")}] in team[${value("int", scope)}] {
          let chosen = ${value("right", scope)}
          chosen: ${value("real", scope)}
        }`,
    ];
    if (loops.length < 2) {
      const loop = `i${loops.length}`;
      statements.push(
        () =>
          `for ${loop} in [1..2] { ${block({ ...scope, [loop]: { type: "int" } }, [...loops, loop])} }`,
        () => `if (${value("bool", scope)}) { ${block(scope, [...loops, 0])} }`,
      );
    }
    for (let count = 2 + random.int(5); count > 0; count--) lines.push(oneOf(statements)());
    return lines.join("\n");
  }

  const definitions = ["f", "g", "then"].map((name) => {
    const [takes, gives] = [[oneOf(TYPES), oneOf(TYPES)], oneOf(TYPES)];
    const body = value(gives, { x: { type: takes[0] }, var: { type: takes[1] } });
    functions.push({ name, takes, gives });
    return `fn ${name}(x: ${takes[0]}, var: ${takes[1]}): ${gives} = ${body}`;
  });
  const text = ["right desk, r[1..2]", ...definitions, block({}, [])].join("\n");
  // The formatter needs something to tidy.
  return text.replace(/ ?([,:[\]()]) ?/g, (_, mark) => oneOf([mark, ` ${mark}  `]));
}
