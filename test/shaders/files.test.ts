import { describe, expect, it } from "vitest";
import { render } from "../../generator/index.js";
import { optimised, unoptimised } from "../backends/direct3d.js";
import { dxc2018 } from "../backends/dxc.js";
import { glslang } from "../backends/glslang.js";
import { COMPILERS, GPU_RUNNERS } from "../backends/index.js";
import { GPU_LANGUAGES } from "../backends/syntax.js";
import { webgl } from "../backends/webgl.js";
import { D3DX_FUNCTIONS } from "../d3dx/interface.js";
import { kernelSlots } from "../d3dx/slots.js";
import { read } from "../support/files.js";
import { concatenated, oneThread } from "../support/programs.js";
import { need } from "../testers/availability.js";

const DECLARATIONS = {
  wgsl: /^(?:fn|const|alias|struct|var\S*) (\w+)/gm,
  hlsl: /^(?:#define|static const \w+|typedef \w+|[a-z]\w*) (\w+)/gm,
  glsl: /^(?:#define|struct|(?:const )?highp \S+) (\w+)/gm,
};

describe.each(["exact", "fast"] as const)(
  "every %s shader file, with a prefixed copy",
  async (precision) => {
    const [plain, prefixed] = await Promise.all(
      ["", "my_"].map((prefix) => render({ targets: GPU_LANGUAGES, prefix, precision })),
    );
    const program = (language) =>
      oneThread(
        concatenated(plain, language) + concatenated(prefixed, language),
        ["my_pack_b8g8r8a8_unorm_srgb(unpack_r8g8b8a8_unorm_srgb(source(i)))"],
        [0x80ff0a80],
      );

    it.for([...GPU_RUNNERS, dxc2018])("runs as one text in $name", async (runner, context) => {
      await need(runner, context);
      expect(await runner.run(program(runner.language))).toEqual([Uint32Array.of(0x80800aff)]);
    });

    it.for([...COMPILERS, glslang])("passes $name", async (compiler, context) => {
      await need(compiler, context);
      expect(await compiler.diagnose(program(compiler.language))).toEqual([]);
    });

    it.each(GPU_LANGUAGES)(
      "declares only prefixed names in %s, and in WGSL none that ends in a digit",
      (language) => {
        const names = [...concatenated(prefixed, language).matchAll(DECLARATIONS[language])].map(
          ([, name]) => name,
        );
        expect(names.length).toBeGreaterThan(200);
        const unfit = language === "wgsl" ? /__|\d$/ : /__/;
        expect(names.filter((name) => !name.startsWith("my_") || unfit.test(name))).toEqual([]);
      },
    );

    it("puts WGSL's public functions first, and makes no comment twice", () => {
      for (const [path, text] of plain) {
        if (path.endsWith(".wgsl") && !path.includes("helpers"))
          expect(/^\w+ \w+/m.exec(text)![0], path).toMatch(/^fn pack_/);
        const comments = text.match(/(?:^ +\/\/ .*\n)+/gm) ?? [];
        expect(comments, path).toEqual([...new Set(comments)]);
      }
    });
  },
);

it("the kernels of the D3DX formats cost no more slots than they are documented to", async (context) => {
  await need(optimised, context);
  const functions = D3DX_FUNCTIONS.filter(({ name }) => !name.endsWith("_inexact"));
  expect(functions).toHaveLength(32);
  for (const [precision, most] of [
    ["exact", 399],
    ["fast", 276],
  ] as const) {
    const formats = functions.map(({ format }) => format);
    const files = await render({ targets: ["hlsl"], formats, precision });
    const slots = await Promise.all(functions.map((each) => kernelSlots(files, each)));
    expect(
      slots.reduce((a, b) => a + b),
      precision,
    ).toBeLessThanOrEqual(most);
  }
});

it("FXC without optimisation does not fold an sRGB estimate one way and run it another", async (context) => {
  await need(unoptimised, context);
  // The value of code 129, whose estimate is 129 in float32 and just under it in FXC's own arithmetic.
  const program = oneThread(read("generated/hlsl/r8_srgb.hlsli"), [
    "pack_r8_srgb(0.21952620148658752f)",
  ]);
  expect(await unoptimised.run(program)).toEqual([Uint32Array.of(129)]);
});

it("FXC itself loses the sign of a constant zero, which is why no literal case has one", async (context) => {
  await need(optimised, context);
  expect(await optimised.run(oneThread("", ["asuint(asfloat(0x80000000u))"]))).toEqual([
    Uint32Array.of(0),
  ]);
});

it.for([
  [optimised, "hlsl/y410.hlsli"],
  [webgl, "glsl/y410.glsl"],
] as const)(
  "$1 takes WGSL's spelling of a name that ends in a digit",
  async ([runner, path], context) => {
    await need(runner, context);
    const program = oneThread(
      read(`generated/${path}`),
      ["pack_y410_(unpack_y410_(source(i)))"],
      [0x80ff0a80],
    );
    expect(await runner.run(program)).toEqual([program.input]);
  },
);
