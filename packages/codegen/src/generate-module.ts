import {
  capacityOf,
  type Demand,
  type Instance,
  membersOf,
  type PackedInstance,
  pack,
  quote,
  readingOrder,
} from "@groupmatch/core";
import { IndentationText, Project, VariableDeclarationKind } from "ts-morph";

/** Writes a name as an object's key. Written plainly, the key `__proto__` would set the object's prototype. */
const key = (name: string): string => (name === "__proto__" ? `[${quote(name)}]` : quote(name));

const objectOf = (fields: string[]): string =>
  fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;

const inOrder = (names: readonly string[]): string[] => readingOrder(names).map((i) => names[i]);

/** This is a parameter that the module exports. The `parameters` of a compiled `.gm` text have this form. */
export interface ModuleParameter {
  /** The parameter has this value in the instance. */
  readonly value: number | boolean;
  /** An adversary may choose the values from `low` to `high`. */
  readonly range?: { readonly low: number; readonly high: number };
}

/**
 * Writes a TypeScript module that imports nothing. It exports `instance`, in the form that `defineInstance` takes;
 * `parameters` and their `ranges`; and the types `Left`, `Right`, `Group` and `Parameter`.
 */
export function generateModule(
  given: Instance,
  { parameters = new Map() }: { readonly parameters?: ReadonlyMap<string, ModuleParameter> } = {},
): string {
  const instance = pack(given);
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  const project = new Project({ useInMemoryFileSystem: true, manipulationSettings });
  const module = project.createSourceFile("instance.ts", "// Written by `groupmatch codegen`.\n");
  const unions = {
    Left: instance.leftNames,
    Right: instance.rightNames,
    Group: instance.groupNames,
    Parameter: [...parameters.keys()],
  };
  module.addTypeAliases(
    Object.entries(unions).map(([name, names]) => ({
      name,
      isExported: true,
      type: inOrder(names).map(quote).join(" | ") || "never",
    })),
  );
  const constants = {
    parameters: objectOf([...parameters].map(([name, { value }]) => `${key(name)}: ${value}`)),
    ranges: objectOf(
      [...parameters].flatMap(([name, { range }]) =>
        range ? [`${key(name)}: { low: ${range.low}, high: ${range.high} }`] : [],
      ),
    ),
    instance: literalOf(instance),
  };
  for (const [name, literal] of Object.entries(constants)) {
    module.addVariableStatement({
      isExported: true,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, initializer: `${literal} as const` }],
    });
  }
  module.formatText({ indentSize: 2 });
  return module.getFullText();
}

function literalOf(instance: PackedInstance): string {
  const { graph, groups, groupNames, leftNames, rightNames, arrivals, demand } = instance;
  const lines = ["{", `right: [${inOrder(rightNames).map(quote).join(", ")}],`];
  const capacities = rightNames.flatMap((name, right) =>
    capacityOf(graph, right) > 1 ? [`${key(name)}: ${capacityOf(graph, right)}`] : [],
  );
  if (capacities.length > 0) lines.push(`capacity: ${objectOf(capacities)},`);
  lines.push("groups: {");
  for (const group of readingOrder(groupNames)) {
    lines.push(`  ${key(groupNames[group])}: {`);
    for (const left of membersOf(groups, group)) {
      const edges: string[] = [];
      for (let edge = graph.firstEdge[left]; edge < graph.firstEdge[left + 1]; edge++) {
        edges.push(`${key(rightNames[graph.edgeRight[edge]])}: ${graph.edgeWeight[edge]}`);
      }
      lines.push(`    ${key(leftNames[left])}: ${objectOf(edges)},`);
    }
    lines.push("  },");
  }
  lines.push("},");
  if (arrivals.kind !== "uniform") lines.push(`arrivals: ${JSON.stringify(arrivals)},`);
  if (demand) lines.push(`demand: ${demandLiteral(demand)},`);
  return `${lines.join("\n")}\n}`;
}

function demandLiteral({ lines, inOrder }: Demand): string {
  const written = lines.map(({ count, chances }) => {
    const entries = Object.entries(chances ?? {}).map(
      ([kind, chance]) => `${key(kind)}: ${chance}`,
    );
    return objectOf([`count: ${count}`, ...(chances ? [`chances: ${objectOf(entries)}`] : [])]);
  });
  return objectOf([`lines: [${written.join(", ")}]`, ...(inOrder ? ["inOrder: true"] : [])]);
}
