// `build-kernel.js` writes this module from `kernel/`.

/** The WebAssembly, in base64. */
export const binary: string;

/** The same code, translated to JavaScript. It returns the kernel's exports. */
export function translated(imports: { env: { memory: { buffer: ArrayBuffer } } }): unknown;
