import { describe, expect, it } from "vitest";
import { render } from "../../generator/index.js";
import { optimised } from "../backends/direct3d.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { D3DX_FUNCTIONS } from "../d3dx/interface.js";
import { kernelSlots } from "../d3dx/slots.js";
import { read } from "../support/files.js";
import { need } from "../testers/availability.js";
import { SYNTAX } from "../testers/syntax.js";

const program = (language, library: string, statement: string) => ({
  source: SYNTAX[language].program(library, 1, [statement]),
  input: Uint32Array.of(0x80ff0a80),
  outputWords: 1,
  groups: 1,
});

describe.each(["exact", "fast"] as const)(
  "every %s shader file, concatenated with a prefixed copy",
  async (precision) => {
    const targets = ["wgsl", "hlsl"] as const;
    const [plain, prefixed] = await Promise.all(
      ["", "my_"].map((prefix) => render({ targets, prefix, precision })),
    );
    const all = (files, language) =>
      [...files]
        .filter(([path]) => path.startsWith(language) && !path.endsWith(".inl"))
        .map(([, text]) => text)
        .join("");
    const job = (language) =>
      program(
        language,
        all(plain, language) + all(prefixed, language),
        "result[i] = my_pack_b8g8r8a8_unorm_srgb(unpack_r8g8b8a8_unorm_srgb(source[i]));",
      );

    it.for(RUNNERS)("runs in $name", async (runner, context) => {
      await need(runner, context);
      expect([...(await runner.run(job(runner.language)))]).toEqual([0x80800aff]);
    });

    it.for(targets)("passes the other %s compiler", async (language, context) => {
      await need(COMPILERS[language], context);
      expect(await COMPILERS[language].diagnose(job(language).source)).toEqual([]);
    });

    it("declares only prefixed names, and in WGSL none that ends in a digit", () => {
      const namesIn = (language, pattern) =>
        [...all(prefixed, language).matchAll(pattern)].map(([, name]) => name);
      const wgsl = namesIn("wgsl", /^(?:fn|const|alias|struct|var\S*) (\w+)/gm);
      const hlsl = namesIn("hlsl", /^(?:#define|static const \w+|[a-z]\w*) (\w+)/gm);
      expect(Math.min(wgsl.length, hlsl.length)).toBeGreaterThan(200);
      expect(
        [...wgsl, ...hlsl].filter((name) => !name.startsWith("my_") || name.includes("__")),
      ).toEqual([]);
      expect(wgsl.filter((name) => /\d$/.test(name))).toEqual([]);
    });
  },
);

it("the exact kernels of the D3DX formats cost at most twice the original's slots", async (context) => {
  await need(optimised, context);
  const files = await render({ targets: ["hlsl"] });
  const slots = await Promise.all(
    D3DX_FUNCTIONS.filter(({ name }) => !name.endsWith("_inexact")).map((each) =>
      kernelSlots(files, each),
    ),
  );
  expect(slots).toHaveLength(32);
  expect(slots.reduce((a, b) => a + b)).toBeLessThanOrEqual(2 * 316);
});

it("FXC itself loses the sign of a constant zero, which is why no literal case has one", async (context) => {
  await need(optimised, context);
  expect([
    ...(await optimised.run(program("hlsl", "", "result[i] = asuint(asfloat(0x80000000u));"))),
  ]).toEqual([0]);
});

it("HLSL takes WGSL's spelling of a name that ends in a digit", async (context) => {
  await need(optimised, context);
  const job = program(
    "hlsl",
    read("generated/hlsl/y410.hlsli"),
    "result[i] = pack_y410_(unpack_y410_(source[i]));",
  );
  expect(await optimised.run(job)).toEqual(job.input);
});
