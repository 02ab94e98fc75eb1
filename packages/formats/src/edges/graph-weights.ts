import { quote, refuse } from "@groupmatch/core";
import { isNumber, NumberReader } from "../cells/numbers.ts";
import { type Attributes, attributeNames, type GraphData, lookUp } from "../graphs/graph-data.ts";
import { fold, listed } from "../layout/headings.ts";
import type { Reading } from "../options.ts";
import type { EdgeCollector } from "./edge-collector.ts";

/** Gives a function from an edge's attributes to its weight, which is NaN if the edge has none. */
export function weightReader(
  { edges, defaultWeight }: GraphData,
  { columns }: EdgeCollector,
  reading: Reading,
): (attributes: Attributes) => number {
  const { unitWeights, formulaOver, weightColumn, file, notes, account } = reading;
  const keys = attributeNames(edges);
  function use(...used: string[]): void {
    for (const name of keys) {
      if (used.some((key) => fold(key) === fold(name))) account.columnsRead++;
      else account.columnsLeftOut.push({ name, reason: "it is not the weight" });
    }
  }
  if (unitWeights) {
    use();
    return () => 1;
  }
  const numbers = new NumberReader(reading);
  function numberAt(attributes: Attributes, key: string, fallback = NaN): number {
    const value = lookUp(attributes, key) ?? fallback;
    if (typeof value === "string" || typeof value === "boolean")
      return numbers.readWeight(String(value).trim());
    if (typeof value === "number") return numbers.readWeight(value);
    return refuse(
      "bad-weight",
      `a weight must be a number, not ${typeof value}`,
      "write a number of 0 or more",
    );
  }
  if (formulaOver) {
    const formula = formulaOver(keys);
    use(...formula.columns.map((column) => keys[column]));
    return (attributes) => {
      const values = formula.columns.map((column) => numberAt(attributes, keys[column]));
      return values.find((value) => !Number.isFinite(value)) ?? formula.apply(values);
    };
  }

  const lacking = (key: string) =>
    edges.filter((edge) => lookUp(edge.attributes, key) === undefined).length;
  const isNumeric = (key: string) =>
    !/^(id|key|label|name|networkx_key|edge id)$/i.test(key) &&
    edges.some(({ attributes }) => isNumber(String(attributes[key]).trim())) &&
    edges.every(({ attributes }) => !/\p{L}{4}/u.test(String(attributes[key] ?? "")));
  let key = weightColumn ?? "weight";
  if (edges.length > 0 && lacking(key) === edges.length) {
    const numeric = keys.filter(isNumeric);
    if (weightColumn !== undefined || numeric.length > 1) {
      const choose =
        numeric.length > 0 ? `choose from ${listed(numeric)} with options.weightColumn, or ` : "";
      refuse(
        "bad-weight",
        `no edge has the attribute ${quote(key)}`,
        `${choose}use options.unitWeights`,
      );
    }
    if (numeric.length === 0) {
      notes.push(`the edges of ${file} have no weight, and so weigh 1`);
      use();
      return () => 1;
    }
    [key] = numeric;
    notes.push(
      `took ${quote(key)} as the weight in ${file}; options.weightColumn names another attribute`,
    );
  }
  columns.weight = key;
  use(key);
  const fallback = weightColumn === undefined && key === "weight" ? defaultWeight : undefined;
  if (fallback && lacking(key) > 0) {
    notes.push(
      `${lacking(key)} of the ${edges.length} edges of ${file} have no weight, and so weigh ${fallback}`,
    );
  }
  return (attributes) => numberAt(attributes, key, fallback);
}
