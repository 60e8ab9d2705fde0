// Ways of building the shaders other than those that the generated tests take.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { render } from "../../generator/index.js";
import { commands } from "../backends/backend.js";
import { dxc } from "../backends/dxc.js";
import { inTemporaryFolder, pipe, wordsOf } from "../backends/files.js";
import { glslFragment } from "../backends/fragment.js";
import { glslang } from "../backends/glslang.js";
import { Oracle } from "../oracle/format.js";
import { EXTRA_HEADER, HEADER } from "../support/d3dx.js";
import { catalogue, read } from "../support/files.js";
import { concatenated, oneThread } from "../support/programs.js";
import { slang } from "../support/slang.js";
import { need } from "../testers/availability.js";
import { blockAt, casesFromBlocks, casesFromValues } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import { randomWords } from "../testers/random.js";
import { runTrials } from "../testers/shader.js";

/** Random blocks, and their values, through each of a format's kernels. */
function trialsOf(format) {
  const [name, oracle] = [format.name.toLowerCase(), new Oracle(format)];
  const words = randomWords(name, 64 * oracle.words);
  const blocks = Array.from({ length: 64 }, (_, i) =>
    BigInt.asUintN(oracle.bytes * 8, blockAt(words, i, oracle.words)),
  );
  const rows = blocks.map((block) => oracle.unpack(block));
  return [
    { name: `unpack_${name}`, cases: casesFromBlocks(oracle, blocks) },
    ...[undefined, ...(format.variants ?? [])].map((variant) => ({
      name: `pack_${name}${variant ? `_${variant.rounding.replace("-", "_")}` : ""}`,
      cases: casesFromValues(new Oracle(format, variant), rows),
    })),
  ];
}

async function expectFormats(runner, formats, prepare = async (library: string) => library) {
  const library = formats
    .map(({ name }) => read(`generated/hlsl/${name.toLowerCase()}.hlsli`))
    .join("");
  const trials = formats.flatMap(trialsOf);
  const outputs = await runTrials(runner, await prepare(library), trials);
  trials.forEach(({ name, cases }, index) => expectBits(name, cases, outputs[index]));
}

/** A driver's compile time grows faster than the shader does. */
const BATCH = 16;
const BATCHES = Array.from({ length: Math.ceil(catalogue.formats.length / BATCH) }, (_, index) => ({
  first: catalogue.formats[index * BATCH].name,
  formats: catalogue.formats.slice(index * BATCH, (index + 1) * BATCH),
}));

describe("Slang", () => {
  it.for(BATCHES)(
    "gives the oracle's bits for the formats from $first",
    async ({ formats }, context) => {
      await need(slang, context);
      await expectFormats(slang, formats);
    },
  );

  it("compiles the fast kernels, the helpers and the D3DX headers", async (context) => {
    await need(slang, context);
    const fast = concatenated(await render({ targets: ["hlsl"], precision: "fast" }), "hlsl");
    const call = "pack_r8g8b8a8_unorm(D3DX_B8G8R8A8_UNORM_to_FLOAT4(uint_to_uint(source(i), 32u)))";
    const program = oneThread(fast + HEADER + EXTRA_HEADER, [call], [0x80ff0a80]);
    expect(await slang.run(program)).toEqual([Uint32Array.of(0x80800aff)]);
  });
});

describe("a plain C preprocessor can run before DXC", () => {
  const preprocessor = commands("cpp", ["cpp"], "g++");
  const preprocess = async (library: string) =>
    `${await pipe("cpp", ["-P", "-undef"], Buffer.from(library))}`;

  it("on the kernels", async (context) => {
    for (const backend of [preprocessor, dxc]) await need(backend, context);
    const formats = catalogue.formats.filter(({ name }) =>
      /^(R11G11B10|R16G16B16A16|B8G8R8X8)_/.test(name),
    );
    await expectFormats(dxc, formats, preprocess);
  });

  it.for(["", "#define TEXELSMITH_EXACT\n"])(
    "on the D3DX headers after %j",
    async (define, context) => {
      for (const backend of [preprocessor, dxc]) await need(backend, context);
      const call = "D3DX_FLOAT4_to_R8G8B8A8_SNORM(D3DX_R8G8B8A8_SNORM_to_FLOAT4(source(i)))";
      const library = await preprocess(define + HEADER + EXTRA_HEADER.replace(/^#include.*/m, ""));
      expect(await dxc.run(oneThread(library, [call], [0x80ff0a7f]))).toEqual([
        Uint32Array.of(0x81ff0a7f),
      ]);
    },
  );
});

// The drivers here compute in 32 bits whatever is declared, so only the compiler can show this.
describe("under the lowest default precision", () => {
  const [OP_DECORATE, RELAXED_PRECISION] = [0x30047, 0];
  const relaxedResults = (library: string) =>
    inTemporaryFolder(async (folder) => {
      const source = glslFragment(oneThread(library, ["source(i)"]), "310 es");
      await pipe(
        "glslangValidator",
        ["--stdin", "-S", "frag", "-V", "--keep-uncalled"],
        Buffer.from(source),
        folder,
      );
      const words = wordsOf(readFileSync(join(folder, "frag.spv")));
      return words.filter((word, i) => word === OP_DECORATE && words[i + 2] === RELAXED_PRECISION)
        .length;
    });

  it.for(["exact", "fast"] as const)(
    "nothing in the %s GLSL is computed in fewer bits",
    async (precision, context) => {
      await need(glslang, context);
      const library = concatenated(await render({ targets: ["glsl"], precision }), "glsl");
      const usual = await relaxedResults("");
      // Only glslang needs these lines, and they would hide a missing qualifier.
      const bare = library.replace(/^precision .*\n/gm, "");
      expect(await relaxedResults(bare)).toBe(usual);
      expect(
        await relaxedResults(bare.replace("highp uint significand", "uint significand")),
      ).toBeGreaterThan(usual);
    },
  );
});
