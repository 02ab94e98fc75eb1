// Compiles kernel/ to WebAssembly, inside a module that any bundler or browser can load.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

let binary;
const flags = ["-O3", "--converge", "--runtime", "stub", "--noAssert", "--importMemory"];
const { error } = await asc.main(["kernel/index.ts", ...flags, "--outFile", "kernel.wasm"], {
  stderr: process.stderr,
  writeFile: (_, contents) => {
    binary = contents;
  },
});
if (error) process.exit(1);
const text = JSON.stringify(Buffer.from(binary).toString("base64"));
writeFileSync("dist/matching/kernel-binary.js", `export default ${text};\n`);
