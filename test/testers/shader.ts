import type { Pass, Program, Runner, ShaderLanguage } from "../backends/backend.js";
import { SYNTAX, type Syntax } from "../backends/syntax.js";
import type { FieldKind } from "../oracle/record.js";
import { INFINITY, SIGN } from "../oracle/exact.js";
import type { ArrayCall } from "./array-call.js";
import { ARRAY_PASSES } from "./arrays.js";
import { packCall, unpackCall, type Call } from "./calls.js";
import { blockAt, casesFromBlocks, casesFromValues, type Cases } from "./cases.js";
import { inputOf } from "./compare.js";

/** For each kernel. A driver takes longer to compile these calls than to run all the other cases. */
const LITERAL_VALUES = 12;

/** One kernel and the cases to put through it. */
export interface Trial {
  readonly name: string;
  readonly cases: Cases;
  /** The arguments are written into the shader, where the compiler folds them. */
  readonly literal?: boolean;
  /** The cases go through the function for whole arrays. */
  readonly array?: boolean;
}

export function isLiteralFloat(word: number): boolean {
  const magnitude = word % SIGN;
  // WGSL has no literal for infinity or NaN, and FXC reads denormal ones as 0, and ANGLE warns at
  // naga's spelling of the largest float.
  return word === 0 || (magnitude >= 0x800000 && magnitude < INFINITY - 1);
}

/** A few cases, spread over the list, to be called with literal arguments. */
export function literalTrial({ name, cases }: Trial, language: ShaderLanguage): Trial {
  const { oracle, count, values, packed } = cases;
  const width = oracle.holders.length;
  const row = (block: number): number[] => [...values.subarray(block * width, (block + 1) * width)];
  const survives = (word: number, column: number): boolean =>
    cases.packing || oracle.channels[oracle.holders[column]].bits === 32
      ? isLiteralFloat(word)
      : // FXC folds any constant -0 to +0, with or without our code.
        language !== "hlsl" || word !== SIGN;
  const length = Math.ceil(LITERAL_VALUES / width);
  let block = -1;
  const blocks = Array.from({ length }, (_, index) => {
    block = Math.max(block + 1, Math.floor(count * ((index + 0.5) / length) ** 2));
    while (oracle.kind === "float" && !row(block % count).every(survives)) block++;
    return block % count;
  });
  return {
    name,
    literal: true,
    cases: cases.packing
      ? casesFromValues(oracle, blocks.map(row))
      : casesFromBlocks(
          oracle,
          blocks.map((each) => blockAt(packed, each, oracle.words)),
        ),
  };
}

export function literalOf(syntax: Syntax, kind: FieldKind, word: number): string {
  if (kind === "uint") return `${word}u`;
  if (kind !== "float") return syntax.fromWord(kind, `${word}u`);
  return `${new Float32Array(Uint32Array.of(word).buffer)[0].toExponential()}f`;
}

function arrayPassOf(language: ShaderLanguage, { name, cases }: Trial, inputAt: number): Pass {
  const { kind, holders, texels, bytes } = cases.oracle;
  const [type, items] = [SYNTAX[language].type(kind, 1), holders.length];
  const partsAt: ArrayCall["partsAt"] = (index) =>
    holders.map((_, place) => [kind, `values[${index} * ${items} + ${place}]`]);
  return ARRAY_PASSES[language]!({ name, cases, type, items, texels, bytes, partsAt }, inputAt);
}

function passOf(syntax: Syntax, { name, cases, literal }: Trial, inputAt: number): Pass {
  const { oracle, packing, count } = cases;
  const input = inputOf(cases);
  const size = input.length / count;
  const kind = packing ? oracle.kind : "uint";
  const call = (block: string, args: string[], tag?: string): Call =>
    packing
      ? packCall(syntax, oracle, name, args, tag)
      : unpackCall(syntax, oracle, name, args, `${block} * ${oracle.texels}u`, tag);
  if (!literal) {
    const loads = Array.from({ length: size }, (_, index) =>
      syntax.fromWord(kind, `source(${inputAt + index}u + i * ${size}u)`),
    );
    return { threads: count, ...call("i", loads) };
  }
  const calls = Array.from({ length: count }, (_, block) => {
    const args = [...input.subarray(block * size, (block + 1) * size)].map((word) =>
      literalOf(syntax, kind, word),
    );
    return call(`${block}u`, args, `case${block}_`);
  });
  return {
    threads: 1,
    statements: calls.flatMap(({ statements }) => statements),
    words: calls.flatMap(({ words }) => words),
  };
}

/** One shader that runs all the trials, so that it is compiled once. */
export function programFor(
  language: ShaderLanguage,
  library: string,
  trials: readonly Trial[],
): Program {
  const input = new Uint32Array(
    trials.reduce((total, { cases }) => total + inputOf(cases).length, 0),
  );
  let inputAt = 0;
  const passes = trials.map((trial) => {
    const pass = trial.array
      ? arrayPassOf(language, trial, inputAt)
      : passOf(SYNTAX[language], trial, inputAt);
    input.set(inputOf(trial.cases), inputAt);
    inputAt += inputOf(trial.cases).length;
    return pass;
  });
  return { library, passes, input };
}

/** Each trial's output from a real driver. */
export function runTrials(
  runner: Runner,
  library: string,
  trials: readonly Trial[],
): Promise<Uint32Array[]> {
  return runner.run(programFor(runner.language, library, trials));
}
