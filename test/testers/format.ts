import type { Runner, ShaderLanguage } from "../backends/backend.js";
import type { Layout, Variant } from "../oracle/format.js";
import { packCases, unpackCases, type Cases } from "./cases.js";
import { expectBits } from "./compare.js";
import type { Module } from "./module.js";
import { literalTrial, programFor, runTrials, type Trial } from "./shader.js";
import { declareSuite, type Subject } from "./suite.js";
import { expectRoundTrip, expectTolerance } from "./tolerance.js";
import { checkBulk, checkSingle } from "./typescript.js";

export interface ShaderFile {
  readonly file: URL;
  /** The default, then one for each variant. */
  readonly pack: readonly string[];
  readonly unpack: string;
}

/** A format's spec entry, and the generated code to test against it. */
export interface FormatUnderTest extends Layout, Subject<ShaderFile> {
  readonly variants?: readonly Variant[];
  readonly ts?: Module;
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
  const arrays = language === "c" ? trials.map((trial) => ({ ...trial, array: true })) : [];
  return [...trials, ...trials.map((trial) => literalTrial(trial, language)), ...arrays];
}

async function checkShader(
  runner: Runner,
  shader: ShaderFile,
  library: string,
  all: AllCases,
  fast: boolean,
): Promise<void> {
  const trials = trialsOf(runner.language, shader, all);
  const outputs = await runTrials(runner, library, trials);
  trials.forEach(({ name, cases, literal, array }, index) =>
    (fast ? expectTolerance : expectBits)(
      literal ? `${name} on literals` : array ? `${name}_array` : name,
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
  const { ts } = format;
  const bulk =
    (module: Module, fast: boolean) =>
    ({ packing, unpacking }: AllCases): void =>
      checkBulk(
        module,
        packing.map((cases, index) => ({ cases, rounding: variants[index]?.rounding })),
        unpacking,
        fast,
      );
  declareSuite<ShaderFile, AllCases>(format, {
    cases: () => ({
      packing: variants.map((variant) => packCases(format, variant)),
      unpacking: unpackCases(format),
    }),
    listed: ({ packing, unpacking }) => [...packing, unpacking],
    typescript: ts
      ? {
          "TypeScript, single texel": ({ packing, unpacking }) =>
            checkSingle(ts, packing, unpacking),
          "TypeScript, plain loop": bulk(ts, false),
          "TypeScript, SIMD": bulk(ts, true),
        }
      : {},
    program: (language, file, library, all) =>
      programFor(language, library, trialsOf(language, file, all)),
    check: (runner, file, library, all) =>
      checkShader(
        runner,
        file,
        library,
        all,
        format.precision === "fast" && runner.language !== "c",
      ),
  });
}
