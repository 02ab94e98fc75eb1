// Compiles kernel/ into a module that any bundler or browser can load.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

let binary;
const flags = ["-O3", "--converge", "--runtime", "stub", "--noAssert", "--importMemory"];
const { error } = await asc.main(["kernel/index.ts", ...flags, "--outFile", "kernel.wasm"], {
  stderr: process.stderr,
  writeFile: (_, contents) => {
    binary = contents;
  },
});
if (error) process.exit(1);

// The translation is a function between lines that import a memory and call it.
const [translated] = /^function asmFunc\(.*?^}$/ms.exec(binaryen.readBinary(binary).emitAsmjs());
writeFileSync(
  "dist/matching/kernel-build.js",
  `export const binary = "${Buffer.from(binary).toString("base64")}";
export const translated = ${translated};
`,
);
