import { InputError, placingErrors, quote } from "@groupmatch/core";
import { unescaped } from "../cells/entities.ts";
import { lineAt } from "../containers/decode-text.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { asName, type GraphData, type GraphEdge, type GraphNode } from "./graph-data.ts";

/** A list is written `key [ … ]`. This holds its values as text, without the lists inside it. */
interface List {
  readonly key: string;
  readonly offset: number;
  readonly values: Record<string, string>;
}

/** Reads GML as networkx, igraph, Gephi and yEd write it. */
export function parseGml(text: string, file: string): GraphData {
  const placeAt = (offset: number) => ({ file, line: lineAt(text, offset) });
  const fail = (message: string, offset: number): never => {
    const remedy = "correct it, or export the graph again";
    throw new InputError({ code: "bad-graph", message, remedy, place: placeAt(offset) });
  };
  const keyAt = (offset: number, value: unknown, subject: string) =>
    placingErrors(
      () => placeAt(offset),
      () => asName(value, subject),
    );
  const graphs: List[] = [];
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const offsets = { node: [] as number[], edge: [] as number[] };
  forEachList(text, fail, (list, around) => {
    const { key, offset, values } = list;
    if (around.length === 1 && key === "graph") graphs.push(list);
    if (around.length !== 2 || around[1].key !== "graph") return;
    if (key === "node") {
      nodes.push({ key: keyAt(offset, values.id, "a node's id"), attributes: values });
    } else if (key === "edge") {
      const { source, target, ...attributes } = values;
      edges.push({
        source: keyAt(offset, source, "an edge's source"),
        target: keyAt(offset, target, "an edge's target"),
        attributes,
      });
    } else return;
    if (offsets[key].push(offset) > LIMITS.edges + LIMITS.vertices)
      throw new InputError(pastLimit("edges"));
  });
  if (graphs.length !== 1) fail(`the file holds ${graphs.length} graphs`, 0);
  const [{ values }] = graphs;
  const haveOnlyNames = nodes.every(
    ({ attributes }) => "name" in attributes && !("label" in attributes),
  );
  return {
    attributes: values,
    isDirected: values.directed === "1",
    label: haveOnlyNames ? "name" : "label",
    nodes,
    edges,
    placeOf: (kind, index) => placeAt(offsets[kind][index]),
  };
}

/** Gives `visit` each list as it ends, with the lists around it, of which the first is the whole file. */
function forEachList(
  text: string,
  fail: (message: string, offset: number) => never,
  visit: (list: List, around: readonly List[]) => void,
): void {
  const open: List[] = [{ key: "", offset: 0, values: {} }];
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const list = open[open.length - 1];
    if (token[0] === "#") continue;
    if (key === undefined) {
      if (token === "]" && open.length > 1) visit(open.pop() as List, open);
      else if (/^[a-z_][\w.-]*$/i.test(token)) key = token;
      else fail(`${quote(token.slice(0, 40))} stands where a key should`, index);
      continue;
    }
    if (token === "]") fail(`${quote(key)} has no value`, index);
    if (token === "[") {
      if (open.length > LIMITS.nesting) throw new InputError(pastLimit("nesting"));
      open.push({ key, offset: index, values: {} });
    } else list.values[key] = token[0] === '"' ? unescaped(token.slice(1, -1)) : token;
    key = undefined;
  }
  if (open.length > 1) fail("this `[` is never closed", open[open.length - 1].offset);
}
