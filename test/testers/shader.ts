import type { Job, Runner, ShaderLanguage } from "../backends/backend.js";
import type { Kind } from "../oracle/channel.js";
import { INFINITY, SIGN } from "../oracle/exact.js";
import { packCall, unpackCall, type Call } from "./calls.js";
import { blockAt, casesFromBlocks, casesFromValues, type Cases } from "./cases.js";
import { expectedOf, inputOf } from "./compare.js";
import { GROUP_SIZE, SYNTAX, type Syntax } from "./syntax.js";

const LITERAL_CASES = 12;

/** One kernel and the cases to put through it. */
export interface Trial {
  readonly name: string;
  readonly cases: Cases;
  /** The arguments are written into the shader, where the compiler folds them. */
  readonly literal?: boolean;
}

function isLiteralFloat(word: number): boolean {
  const magnitude = word % SIGN;
  // WGSL has no literal for infinity or NaN, and FXC reads denormal ones as 0.
  return word === 0 || (magnitude >= 0x800000 && magnitude < INFINITY);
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
        language === "wgsl" || word !== SIGN;
  const usable = (block: number): boolean => oracle.kind !== "float" || row(block).every(survives);
  const candidates = Array.from({ length: count }, (_, block) => block).filter(usable);
  const blocks = Array.from(
    { length: LITERAL_CASES },
    (_, index) => candidates[Math.floor(candidates.length * (index / LITERAL_CASES) ** 2)],
  );
  return {
    name,
    literal: true,
    cases: cases.packing
      ? casesFromValues(oracle, blocks.map(row))
      : casesFromBlocks(
          oracle,
          blocks.map((block) => blockAt(packed, block, oracle.words)),
        ),
  };
}

function literalOf(syntax: Syntax, kind: Kind, word: number): string {
  if (kind === "uint") return `${word}u`;
  if (kind === "sint") return syntax.fromWord(kind, `${word}u`);
  return `${new Float32Array(Uint32Array.of(word).buffer)[0].toExponential()}f`;
}

function statementsFor(
  syntax: Syntax,
  { name, cases, literal }: Trial,
  inputAt: number,
  outputAt: number,
): string[] {
  const { oracle, packing, count } = cases;
  const input = inputOf(cases);
  const size = input.length / count;
  const kind = packing ? oracle.kind : "uint";
  const guarded = (condition: string, block: string, args: string[]): string => {
    const { statements, words }: Call = packing
      ? packCall(syntax, oracle, name, args)
      : unpackCall(syntax, oracle, name, args, `${block} * ${oracle.texels}u`);
    const stores = words.map(
      (word, index) => `result[${outputAt + index}u + ${block} * ${words.length}u] = ${word};`,
    );
    return `if (${condition}) { ${[...statements, ...stores].join(" ")} }`;
  };
  if (!literal) {
    const loads = Array.from({ length: size }, (_, index) =>
      syntax.fromWord(kind, `source[${inputAt + index}u + i * ${size}u]`),
    );
    return [guarded(`i < ${count}u`, "i", loads)];
  }
  return Array.from({ length: count }, (_, block) =>
    guarded(
      "i == 0u",
      `${block}u`,
      [...input.subarray(block * size, (block + 1) * size)].map((word) =>
        literalOf(syntax, kind, word),
      ),
    ),
  );
}

/** One shader that runs all the trials, so that it is compiled once. */
export function jobFor(language: ShaderLanguage, library: string, trials: readonly Trial[]): Job {
  const syntax = SYNTAX[language];
  const input = new Uint32Array(
    trials.reduce((total, { cases }) => total + inputOf(cases).length, 0),
  );
  let [inputAt, outputWords] = [0, 0];
  const body = trials.flatMap((trial) => {
    const statements = statementsFor(syntax, trial, inputAt, outputWords);
    input.set(inputOf(trial.cases), inputAt);
    inputAt += inputOf(trial.cases).length;
    outputWords += expectedOf(trial.cases).length;
    return statements;
  });
  const threads = Math.max(...trials.map(({ cases }) => cases.count));
  return {
    source: syntax.program(library, threads, body),
    input,
    outputWords,
    groups: Math.ceil(threads / GROUP_SIZE),
  };
}

/** Each trial's output from a real driver. */
export async function runTrials(
  runner: Runner,
  library: string,
  trials: readonly Trial[],
): Promise<Uint32Array[]> {
  const output = await runner.run(jobFor(runner.language, library, trials));
  let at = 0;
  return trials.map(({ cases }) => output.slice(at, (at += expectedOf(cases).length)));
}
