import { type PackedInstance, quote, refuse } from "@groupmatch/core";
import type { Document, Element } from "@xmldom/xmldom";
import write from "graphology-gexf/common/writer.js";
import type { Reading, WriteResult } from "../options.ts";
import type { GraphData } from "./graph-data.ts";
import { type Dialect, elementsOf, type Owner, parseXml, toXmlGraph } from "./xml.ts";

/** In GEXF an edge without a weight weighs 1. */
export const parseGexf = (text: string, reading: Reading): GraphData => ({
  ...parseXml(text, reading.file, (document, graph) => gexf(document, graph, reading)),
  defaultWeight: 1,
});

function gexf(document: Document, graph: Element, reading: Reading): Dialect {
  const {
    weightColumn = "weight",
    groupColumn = "group",
    weightFormula = "",
    unitWeights,
  } = reading;
  const declaredFor = (owner: Owner) =>
    elementsOf(document, "attributes")
      .filter((block) => block.getAttribute("class") === owner)
      .flatMap((block) => elementsOf(block, "attribute"))
      .map((attribute) => {
        const id = attribute.getAttribute("id") ?? attribute.getAttribute("for") ?? "";
        return {
          id,
          title: attribute.getAttribute("title") || id,
          fallback: elementsOf(attribute, "default")[0]?.textContent,
        };
      });
  const declared = { node: declaredFor("node"), edge: declaredFor("edge") };
  const used = {
    node: [groupColumn, "side", "bipartite"],
    edge: unitWeights ? [] : [weightColumn, ...weightFormula.split(/\W+/)],
  };

  function attributesOf(owner: Owner, element: Element) {
    if (owner === "graph") {
      const fields = [...(elementsOf(document, "meta")[0]?.childNodes ?? [])];
      return Object.fromEntries(
        fields.map((field) => [field.nodeName.toLowerCase(), field.textContent]),
      );
    }
    const values = new Map<string, string | null>();
    for (const value of elementsOf(element, "attvalue")) {
      const id = value.getAttribute("id") ?? value.getAttribute("for") ?? "";
      const title = declared[owner].find((attribute) => attribute.id === id)?.title ?? id;
      const text = value.getAttribute("value");
      const isUsed = used[owner].some((name) => name.toLowerCase() === title.toLowerCase());
      if (isUsed && values.has(title) && values.get(title) !== text) {
        const message = `the ${quote(title)} of this ${owner} changes over time`;
        refuse("bad-graph", message, "export the graph at one moment");
      }
      values.set(title, text);
    }
    const defaults = declared[owner].flatMap(({ title, fallback }) =>
      typeof fallback === "string" ? [[title, fallback]] : [],
    );
    const weight = element.hasAttribute("weight")
      ? [["weight", element.getAttribute("weight")]]
      : [];
    const attributes = Object.fromEntries([...defaults, ...weight, ...values]);
    // An attribute also answers to its id.
    for (const { id, title } of declared[owner]) {
      if (used[owner].includes(id) && !Object.hasOwn(attributes, id))
        attributes[id] = attributes[title];
    }
    return attributes;
  }

  return {
    attributesOf,
    isDirected: (element) =>
      (element.getAttribute("type") ?? graph.getAttribute("defaultedgetype")) === "directed",
  };
}

export function writeGexf(instance: PackedInstance): WriteResult {
  const graph = toXmlGraph(instance, "GEXF", false);
  graph.updateEachNodeAttributes((_, vertex) => ({ ...vertex, label: vertex.name }));
  return { text: write(graph), notes: [] };
}
