import { describe, expect, it } from "vitest";
import { linearToSrgb, srgbToLinear } from "texelsmith";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { ruleOf } from "../oracle/rules.js";
import { read } from "../support/files.js";
import { need } from "../testers/availability.js";
import { codesOf, SPECIAL_FLOATS } from "../testers/inputs.js";
import { GROUP_SIZE, SYNTAX } from "../testers/syntax.js";

/** A shader that applies each call, whose `$` stands for an input of that kind, to every word. */
function jobFor(
  language,
  calls: [kind: "float" | "uint" | "sint", call: string][],
  input: Uint32Array,
) {
  const syntax = SYNTAX[language];
  const library = read(
    `generated/${language}/texel-helpers.${language === "wgsl" ? "wgsl" : "hlsli"}`,
  );
  const body = calls.map(
    ([kind, call], index) =>
      `result[${index * input.length}u + i] = ${syntax.toWord(call.replace("$", syntax.fromWord(kind, "source[i]")))};`,
  );
  return {
    source: syntax.program(library, input.length, body),
    input,
    outputWords: calls.length * input.length,
    groups: Math.ceil(input.length / GROUP_SIZE),
  };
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

const INTEGER_CALLS = [
  ...KINDS.map((to) => ({
    from: "float" as const,
    call: `float_to_${to}($)`,
    expected: ruleOf({ type: to, bits: 32 }, "float").encode,
  })),
  ...KINDS.flatMap((from) =>
    KINDS.flatMap((to) =>
      [1, 8, 31, 32].map((bits) => {
        const channel = { type: to, bits };
        return {
          from,
          call: `${from}_to_${to}($, ${bits}u)`,
          expected: (word) => ruleOf(channel, to).decode(ruleOf(channel, from).encode(word)),
        };
      }),
    ),
  ),
];

describe.each(RUNNERS)("the shader helpers in $name", (runner) => {
  it("convert integers by the rules", async (context) => {
    await need(runner, context);
    const output = await runner.run(
      jobFor(
        runner.language,
        INTEGER_CALLS.map(({ from, call }) => [from, call]),
        WORDS,
      ),
    );
    INTEGER_CALLS.forEach(({ call, expected }, index) => {
      expect(
        [...WORDS].filter((word, i) => output[index * WORDS.length + i] !== expected(word)),
        call,
      ).toEqual([]);
    });
  });

  it("follow the sRGB curves within 2e-6 from -1 to 1, and keep 0 and 1", async (context) => {
    await need(runner, context);
    const inputs = new Float32Array(2 ** 17 + 1).map((_, i) => i / 2 ** 16 - 1);
    const job = jobFor(
      runner.language,
      CURVES.map(([name]) => ["float", `${name}($)`]),
      new Uint32Array(inputs.buffer),
    );
    const output = new Float32Array((await runner.run(job)).buffer);
    CURVES.forEach(([name, curve], index) => {
      const results = output.subarray(index * inputs.length);
      expect(
        inputs.reduce((worst, x, i) => Math.max(worst, Math.abs(results[i] - curve(x))), 0),
        name,
      ).toBeLessThan(2e-6);
      expect([results[2 ** 16], results[2 ** 17]], name).toEqual([0, 1]);
    });
  });
});

it.for(Object.entries(COMPILERS))(
  "the %s helpers pass the other compiler",
  async ([language, compiler], context) => {
    await need(compiler, context);
    const calls = [
      ...INTEGER_CALLS.map(({ from, call }) => [from, call]),
      ...CURVES.map(([name]) => ["float", `${name}($)`]),
    ];
    expect(await compiler.diagnose(jobFor(language, calls as never, WORDS).source)).toEqual([]);
  },
);
