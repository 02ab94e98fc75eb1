import { type PackedInstance, quote, refuse } from "@groupmatch/core";
import write from "graphology-gexf/common/writer.js";
import { isNumber } from "../cells/numbers.ts";
import { fold } from "../layout/headings.ts";
import type { Reading, WriteResult } from "../options.ts";
import type { Attributes, GraphData } from "./graph-data.ts";
import { type Dialect, type Owner, parseXml, toXmlGraph } from "./xml.ts";
import { elementsIn, type XmlElement } from "./xml-elements.ts";

interface Declared {
  readonly id: string;
  readonly title: string;
  readonly fallback: string | undefined;
}

/** In GEXF an edge without a weight weighs 1. */
export const parseGexf = (text: string, reading: Reading): GraphData => ({
  ...parseXml(text, reading.file, gexf(reading)),
  defaultWeight: 1,
});

/** Every second part of a formula stands in quotes, and is then one name. */
const namesIn = (part: string, index: number): string[] => (index % 2 ? [part] : part.split(/\W+/));

const idOf = ({ attributes }: XmlElement): string => attributes.id ?? attributes.for ?? "";

function gexf(reading: Reading): Dialect {
  const {
    weightColumn = "weight",
    groupColumn = "group",
    capacityColumn = "capacity",
    weightFormula = "",
    unitWeights,
  } = reading;
  const declared = { node: [] as Declared[], edge: [] as Declared[] };
  const used = {
    node: [groupColumn, capacityColumn, "side", "bipartite", "type"],
    edge: unitWeights ? [] : [weightColumn, ...weightFormula.split('"').flatMap(namesIn)],
  };
  const isWeightOpen = !unitWeights && !reading.weightColumn && weightFormula === "";
  let meta: Attributes | undefined;

  function declare(block: XmlElement): void {
    if (block.name === "meta") {
      meta ??= Object.fromEntries(
        block.children.map(({ name, text }) => [name.toLowerCase(), text]),
      );
    }
    const owner = block.attributes.class;
    if (owner !== "node" && owner !== "edge") return;
    for (const attribute of elementsIn(block, "attribute")) {
      const id = idOf(attribute);
      const fallback = elementsIn(attribute, "default")[0]?.text;
      declared[owner].push({ id, title: attribute.attributes.title || id, fallback });
    }
  }

  function attributesOf(owner: Owner, element: XmlElement): Attributes {
    if (owner === "graph") return meta ?? {};
    const { weight } = element.attributes;
    const values = new Map<string, string | undefined>();
    const changing: string[] = [];
    for (const value of elementsIn(element, "attvalue")) {
      const id = idOf(value);
      const title = declared[owner].find((attribute) => attribute.id === id)?.title ?? id;
      const text = value.attributes.value;
      if (values.has(title) && values.get(title) !== text) changing.push(title);
      values.set(title, text);
    }
    const answersTo = (title: string, name: string) =>
      [title, declared[owner].find((it) => it.title === title)?.id ?? ""]
        .map(fold)
        .includes(fold(name));
    // Gephi writes a dynamic weight as an attribute, and leaves a static one beside it that it does not use.
    const dynamic = [...values.keys()].find((title) => answersTo(title, "weight"));
    const own = dynamic === undefined ? weight : values.get(dynamic);
    // An edge with no weight is weighed by any other number that it has.
    const mayWeigh = owner === "edge" && own === undefined && isWeightOpen;
    for (const title of changing) {
      const isUsed = used[owner].some((name) => name !== "" && answersTo(title, name));
      if (!isUsed && !(mayWeigh && isNumber(values.get(title) ?? ""))) continue;
      const message = `the ${quote(title)} of this ${owner} changes over time`;
      refuse("bad-graph", message, "export the graph at one moment");
    }
    const defaults = declared[owner].flatMap(({ title, fallback }) =>
      fallback === undefined ? [] : [[title, fallback]],
    );
    const weights = own === undefined ? [] : [["weight", own]];
    const attributes = Object.fromEntries([...defaults, ...weights, ...values]);
    // An attribute also answers to its id.
    for (const { id, title } of declared[owner]) {
      if (
        used[owner].includes(id) &&
        Object.hasOwn(attributes, title) &&
        !Object.hasOwn(attributes, id)
      )
        attributes[id] = attributes[title];
    }
    return attributes;
  }

  return {
    declaring: ["attributes", "meta"],
    declare,
    attributesOf,
    isDirected: (graph, edge) =>
      (edge?.attributes.type ?? graph?.attributes.defaultedgetype) === "directed",
  };
}

export function writeGexf(instance: PackedInstance): WriteResult {
  const graph = toXmlGraph(instance, "GEXF", false);
  graph.updateEachNodeAttributes((_, vertex) => ({ ...vertex, label: vertex.name }));
  return { text: write(graph), notes: [] };
}
