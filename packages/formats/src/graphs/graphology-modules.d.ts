// The writer alone, since the package's entry brings a second XML parser.
declare module "graphology-gexf/common/writer.js" {
  export default function write(graph: import("graphology").UndirectedGraph): string;
}
