// Starts instances of `kernel/`, and hands out their memory.
import { binary, translated } from "./kernel-build.js";

/** The exports of kernel/index.ts. `matching` is the address of a `Matching` record. */
interface Kernel {
  freeAll(matching: number): void;
  freeHeld(matching: number, count: number): void;
  add(matching: number, from: number, to: number): number;
  openSeats(matching: number, addedCount: number, right: number, open: number): number;
  reseat(matching: number, addedCount: number): void;
}

/** A part of one kernel's memory. That memory never grows, so views of it stay valid. */
export interface Block {
  readonly kernel: Kernel;
  readonly buffer: ArrayBuffer;
  readonly address: number;
  readonly bytes: number;
}

const PAGE = 2 ** 16;
/** Small blocks share a kernel of this size, which is collected with the last of them. */
const LEAST_BYTES = 2 ** 21;
/** The address 0 stands for no record. */
const FIRST_ADDRESS = 1024;

let compiled: WebAssembly.Module | undefined;
let shared: { kernel: Kernel; buffer: ArrayBuffer; end: number } | undefined;
/** One holder for all blocks, since a weak reference keeps its target until the event loop turns. */
let spare: WeakRef<{ block?: Block }> | undefined;

/** A block with any content. `bytes` is a multiple of the cache line. */
export function allocate(bytes: number): Block {
  const holder = spare?.deref();
  const used = holder?.block;
  if (used && bytes <= used.bytes && used.bytes <= 2 * bytes) {
    holder.block = undefined;
    return used;
  }
  if (bytes > LEAST_BYTES / 2) {
    return { ...start(FIRST_ADDRESS + bytes), address: FIRST_ADDRESS, bytes };
  }
  if (!shared || shared.end + bytes > LEAST_BYTES) {
    shared = { ...start(LEAST_BYTES), end: FIRST_ADDRESS };
  }
  const { kernel, buffer, end: address } = shared;
  shared.end += bytes;
  return { kernel, buffer, address, bytes };
}

/** Offers a block for the next `allocate`. Fresh memory can cost more than the solve that uses it. */
export function release(block: Block): void {
  const holder = spare?.deref();
  if (holder) holder.block = block;
  else spare = new WeakRef({ block });
}

function start(bytes: number): Pick<Block, "kernel" | "buffer"> {
  const pages = Math.ceil(bytes / PAGE);
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (c) => c.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { kernel: exports as unknown as Kernel, buffer: memory.buffer };
  } catch {
    // WebAssembly is missing or forbidden here, or cannot have the address space that it wants.
    const buffer = new ArrayBuffer(pages * PAGE);
    return { kernel: translated({ env: { memory: { buffer } } }) as Kernel, buffer };
  }
}
