import { describe, expect, it } from "vitest";
import { pack, unpack } from "texelsmith";
import { commands } from "../backends/backend.js";
import { FRAMES } from "../backends/compute.js";
import { cleanOutput, dispatchSettings, fxcListing, optimised } from "../backends/direct3d.js";
import { compileDxc, dxc } from "../backends/dxc.js";
import { request } from "../backends/wine.js";
import { Oracle } from "../oracle/format.js";
import { codeBlocks } from "../support/markdown.js";
import { catalogue, scratchFolders, specOf, write } from "../support/files.js";
import { randomBytes } from "../support/images.js";
import { run } from "../support/process.js";
import { need } from "../testers/availability.js";
import { casesFromBlocks } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import { runTrials } from "../testers/shader.js";
import { oneThread } from "../support/programs.js";
import {
  casesFor,
  driverHalf,
  expectOriginal,
  EXTRA_HEADER,
  functionsIn,
  HEADER,
  HELPER_CASES,
} from "../support/d3dx.js";
import { D3DX_FUNCTIONS, ORIGINAL_SLOTS, signatureOf } from "./interface.js";
import { listingOf, slotsOf } from "./slots.js";

const scratch = scratchFolders();
const EXACT = "#define TEXELSMITH_EXACT\n";

it("the header has the original's 35 format functions, and no other public name", () => {
  expect(
    functionsIn(HEADER)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(Object.keys(ORIGINAL_SLOTS).sort());
  const helpers = HELPER_CASES.flatMap(([call]) => call.match(/D3DX_\w+/g)!);
  const named = new Set(HEADER.replace(/\/\/.*/g, "").match(/\bD3DX_\w+/g));
  expect(named).toEqual(new Set([...Object.keys(ORIGINAL_SLOTS), ...helpers]));
  const macros = [...HEADER.matchAll(/^#define (\w+)/gm)].map(([, name]) => name);
  expect(
    macros.filter(
      (name) =>
        !/^(texelsmith_|D3DX_|D3DX11INLINE$|hlsl_precise$|__D3DX_DXGI_FORMAT_CONVERT_INL___$)/.test(
          name,
        ),
    ),
  ).toEqual([]);
});

describe.each([optimised, dxc])("in $name", (runner) => {
  const trialsOf = (functions) =>
    functions.map((each) => ({ name: each.name, cases: casesFor(each) }));

  it("each function follows the original, or with TEXELSMITH_EXACT the oracle", async (context) => {
    await need(runner, context);
    const trials = trialsOf(D3DX_FUNCTIONS);
    const [original, exact] = [
      await runTrials(runner, HEADER, trials),
      await runTrials(runner, EXACT + HEADER, trials),
    ];
    trials.forEach(({ name, cases }, index) => {
      expectOriginal(name, cases, original[index], driverHalf);
      expectBits(name, cases, exact[index]);
    });
  });

  it("each extra function is exact", async (context) => {
    await need(runner, context);
    const trials = trialsOf(functionsIn(EXTRA_HEADER));
    const outputs = await runTrials(runner, HEADER + EXTRA_HEADER, trials);
    trials.forEach(({ name, cases }, index) => expectBits(name, cases, outputs[index]));
  });

  it("halves are the driver's own f32tof16, bit for bit", async (context) => {
    await need(runner, context);
    const each = signatureOf("D3DX_FLOAT2_to_R16G16_FLOAT");
    const library = `${HEADER}uint bare(float2 v) { return f32tof16(v.x) | f32tof16(v.y) << 16; }`;
    const cases = casesFor(each);
    const [ours, bare] = await runTrials(
      runner,
      library,
      [each.name, "bare"].map((name) => ({ name, cases })),
    );
    expectBits(each.name, { ...cases, packed: bare }, ours);
  });

  it("the helpers give the documented results", async (context) => {
    await need(runner, context);
    const program = oneThread(
      HEADER,
      HELPER_CASES.map(([call]) => `asuint(FLOAT(${call}))`),
      [0x3f800000, 0x7fc00000],
      ["FLOAT one = asfloat(source(0)), not_a_number = asfloat(source(1));"],
    );
    const [output] = await runner.run(program);
    expect([...new Float32Array(output.buffer)]).toEqual(HELPER_CASES.map(([, result]) => result));
  });
});

describe("under FXC", () => {
  it("no function costs more slots than the original, and all cost at most 350", async (context) => {
    await need(optimised, context);
    const slots = await Promise.all(D3DX_FUNCTIONS.map((each) => slotsOf(HEADER, each)));
    expect(
      D3DX_FUNCTIONS.filter(({ name }, index) => !(slots[index] <= ORIGINAL_SLOTS[name])),
    ).toEqual([]);
    expect(slots.reduce((a, b) => a + b)).toBeLessThanOrEqual(350);
  });

  it.for(D3DX_FUNCTIONS.filter(({ format }) => /[US]NORM$/.test(format)))(
    "$name compiles to the original's arithmetic",
    async (each, context) => {
      await need(optimised, context);
      const listing = await listingOf(HEADER, each, each.name);
      expect(listing).toMatch(each.packing ? /^mad /m : /^div /m);
      expect(listing).not.toMatch(/^mul /m);
    },
  );
});

describe.each([
  ["by default", ""],
  ["with TEXELSMITH_EXACT", EXACT],
])("both headers compile without warnings %s", (_, define) => {
  const uses = [...D3DX_FUNCTIONS, ...functionsIn(EXTRA_HEADER)].map(
    ({ name, packing, parameter, result }) =>
      packing
        ? `sum ^= ${name}((${parameter})v);`
        : `{ ${result} each = ${name}(word); sum += asuint(each.x); }`,
  );
  // Twice, to try the guards. A user's globals may have the names of our parameters.
  const library = `${define}static float value, bits, code;\n${HEADER}${HEADER}${EXTRA_HEADER}${EXTRA_HEADER}
#ifndef __D3DX_DXGI_FORMAT_CONVERT_INL___
#error The guard is missing.
#endif
UINT everything(UINT word) {
  FLOAT v = asfloat(word), one = v, not_a_number = v;
  XMFLOAT3 vectors = D3DX_Truncate_FLOAT(D3DX_Saturate_FLOAT(v.xxx)) + XMFLOAT3(D3DX_IsNan(v.xxx));
  UINT sum = asuint(vectors.z);
  ${[...uses, ...HELPER_CASES.map(([call]) => `sum += asuint(FLOAT(${call}));`)].join("\n  ")}
  return sum;
}`;
  const compute = FRAMES.hlsl(library, "result[i] = everything(source(i));").replace(
    "register(u0)",
    "register(u1)",
  );

  it("under FXC", async (context) => {
    await need(optimised, context);
    expect(await fxcListing(compute)).toContain("cs_5_0");
    expect(
      await fxcListing(
        `${library}\nuint main(uint word : WORD) : SV_Target { return everything(word); }`,
        "ps_5_0",
      ),
    ).toContain("ps_5_0");
  });

  it("under DXC", async (context) => {
    await need(dxc, context);
    for (const version of [2018, 2021])
      expect((await compileDxc(compute, version)).length).toBeGreaterThan(0);
  });

  it("under glslang", async (context) => {
    await need(commands("glslang", ["glslangValidator"], "glslang-tools"), context);
    const folder = scratch();
    write(folder, "all.hlsl", compute);
    expect(
      await run("glslangValidator", ["-D", "-V", "-S", "comp", "-e", "main", "all.hlsl"], folder),
    ).toEqual({ code: 0, stdout: "all.hlsl\n", stderr: "" });
  });
});

describe("the documented shader edits a TYPELESS texture in place", () => {
  const [example] = codeBlocks("docs/d3dx.md", "hlsl").filter((block) =>
    block.includes("RWTexture2D"),
  );
  const SIZE = 16;

  it.for([
    ["R10G10B10A2_UNORM", 4],
    ["R8G8B8A8_UNORM", 4],
    ["B8G8R8A8_UNORM", 4],
    ["B8G8R8X8_UNORM", 3],
    ["R16G16_UNORM", 2],
  ] as const)("of %s", async ([name, lanes], context) => {
    await need(optimised, context);
    const spec = specOf(name);
    const edit = example
      .replaceAll("R10G10B10A2_UNORM", name)
      .replaceAll(/(float)4/gi, `$1${lanes}`)
      .replace('#include "D3DX_DXGIFormatConvert.inl"', () => HEADER);
    const stores = [..."rgba".slice(0, lanes)].map(
      (lane, index) =>
        `result[i * ${lanes} + ${index}] = asuint(image[uint2(i % ${SIZE}, i / ${SIZE})].${lane});`,
    );
    const source = FRAMES.hlsl("Texture2D<float4> image : register(t1);", stores.join("\n"));
    const input = randomBytes(name, SIZE * SIZE * 4);
    const settings = {
      ...dispatchSettings({ groups: 4, outputWords: SIZE * SIZE * lanes }),
      textureFormat: catalogue.families.find((family) => family.name === spec.family).dxgi,
      viewFormat: spec.dxgi,
      width: SIZE,
      height: SIZE,
      editGroupSize: 8,
    };
    const readAfter = async (edit, input, changes = {}) =>
      new Uint32Array(
        cleanOutput(await request({ ...settings, ...changes }, { source, edit, input })).buffer,
      );

    // A shader with none of our code shows what this driver does with a BGR texture's words. Wine
    // exposes BGRA in RGBA order, so red and blue trade places, and drops writes to BGRX.
    const writeLowByte = `RWTexture2D<uint> image : register(u0);
      [numthreads(8, 8, 1)] void main(uint3 id : SV_DispatchThreadID) { image[id.xy] = 0xff; }`;
    const probe = await readAfter(writeLowByte, new Uint8Array(input.length));
    const [dropped, swapped] = [name === "B8G8R8X8_UNORM", name === "B8G8R8A8_UNORM"];
    const lowByte =
      name === "R10G10B10A2_UNORM" ? 255 / 1023 : name === "R16G16_UNORM" ? 255 / 65535 : 1;
    expect(new Float32Array(probe.buffer)[0]).toBeCloseTo(dropped ? 0 : lowByte, 6);
    expect(probe.slice(1, lanes)).toEqual(new Uint32Array(lanes - 1));

    const editElsewhere = async () => {
      const rgba = await readAfter(edit, input, { textureFormat: 27, viewFormat: 28 });
      return readAfter(
        writeLowByte,
        pack("rgba8unorm", new Float32Array(rgba.buffer), { components: 3 }),
      );
    };
    const output = await (dropped ? editElsewhere() : readAfter(edit, input));
    const edited = pack(
      name,
      unpack(name, input).map((value, i) => (i % lanes === (swapped ? 2 : 0) ? 1 - value : value)),
    );
    expectOriginal(
      name,
      casesFromBlocks(new Oracle(spec), [...new Uint32Array(edited.buffer)].map(BigInt)),
      output,
    );
  });
});
