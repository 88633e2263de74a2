// Compiles the kernels twice from one source: to WebAssembly with SIMD, and to plain JavaScript for
// web views without it. Both are embedded in modules, so that there is no file to fetch.
import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";

const KERNELS = "src/engine/kernels";
const OUTPUTS = [`${KERNELS}/fallback.generated.ts`, `${KERNELS}/binary.generated.ts`];
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert"];
/** WebAssembly engines seldom inline, and a call costs as much as many of these functions. */
const INLINED_UP_TO = 250;

const header = `// Written by scripts/build-kernels.mjs, from sources with the hash ${await sourceHash()}.\n`;
const written = await Promise.all(OUTPUTS.map((path) => readFile(path, "utf8").catch(() => "")));
if (!written.every((text) => text.startsWith(header))) await build();

async function build() {
  // Loading the compiler alone takes seconds.
  const { default: asc } = await import("assemblyscript/asc");
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const fallback = toJavaScript(binaryen, await compile(asc, "scalar.ts", []));
  const simd = inlined(binaryen, await compile(asc, "simd.ts", ["--enable", "simd"]));

  await writeFile(OUTPUTS[0], header + fallback);
  await writeFile(OUTPUTS[1], `${header}export const BINARY = new Uint8Array([${simd}]);\n`);
}

async function sourceHash() {
  const sources = (await readdir(`${KERNELS}/assembly`))
    .sort()
    .map((name) => `${KERNELS}/assembly/${name}`);
  const compiler = new URL(import.meta.resolve("assemblyscript/package.json"));
  const hash = createHash("sha256");
  for (const path of [...sources, new URL(import.meta.url), compiler])
    hash.update(await readFile(path));
  return hash.digest("hex").slice(0, 16);
}

async function compile(asc, innerLoops, flags) {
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

/** A pass of its own, since the compiler overrides any limit that is set for it. */
function inlined(binaryen, binary) {
  const module = binaryen.readBinary(binary);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  module.setFeatures(
    BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128,
  );
  binaryen.setAlwaysInlineMaxSize(INLINED_UP_TO);
  module.runPasses(["inlining-optimizing", "remove-unused-module-elements"]);
  return module.emitBinary();
}

function toJavaScript(binaryen, binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  const text = module.emitAsmjs();
  // Its helpers keep a view of the memory, so each instance needs a set of its own.
  const body = text.slice(0, text.indexOf("var retasmFunc"));
  return `// @ts-nocheck\nexport function instantiate(): object {\n${body}return asmFunc({});\n}\n`;
}
