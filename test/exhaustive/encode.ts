import type { Oracle } from "../oracle/format.js";
import { steps } from "../oracle/steps.js";
import { packCall } from "../testers/calls.js";
import { RUN, type Piece } from "./sweep.js";
import { isIdentity, type Task } from "./tasks.js";

const BINADE = 2 ** 23;
const MOST_INPUTS = 2 ** 28;
/** With one more binade's steps, still inside the smallest storage buffer that WebGPU promises. */
const MOST_STEPS = 2 ** 21;

function piece(
  oracle: Oracle,
  fixed: readonly (number | null)[],
  first: number,
  length: number,
  table: readonly number[],
): Piece {
  const { words, bytes: size } = oracle;
  const stride = 1 + words;
  const identityWords = oracle.channels.flatMap((channel, index) =>
    isIdentity(channel) ? [oracle.offsets[index] / 32] : [],
  );
  // `first`, then where each invocation finds its step, then each step's start and packed words.
  const threads = length / RUN;
  const data = new Uint32Array(1 + threads + table.length + 1);
  data[0] = first;
  data.set(table, 1 + threads);
  data[data.length - 1] = length;
  for (let thread = 0, at = 1 + threads; thread < threads; thread++) {
    while (data[at + stride] <= thread * RUN) at += stride;
    data[1 + thread] = at;
  }
  const dataBytes = new Uint8Array(data.buffer);

  return {
    first,
    length,
    data,
    fill(offset, values, bytes) {
      const [width, count, start] = [fixed.length, bytes.length / size, (first + offset) | 0];
      for (let column = 0; column < width; column++) {
        const [word, step] = fixed[column] === null ? [start, 1] : [fixed[column]! | 0, 0];
        for (let i = 0; i < count; i++) values[i * width + column] = word + i * step;
      }
      const out = Buffer.from(bytes.buffer);
      for (let at = data[1 + offset / RUN], i = 0; i < count; at += stride) {
        const end = Math.min(data[at + stride] - offset, count);
        out.fill(dataBytes.subarray(at * 4 + 4, at * 4 + 4 + size), i * size, end * size);
        i = end;
      }
      for (const word of identityWords) {
        const view = new Int32Array(bytes.buffer);
        for (let i = 0; i < count; i++) view[i * words + word] = start + i;
      }
    },
    loop(syntax, kernel, check) {
      const uint = syntax.type("uint", 1);
      const call = packCall(
        syntax,
        oracle,
        kernel,
        fixed.map((word) =>
          syntax.fromWord(oracle.kind, word === null ? "x" : `(${word}u | zero)`),
        ),
      );
      const expected = call.words.map((_, word) =>
        identityWords.includes(word) ? "x" : `expected${word}`,
      );
      return [
        // Zero, but not so that a compiler can tell: WGSL refuses a constant NaN.
        syntax.local(uint, "zero", "first & 1u"),
        syntax.local(uint, "at", "source(1u + i)"),
        "while (n < end) {",
        syntax.local(uint, "stop", `source(at + ${stride}u)`),
        "if (stop > end) { stop = end; }",
        ...call.words.map((_, word) =>
          syntax.local(uint, `expected${word}`, `source(at + ${word + 1}u)`),
        ),
        `while (n < stop) { ${syntax.local(uint, "x", "first + n")}`,
        ...call.statements,
        check(call.words, expected),
        `n += 1u; } at += ${stride}u; }`,
      ];
    },
  };
}

/** All 2^32 inputs. An encoder is a step function, so the oracle only has to find the steps. */
export function* encodePieces(oracle: Oracle, task: Task): Iterable<Piece> {
  const fixed = task.fixed ?? oracle.holders.map(() => null);
  const held = fixed.map((word, column) =>
    isIdentity(oracle.channels[oracle.holders[column]]) ? 0 : word,
  );
  const encode = (x: number): bigint => oracle.pack(held.map((word) => word ?? x));
  for (let first = 0; first < 2 ** 32;) {
    const table: number[] = [];
    let length = 0;
    for (
      ;
      length < MOST_INPUTS && first + length < 2 ** 32 && table.length < MOST_STEPS * 2;
      length += BINADE
    ) {
      for (const x of steps(encode, first + length, first + length + BINADE - 1)) {
        table.push(x - first);
        for (let word = 0, block = encode(x); word < oracle.words; word++, block >>= 32n)
          table.push(Number(block & 0xffffffffn));
      }
    }
    yield piece(oracle, fixed, first, length, table);
    first += length;
  }
}
