import { DIALECTS } from "../../generator/dialects/index.js";
import { kernelLanguage } from "../../generator/render/kernel-language.js";
import { createCompiler } from "../../generator/render/templates.js";
import type { Program, ShaderLanguage } from "../backends/backend.js";
import { laneWords, SYNTAX, vector } from "../backends/syntax.js";

const compile = createCompiler(kernelLanguage);

/** Kernel text in a dialect, as if the template `test` held it. */
export function respell(language: ShaderLanguage, source: string, data: object = {}): string {
  return compile(`{{#support}}{{#kernel}}${source}{{/kernel}}{{/support}}`)(
    { dialect: DIALECTS[language], prefix: "", ...data },
    { data: { file: {}, template: "test" } },
  ).trim();
}

/** Every function under test has these parameters, and gives a `uint4`. */
export const PARAMETERS = "u: uint4, s: int4, f: float4";

export interface Arguments {
  readonly u: readonly number[];
  readonly s: readonly number[];
  readonly f: readonly number[];
}

/** What a language's own `file.hbs` puts first. */
const PREAMBLES = {
  c: ["math", "stdbool", "stdint", "string"].map((name) => `#include <${name}.h>\n`).join(""),
  glsl: "#ifdef VULKAN\nprecision highp float;\nprecision highp int;\n#endif\n",
};

/** A pass for each of these functions, with a thread for each set of arguments. */
export function programFor(
  language: ShaderLanguage,
  source: string,
  names: readonly string[],
  inputs: readonly Arguments[],
  data?: object,
): Program {
  const syntax = SYNTAX[language];
  const args = (["uint", "sint", "float"] as const).map((kind, index) =>
    vector(
      syntax,
      kind,
      [0, 1, 2, 3].map((lane) => syntax.fromWord(kind, `source(i * 12u + ${index * 4 + lane}u)`)),
    ),
  );
  return {
    library: `${PREAMBLES[language] ?? ""}${respell(language, source, data)}\n`,
    passes: names.map((name) => ({
      threads: inputs.length,
      statements: [syntax.local(syntax.type("uint", 4), "answer", `${name}(${args.join(", ")})`)],
      words: laneWords(syntax, "uint", "answer", 4),
    })),
    input: Uint32Array.from(
      inputs.flatMap(({ u, s, f }) => [
        ...u,
        ...s,
        ...new Uint32Array(Float32Array.from(f).buffer),
      ]),
    ),
  };
}
