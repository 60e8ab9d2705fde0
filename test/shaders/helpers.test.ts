import { describe, expect, it } from "vitest";
import { linearToSrgb, srgbToLinear } from "texelsmith";
import { COMPILERS, GPU_RUNNERS } from "../backends/index.js";
import { SYNTAX } from "../backends/syntax.js";
import type { Kind } from "../oracle/channel.js";
import { ruleOf } from "../oracle/rules.js";
import { read } from "../support/files.js";
import { need } from "../testers/availability.js";
import { codesOf, SPECIAL_FLOATS } from "../testers/inputs.js";

type Call = { from: Kind; to: Kind; call: string };

/** A program that applies each call, whose `$` stands for an input, to every word. */
function programFor(language, calls: Call[], input: Uint32Array) {
  const syntax = SYNTAX[language];
  const library = read(`generated/${language}/texel-helpers.${syntax.extension}`);
  const passes = calls.map(({ from, to, call }) => ({
    threads: input.length,
    statements: [],
    words: [syntax.toWord(to, call.replace("$", syntax.fromWord(from, "source(i)")))],
  }));
  return { library, passes, input };
}

const WORDS = Uint32Array.from([
  ...SPECIAL_FLOATS,
  ...codesOf(32),
  0x4effffff,
  0x4f7fffff,
  0xcf000001,
]);
const KINDS = ["uint", "sint"] as const;
const CURVES: [string, (x: number) => number][] = [
  ["linear_to_srgb", linearToSrgb],
  ["srgb_to_linear", srgbToLinear],
];

const CURVE_CALLS = CURVES.map(([name]): Call => ({
  from: "float",
  to: "float",
  call: `${name}($)`,
}));

const INTEGER_CALLS = [
  ...KINDS.map((to) => ({
    from: "float" as const,
    to,
    call: `float_to_${to}($)`,
    expected: ruleOf({ type: to, bits: 32 }, "float").encode,
  })),
  ...KINDS.flatMap((from) =>
    KINDS.flatMap((to) =>
      [1, 8, 31, 32].map((bits) => {
        const channel = { type: to, bits };
        return {
          from,
          to,
          call: `${from}_to_${to}($, ${bits}u)`,
          expected: (word) => ruleOf(channel, to).decode(ruleOf(channel, from).encode(word)),
        };
      }),
    ),
  ),
];

describe.each(GPU_RUNNERS)("the shader helpers in $name", (runner) => {
  it("convert integers by the rules", async (context) => {
    await need(runner, context);
    const outputs = await runner.run(programFor(runner.language, INTEGER_CALLS, WORDS));
    INTEGER_CALLS.forEach(({ call, expected }, index) => {
      expect(
        [...WORDS].filter((word, i) => outputs[index][i] !== expected(word)),
        call,
      ).toEqual([]);
    });
  });

  it("follow the sRGB curves within 2e-6 from -1 to 1, and keep 0 and 1", async (context) => {
    await need(runner, context);
    const inputs = new Float32Array(2 ** 17 + 1).map((_, i) => i / 2 ** 16 - 1);
    const outputs = await runner.run(
      programFor(runner.language, CURVE_CALLS, new Uint32Array(inputs.buffer)),
    );
    CURVES.forEach(([name, curve], index) => {
      const results = new Float32Array(outputs[index].buffer);
      expect(
        inputs.reduce((worst, x, i) => Math.max(worst, Math.abs(results[i] - curve(x))), 0),
        name,
      ).toBeLessThan(2e-6);
      expect([results[2 ** 16], results[2 ** 17]], name).toEqual([0, 1]);
    });
  });
});

it.for(COMPILERS)("the helpers pass $name", async (compiler, context) => {
  await need(compiler, context);
  const program = programFor(compiler.language, [...INTEGER_CALLS, ...CURVE_CALLS], WORDS);
  expect(await compiler.diagnose(program)).toEqual([]);
});
