// Compiles the kernels twice from one source: to WebAssembly with SIMD, and to plain JavaScript for
// web views without it. Both are embedded in modules, so that there is no file to fetch.
import { readFile, writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const KERNELS = "src/engine/kernels";
const HEADER = "// Written by scripts/build-kernels.mjs.\n";
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert"];
/** WebAssembly engines seldom inline, and a call costs as much as many of these functions. */
const INLINED_UP_TO = 250;

async function compile(innerLoops, flags) {
  let binary;
  const { error } = await asc.main(
    [`${KERNELS}/assembly/index.ts`, "-o", "out.wasm", ...FLAGS, ...flags],
    {
      stderr: process.stderr,
      readFile: (path) =>
        readFile(path.replace(/\bsimd\.ts$/, innerLoops), "utf8").catch(() => null),
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw error;
  return binary;
}

function toJavaScript(binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  const text = module.emitAsmjs();
  // Its helpers keep a view of the memory, so each instance needs a set of its own.
  const body = text.slice(0, text.indexOf("var retasmFunc"));
  return `// @ts-nocheck\nexport function instantiate(): object {\n${body}return asmFunc({});\n}\n`;
}

const fallback = toJavaScript(await compile("scalar.ts", []));
binaryen.setAlwaysInlineMaxSize(INLINED_UP_TO);
const simd = await compile("simd.ts", ["--enable", "simd"]);

await writeFile(`${KERNELS}/fallback.generated.ts`, HEADER + fallback);
await writeFile(
  `${KERNELS}/binary.generated.ts`,
  `${HEADER}export const BINARY = new Uint8Array([${simd}]);\n`,
);
