import binary from "./kernel-binary.js";

/** The exports of kernel/index.ts. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  createRights(count: number): void;
  restart(grid: number, scale: number, secondScale: number): void;

  createFixed(lefts: number, edges: number): number;
  setLeft(left: number, firstEdge: number, lastEdge: number): void;
  setEdge(edge: number, right: number, tie: number): void;
  addBatches(
    sequence: number,
    start: number,
    ends: number,
    batches: number,
    proposals: number,
  ): void;

  createGrowing(rights: number, expectedEdges: number): number;
  addStaged(degree: number, firstEdge: number): number;
  edgeHeldBy(room: number): number;
  edgeAtRight(right: number): number;
  releaseAll(): void;
}

/** The graph that a kernel first gets memory for. It takes more if it needs to. */
interface Size {
  readonly rights: number;
  readonly lefts: number;
  readonly edges: number;
}

const PAGE = 2 ** 16;

let compiled: WebAssembly.Module | undefined;

/** Builds on a new kernel. Undefined where WebAssembly is missing, forbidden or out of memory. */
export function withKernel<T>(size: Size, build: (kernel: Kernel) => T): T | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (c) => c.charCodeAt(0)));
    // Generous, since growing is slow and room that is never written costs nothing.
    const bytes = 96 * size.rights + 64 * size.lefts + 56 * size.edges;
    const memory = new WebAssembly.Memory({ initial: 1 + Math.ceil(bytes / PAGE) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const kernel = exports as unknown as Kernel;
    kernel.createRights(size.rights);
    return build(kernel);
  } catch {
    return undefined;
  }
}
