import type { Runner, ShaderLanguage } from "../backends/backend.js";
import { SYNTAX } from "../backends/syntax.js";
import type { Layout, Variant } from "../oracle/format.js";
import { packCases, unpackCases, type Cases } from "./cases.js";
import { expectBits } from "./compare.js";
import type { Module } from "./module.js";
import { literalTrial, programFor, runTrials, type Trial } from "./shader.js";
import { declareSuite, type Subject, type Suite } from "./suite.js";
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

export interface AllCases {
  /** The default, then one for each variant. */
  readonly packing: Cases[];
  readonly unpacking: Cases;
}

export function variantsOf({ variants = [] }: FormatUnderTest): (Variant | undefined)[] {
  return [undefined, ...variants];
}

/** `literals` adds calls on constants, which a compiler folds by another route. */
export function trialsOf(
  language: ShaderLanguage,
  shader: ShaderFile,
  { packing, unpacking }: AllCases,
  literals: boolean = true,
): Trial[] {
  const trials = [
    ...packing.map((cases, index) => ({ name: shader.pack[index], cases })),
    { name: shader.unpack, cases: unpacking },
  ];
  const arrays = SYNTAX[language].isNative
    ? trials.map((trial) => ({ ...trial, array: true }))
    : [];
  return [
    ...trials,
    ...(literals ? trials.map((trial) => literalTrial(trial, language)) : []),
    ...arrays,
  ];
}

/** Runs the trials as one shader, and gives their outputs. With `fast` they are held to the tolerance. */
export async function checkTrials(
  runner: Runner,
  library: string,
  trials: readonly Trial[],
  fast: boolean,
): Promise<Uint32Array[]> {
  const outputs = await runTrials(runner, library, trials);
  trials.forEach(({ name, cases, literal, array }, index) =>
    (fast ? expectTolerance : expectBits)(
      literal ? `${name} on literals` : array ? `${name}_array` : name,
      cases,
      outputs[index],
    ),
  );
  return outputs;
}

async function checkShader(
  runner: Runner,
  shader: ShaderFile,
  library: string,
  all: AllCases,
  fast: boolean,
): Promise<void> {
  const outputs = await checkTrials(runner, library, trialsOf(runner.language, shader, all), fast);
  if (!fast) return;
  const cases = { ...all.unpacking, packing: true, values: outputs[all.packing.length] };
  const [repacked] = await runTrials(runner, library, [{ name: shader.pack[0], cases }]);
  expectRoundTrip(shader.pack[0], all.unpacking, repacked);
}

/** The checks of a format's module, by the name of each. */
export function typescriptChecks(format: FormatUnderTest): Record<string, (all: AllCases) => void> {
  const [{ ts }, variants] = [format, variantsOf(format)];
  if (!ts) return {};
  const bulk =
    (fast: boolean) =>
    ({ packing, unpacking }: AllCases): void =>
      checkBulk(
        ts,
        packing.map((cases, index) => ({ cases, rounding: variants[index]?.rounding })),
        unpacking,
        fast,
      );
  return {
    "TypeScript, single texel": ({ packing, unpacking }) => checkSingle(ts, packing, unpacking),
    "TypeScript, plain loop": bulk(false),
    "TypeScript, SIMD": bulk(true),
  };
}

export function formatSuite(format: FormatUnderTest): Suite<ShaderFile, AllCases> {
  return {
    cases: () => ({
      packing: variantsOf(format).map((variant) => packCases(format, variant)),
      unpacking: unpackCases(format),
    }),
    listed: ({ packing, unpacking }) => [...packing, unpacking],
    typescript: typescriptChecks(format),
    program: (language, file, library, all) =>
      programFor(language, library, trialsOf(language, file, all)),
    check: (runner, file, library, all) =>
      checkShader(
        runner,
        file,
        library,
        all,
        format.precision === "fast" && !SYNTAX[runner.language].isNative,
      ),
  };
}

/** Declares the tests of one format: every backend against the exact oracle, and so each other. */
export function testFormat(format: FormatUnderTest): void {
  declareSuite(format, formatSuite(format));
}
