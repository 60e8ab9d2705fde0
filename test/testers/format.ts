import { readFileSync } from "node:fs";
import { afterAll, describe, expect, it, type TestContext } from "vitest";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { once, type Runner, type ShaderLanguage } from "../backends/backend.js";
import { nagaWebgl } from "../backends/naga.js";
import { LANGUAGES } from "../backends/syntax.js";
import type { Layout, Variant } from "../oracle/format.js";
import { need } from "./availability.js";
import { packCases, unpackCases, type Cases } from "./cases.js";
import { expectBits } from "./compare.js";
import type { Module } from "./module.js";
import { literalTrial, programFor, runTrials, type Trial } from "./shader.js";
import { expectRoundTrip, expectTolerance } from "./tolerance.js";
import { checkBulk, checkSingle } from "./typescript.js";

/** The first test to need Wine may have to set it up. */
const TIMEOUT = 300_000;

export interface ShaderFile {
  readonly file: URL;
  /** The default, then one for each variant. */
  readonly pack: readonly string[];
  readonly unpack: string;
}

/** A format's spec entry, and the generated code to test against it. */
export interface FormatUnderTest extends Layout {
  readonly name: string;
  readonly variants?: readonly Variant[];
  readonly ts?: Module;
  readonly wgsl?: ShaderFile;
  readonly hlsl?: ShaderFile;
  readonly glsl?: ShaderFile;
  /** With "fast", shaders are held to Direct3D's tolerance instead of the oracle's bits. */
  readonly precision?: "exact" | "fast";
}

interface AllCases {
  readonly packing: Cases[];
  readonly unpacking: Cases;
}

function trialsOf(
  language: ShaderLanguage,
  shader: ShaderFile,
  { packing, unpacking }: AllCases,
): Trial[] {
  const trials = [
    ...packing.map((cases, index) => ({ name: shader.pack[index], cases })),
    { name: shader.unpack, cases: unpacking },
  ];
  return [...trials, ...trials.map((trial) => literalTrial(trial, language))];
}

async function checkShader(
  runner: Runner,
  shader: ShaderFile,
  all: AllCases,
  fast: boolean,
): Promise<void> {
  // FXC remarks on the float32 recipe's `+ 0.5` whenever it folds it with a tiny literal.
  const quiet = fast && runner.name.includes("FXC") ? "#pragma warning(disable: 4122)\n" : "";
  const library = quiet + readFileSync(shader.file, "utf8");
  const trials = trialsOf(runner.language, shader, all);
  const outputs = await runTrials(runner, library, trials);
  trials.forEach(({ name, cases, literal }, index) =>
    (fast ? expectTolerance : expectBits)(
      literal ? `${name} on literals` : name,
      cases,
      outputs[index],
    ),
  );
  if (!fast) return;
  const cases = { ...all.unpacking, packing: true, values: outputs[all.packing.length] };
  const [repacked] = await runTrials(runner, library, [{ name: shader.pack[0], cases }]);
  expectRoundTrip(shader.pack[0], all.unpacking, repacked);
}

/** Declares the tests of one format: every backend against the exact oracle, and so each other. */
export function testFormat(format: FormatUnderTest): void {
  const variants = [undefined, ...(format.variants ?? [])];
  const lazyCases = (): (() => AllCases) =>
    once(() => ({
      packing: variants.map((variant) => packCases(format, variant)),
      unpacking: unpackCases(format),
    }));
  let all = lazyCases();
  const compares = (backend: string, check: (context: TestContext) => void | Promise<void>): void =>
    it(backend, { timeout: TIMEOUT }, async (context) => {
      await check(context);
      const cases = [...all().packing, all().unpacking].reduce(
        (total, { count }) => total + count,
        0,
      );
      context.task.meta.compared = { backend, cases };
    });

  describe(format.name, () => {
    // The cases are large, and a worker goes on to other formats.
    afterAll(() => void (all = lazyCases()));

    const { ts } = format;
    if (ts) {
      const bulk = (fast: boolean): void =>
        checkBulk(
          ts,
          all().packing.map((cases, index) => ({ cases, rounding: variants[index]?.rounding })),
          all().unpacking,
          fast,
        );
      compares("TypeScript, single texel", () => checkSingle(ts, all().packing, all().unpacking));
      compares("TypeScript, plain loop", () => bulk(false));
      compares("TypeScript, SIMD", () => bulk(true));
    }

    for (const language of LANGUAGES) {
      const shader = format[language];
      if (!shader) continue;
      for (const runner of RUNNERS.filter((each) => each.language === language)) {
        // A project that has no GLSL has no use for WebGL 2, nor for the browser that it takes.
        if (runner === nagaWebgl && !format.glsl) continue;
        compares(runner.name, async (context) => {
          await need(runner, context);
          await checkShader(runner, shader, all(), format.precision === "fast");
        });
      }
      for (const compiler of COMPILERS.filter((each) => each.language === language)) {
        it(compiler.name, { timeout: TIMEOUT }, async (context) => {
          await need(compiler, context);
          const library = readFileSync(shader.file, "utf8");
          const program = programFor(language, library, trialsOf(language, shader, all()));
          expect(await compiler.diagnose(program)).toEqual([]);
        });
      }
    }
  });
}
