// A field name that a target accepts has to compile there. The words that any language minds are the likeliest not to.
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../generator/dialects/index.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { SYNTAX } from "../backends/syntax.js";
import { read } from "../support/files.js";
import { oneThread } from "../support/programs.js";
import { need } from "../testers/availability.js";

const MORE = `payload indices vertices primitives rayPayload texture2D image2D sampler2D float4 vec3 mat4 int2 half3
  f16 ptr atomic bit byte complex errno stdin assert isnan log y1 index I EOF bool2 length position main`;

const WORDS = [
  ...new Set(
    [...Object.keys(DIALECTS).map((name) => read(`generator/dialects/${name}/words.ts`)), MORE]
      .join(" ")
      .match(/(?<=\s)[A-Za-z]\w*(?=\s)/g),
  ),
];

function programFor(language) {
  const { type, declare } = SYNTAX[language];
  const names = WORDS.filter((word) => !DIALECTS[language].words.fields!.test(word));
  expect(names.length).toBeGreaterThan(100);
  const uint = `${language === "glsl" ? "highp " : ""}${type("uint", 1)}`;
  const members = names
    .map((name) => (language === "wgsl" ? `${name}: ${uint},` : `${uint} ${name};`))
    .join("\n");
  const library =
    language === "c"
      ? `#include <math.h>\n#include <stdbool.h>\n#include <stdint.h>\n#include <stdio.h>\ntypedef struct {\n${members}\n} Probe;`
      : `struct Probe {\n${members}\n}${language === "wgsl" ? "" : ";"}`;
  return oneThread(
    library,
    [`probe.${names.at(-1)}`],
    [7],
    [declare("Probe", "probe"), ...names.map((name) => `probe.${name} = source(i);`)],
  );
}

describe("every word that a target does not reserve names a field", () => {
  // Rust has raw identifiers, and test/rust/names.test.ts tries its keywords.
  it.for(RUNNERS.filter(({ language }) => language !== "rust"))(
    "in $name",
    async (runner, context) => {
      await need(runner, context);
      expect(await runner.run(programFor(runner.language))).toEqual([Uint32Array.of(7)]);
    },
  );

  it.for(COMPILERS)("in $name", async (compiler, context) => {
    await need(compiler, context);
    expect(await compiler.diagnose(programFor(compiler.language))).toEqual([]);
  });
});
