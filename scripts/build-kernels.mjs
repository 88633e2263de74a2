// Compiles the SIMD kernels and embeds them in a module, so that Node, bundlers and the worker
// all load them the same way, with no file to fetch.
import { writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";

const KERNELS = "src/engine/kernels";
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--importMemory"];

let binary;
const { error } = await asc.main([`${KERNELS}/assembly/nearest.ts`, "-o", "out.wasm", ...FLAGS], {
  stderr: process.stderr,
  writeFile: (_name, contents) => void (binary = contents),
});
if (error) throw error;

await writeFile(
  `${KERNELS}/binary.generated.ts`,
  `// Written by scripts/build-kernels.mjs.\nexport const BINARY = new Uint8Array([${binary}]);\n`,
);
