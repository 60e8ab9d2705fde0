import type { Runner } from "../backends/backend.js";
import { SYNTAX, type Syntax } from "../backends/syntax.js";
import type { Oracle } from "../oracle/format.js";
import type { Callee } from "../testers/calls.js";
import type { Module } from "../testers/module.js";

/** Inputs in a row for one shader invocation. llvmpipe silently ends much longer loops. */
export const RUN = 2048;

/** Blocks in one call of a TypeScript kernel. */
export const BATCH = 1 << 15;

export interface Tally {
  checked: number;
  mismatches: number;
  /** One of the inputs that gave a wrong result. */
  example?: number;
}

/** Part of a sweep, with what the oracle expects of it. */
export interface Piece {
  readonly first: number;
  readonly length: number;
  /** Fills in the `BATCH` blocks from `offset`, in both forms. */
  fill(offset: number, values: Uint32Array, bytes: Uint8Array): void;
  /** The shader's input. Word 0 is `first`. */
  readonly data: Uint32Array;
  /** Statements that run `n` from `begin` to `end`, calling `check` on each. */
  loop(
    syntax: Syntax,
    kernel: Callee,
    check: (actual: string[], expected: string[]) => string,
  ): string[];
}

export function runTypeScript(
  piece: Piece,
  oracle: Oracle,
  packing: boolean,
  paths: Record<string, (input: never, into: never) => void>,
  tallies: Record<string, Tally>,
  array: new (buffer: ArrayBuffer) => ReturnType<Module["unpackArray"]>,
): void {
  const count = Math.min(BATCH, piece.length);
  const values = new Uint32Array(count * oracle.holders.length);
  const bytes = new Uint8Array(count * oracle.bytes);
  const expected = Buffer.from((packing ? bytes : values).buffer);
  const actual = Buffer.from(new ArrayBuffer(expected.length));
  const [input, into] = packing
    ? [new array(values.buffer), actual]
    : [bytes, new array(actual.buffer)];
  const size = expected.length / count;
  for (let offset = 0; offset < piece.length; offset += count) {
    piece.fill(offset, values, bytes);
    for (const [name, convert] of Object.entries(paths)) {
      // Neighbouring batches often expect the same bytes, so a kernel must not get by on old ones.
      actual.fill(~expected[0]);
      convert(input as never, into as never);
      tallies[name].checked += count;
      if (actual.equals(expected)) continue;
      for (let block = 0; block < count; block++) {
        if (
          actual.compare(
            expected,
            block * size,
            (block + 1) * size,
            block * size,
            (block + 1) * size,
          ) === 0
        )
          continue;
        tallies[name].mismatches++;
        tallies[name].example ??= piece.first + offset + block;
      }
    }
  }
}

export interface Shader {
  readonly library: string;
  readonly kernel: Callee;
  /** Statements that come before the loop, and may use `first`. */
  readonly prelude: readonly string[];
}

/** The shader makes its own inputs, and returns only how many it tried and which failed. */
export async function runShader(
  piece: Piece,
  runner: Runner,
  { library, kernel, prelude }: Shader,
  tally: Tally,
): Promise<void> {
  const syntax = SYNTAX[runner.language];
  const uint = syntax.type("uint", 1);
  const run = Math.min(RUN, piece.length);
  const threads = piece.length / run;
  const check = (actual: string[], expected: string[]): string =>
    `checked += 1u; if ((${actual.map((word, index) => `(${word} ^ ${expected[index]})`).join(" | ")}) != 0u) { wrong += 1u; example = x; }`;
  const statements = [
    ...["checked", "wrong", "example"].map((name) => syntax.local(uint, name, "0u")),
    syntax.local(uint, "first", "source(0u)"),
    syntax.local(uint, "n", `i * ${run}u`),
    syntax.local(uint, "end", `n + ${run}u`),
    ...prelude,
    ...piece.loop(syntax, kernel, check),
  ];
  const passes = [{ threads, statements, words: ["checked", "wrong", "example"] }];
  const [output] = await runner.run({ library, passes, input: piece.data });
  for (let thread = 0; thread < threads; thread++) {
    const [checked, wrong, example] = output.subarray(thread * 3, thread * 3 + 3);
    if (checked !== run)
      throw new Error(`${runner.name}: an invocation tried ${checked} of its ${run} inputs`);
    tally.checked += checked;
    tally.mismatches += wrong;
    if (wrong > 0) tally.example ??= example;
  }
}
