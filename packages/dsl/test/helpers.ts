import { refuse } from "@groupmatch/core";
import { check, compile } from "@groupmatch/dsl";

/** Runs the statements, and gives the items of the list of numbers that the last line is. */
export function itemsOf(text, options = {}) {
  const lines = text.split("\n");
  const program = `${lines.slice(0, -1).join("\n")}
let result = ${lines.at(-1)}
right plus, minus
for i in 1..len(result) { left item[i] { minus: max(0, -result[i]), plus: max(0, result[i]) } }`;
  const { graph } = compile(program, options).instance;
  const items = [];
  for (const [edge, weight] of graph.edgeWeight.entries()) {
    const index = graph.leftNames[graph.edgeLeft[edge]].slice("item[".length, -1) - 1;
    const sign = graph.rightNames[graph.edgeRight[edge]] === "plus" ? 1 : -1;
    items[index] = (items[index] ?? 0) + sign * weight;
  }
  return items;
}

/** Gives each fault as `line:column code: message | remedy`. */
export const faultsOf = (text, options = {}) =>
  check(text, options).map(
    ({ place, code, message, remedy }) =>
      `${place?.line}:${place?.column} ${code}: ${message} | ${remedy}`,
  );

export const readerOf = (files) => (path) =>
  files[path] ?? refuse("cannot-read", `there is no ${path}`, "check the path");
