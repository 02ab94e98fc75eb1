import { toGraph } from "@groupmatch/core";
import { readInstance } from "@groupmatch/formats";

/** The edges as `group/left-right:weight`. */
export async function edges(input, options) {
  const graph = toGraph((await readInstance(input, options)).instance);
  return graph
    .mapEdges((_, { weight }, _l, _r, l, r) => `${l.group}/${l.name}-${r.name}:${weight}`)
    .sort()
    .join(" ");
}
export async function fault(input, options) {
  const { diagnostics } = await readInstance(input, options).catch((error) => error);
  const [{ place, message, remedy }] = diagnostics;
  return `${place?.line ?? place?.file}:${place?.column} ${message} | ${remedy}`;
}

export const notes = async (input, options) => (await readInstance(input, options)).notes.join();
