import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generate, render } from "../../generator/index.js";
import { commands } from "../backends/backend.js";
import { C_WARNINGS, optimisedC } from "../backends/c.js";
import { cleanOutput, dispatchSettings, optimised } from "../backends/direct3d.js";
import { wordsOf } from "../backends/files.js";
import { request } from "../backends/wine.js";
import { read, ROOT, scratchFolders, write } from "../support/files.js";
import { inventedRecord } from "../support/invented-records.js";
import { codeBlocks } from "../support/markdown.js";
import { run, succeed } from "../support/process.js";
import { need } from "../testers/availability.js";
import { wordOf } from "../testers/inputs.js";

const scratch = scratchFolders();
const HEADERS = ["generated/c", "generated/examples/c"].flatMap((folder) =>
  readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name)),
);
const includes = (paths: string[]) => paths.map((path) => `#include "${path}"\n`).join("");
const compiler = (name: string) => commands(name, [name], "g++ clang g++-mingw-w64-x86-64-win32");

describe("all the headers, twice over, build with no warning", () => {
  const builds = ["gcc", "clang", "x86_64-w64-mingw32-gcc"].flatMap((name) => [
    [name, "-xc -std=c99"],
    [name, "-xc++ -std=c++11"],
  ]);

  it.for(builds)("%s %s", async ([name, flags], context) => {
    await need(compiler(name), context);
    const source = write(
      scratch(),
      "all.c",
      `${includes([...HEADERS, ...HEADERS])}int main(void) { return 0; }\n`,
    );
    const f16c = process.arch === "x64" ? ["-mf16c"] : [];
    expect(
      await run(name, [
        ...flags.split(" "),
        ...C_WARNINGS,
        "-Wshadow",
        ...f16c,
        "-fsyntax-only",
        source,
      ]),
    ).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("records at the edges, and invented ones, build with no warning", async () => {
  const edges = [
    [{ name: "only", bits: 32, type: "float" }],
    [{ name: "only", bits: 16, type: "unorm", encoding: "octahedral" }],
    [{ name: "only", count: 5, bits: 32, type: "uint" }],
    ...["unorm", "snorm"].map((type) => [{ name: "narrow", bits: 8, type, range: [1, 1.0000001] }]),
  ];
  const drawn = fc.sample(inventedRecord, {
    seed: 1,
    numRuns: Number(process.env.TEXELSMITH_INVENT ?? 24),
    unbiased: true,
  });
  const records = [...edges, ...drawn].map((fields, index) => ({ name: `R${index}X`, fields }));
  const files = await render({
    specs: [write(scratch(), "records.json", JSON.stringify({ records }))],
    targets: ["c"],
  });

  it.for(["gcc", "clang"])("under %s", async (name, context) => {
    await need(compiler(name), context);
    const source = write(
      scratch(),
      "all.c",
      includes([write(scratch(), "all.h", [...files.values()].join(""))]),
    );
    expect(await run(name, [...C_WARNINGS, "-Wshadow", "-fsyntax-only", source])).toMatchObject({
      code: 0,
      stderr: "",
    });
  });
});

it("the loops that go through a buffer draw no warning once they are inlined and vectorised", async (context) => {
  await need(compiler("gcc"), context);
  const calls = ["r8_srgb", "r8g8b8a8_unorm_srgb", "r11g11b10_float"].map(
    (name) => `${includes([join(ROOT, `generated/c/${name}.h`)])}
    __attribute__((flatten)) void use_${name}(float *values, char *bytes) {
      pack_${name}_array(values, bytes + 1, 67);
      pack_${name}_array_strided(values, bytes, 67, 9);
      unpack_${name}_array(bytes, values, 67);
      unpack_${name}_array_strided(bytes, values, 67, 9);
    }\n`,
  );
  const folder = scratch();
  const vectors = process.arch === "x64" ? ["-march=znver3"] : [];
  const flags = [...C_WARNINGS, "-O3", ...vectors, "-c", write(folder, "use.c", calls.join(""))];
  expect(await run("gcc", flags, folder)).toMatchObject({ code: 0, stderr: "" });
});

it("C and C++ units that include the same header link together, beside a prefixed copy and the D3DX header", async (context) => {
  await need(compiler("g++"), context);
  const folder = scratch();
  const [[, prefixed]] = await render({
    formats: ["rgba8unorm-srgb"],
    targets: ["c"],
    prefix: "my_",
  });
  const both = includes([
    join(ROOT, "generated/c/r8g8b8a8_unorm_srgb.h"),
    write(folder, "mine.h", prefixed),
  ]);
  write(
    folder,
    "a.c",
    `${both}uint32_t grey(void) { return my_pack_r8g8b8a8_unorm_srgb(my_texelsmith_float4_of(0.5f, 0.5f, 0.5f, 1)); }`,
  );
  write(
    folder,
    "b.cpp",
    `${both}${includes([join(ROOT, "generated/hlsl/D3DX_DXGIFormatConvert.inl")])}#include <cstdio>
    extern "C" uint32_t grey();
    int main() { std::printf("%x %x", grey(), pack_r8g8b8a8_unorm_srgb({1, 0, 0.5f, 0})); }`,
  );
  await succeed("gcc", ["-c", "a.c"], folder);
  await succeed("g++", ["a.o", "b.cpp", "-o", "program"], folder);
  expect(await succeed(join(folder, "program"), [])).toBe("ffbcbcbc bc00ff");

  const declared = [
    ...prefixed.matchAll(
      /^(?:#define|typedef \w+|(?:static (?:inline|const)|\w+_(?:X8|AVX2)) \w+) (\w+)/gm,
    ),
  ].map(([, name]) => name);
  expect(declared.length).toBeGreaterThan(20);
  expect(declared.filter((name) => !name.startsWith("my_"))).toEqual([]);
});

it("a big-endian host is refused", async (context) => {
  await need(compiler("gcc"), context);
  const flags = [
    "-w",
    "-U__BYTE_ORDER__",
    "-D__BYTE_ORDER__=__ORDER_BIG_ENDIAN__",
    "-E",
    HEADERS[0],
  ];
  expect((await run("gcc", flags)).stderr).toContain("need a little-endian host");
});

it("outside a guard, the headers include only standard ones and use no extension", () => {
  const text = HEADERS.map((path) => read(path.slice(ROOT.length)))
    .join("")
    .replace(/^#if defined\(__GNUC__\)[^]*?^ {2}return i;\n}\n\n#endif/gm, "")
    .replace(/^ *#if(def \w+_F16C| defined\(__)[^]*?#endif/gm, "");
  expect(new Set(text.match(/(?<=#include <).*(?=>)/g))).toEqual(
    new Set(["math.h", "stdbool.h", "stddef.h", "stdint.h", "string.h"]),
  );
  expect(text.match(/\b(__\w+|_mm\w+|\w*alloc\w*)/g)).toBeNull();
});

it("the manual's example: C packs a record, and HLSL unpacks it on Direct3D 11", async (context) => {
  for (const backend of [optimisedC, optimised]) await need(backend, context);
  const out = scratch();
  const [[spec], [program], [shader]] = ["yaml", "c", "hlsl"].map((language) =>
    codeBlocks("docs/c.md", language),
  );
  await generate({ specs: [write(out, "light.yaml", spec)], out, targets: ["c", "hlsl"] });
  await succeed("cc", [...C_WARNINGS, write(out, "main.c", program), "-o", "main", "-lm"], out);
  const printed = (await succeed(join(out, "main"), [])).trim().split(/\s+/);
  const [words, direction] = [
    printed.slice(0, 2).map((word) => parseInt(word, 16)),
    printed.slice(2).map(Number),
  ];
  const source = shader.replace(/#include "(.*)"/, (_, path) =>
    readFileSync(join(out, path), "utf8"),
  );
  const reply = await request(dispatchSettings({ groups: 1, outputWords: 3 }), {
    source,
    input: Uint32Array.from(words),
  });
  expect([...wordsOf(cleanOutput(reply))]).toEqual(direction.map(wordOf));
  expect(direction[1]).toBeCloseTo(2 / 3, 3);
});
