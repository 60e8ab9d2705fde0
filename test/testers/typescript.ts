import { expect, vi } from "vitest";
import { isNan, type Rounding } from "../oracle/exact.js";
import { casesFromValues, paddedWords, tightBytes, type Cases } from "./cases.js";
import { expectBits } from "./compare.js";
import { ARRAYS, withoutFastPaths, type Kernel, type Module, type Values } from "./module.js";

function typedValues({ oracle, values }: Cases): Values {
  return new (ARRAYS[oracle.kind] as Float32ArrayConstructor)(values.buffer as ArrayBuffer);
}

function rowsOf(values: Values, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) => [
    ...values.subarray(row * width, (row + 1) * width),
  ]);
}

/** A `number` cannot hold a signalling NaN, so a scalar function only ever sees the quiet one. */
function asNumbers(cases: Cases): Cases {
  const { oracle } = cases;
  if (!oracle.channels.some(({ type, bits }) => type === "float" && bits === 32)) return cases;
  return casesFromValues(
    oracle,
    rowsOf(
      cases.values.map((word) => (isNan(word) ? word | 0x400000 : word)),
      oracle.holders.length,
    ),
  );
}

export function checkSingle(module: Module, packing: readonly Cases[], unpacking: Cases): void {
  const { words, holders, kind } = unpacking.oracle;
  packing.map(asNumbers).forEach((cases, index) => {
    const pack = module.pack[index] as (...args: unknown[]) => number;
    // Doubles, so that a negative result cannot pass for an unsigned one.
    const results = new Float64Array(cases.packed.length);
    const actual = new Uint32Array(cases.packed.length);
    rowsOf(typedValues(cases), holders.length).forEach((row, block) => {
      if (words === 1) actual[block] = results[block] = pack(...row);
      else pack(...row, actual, block * words);
    });
    expectBits(pack.name, cases, actual);
    if (words === 1)
      expect(results.findIndex((result, block) => result !== actual[block])).toBe(-1);
  });

  const unpack = module.unpack as (...args: unknown[]) => Values;
  const out = new ARRAYS[kind](unpacking.values.length);
  rowsOf(unpacking.packed, words).forEach((row, block) =>
    unpack(words === 1 ? row[0] : row, out, block * holders.length),
  );
  expectBits(unpack.name, unpacking, new Uint32Array(out.buffer));
}

export interface Packing {
  readonly cases: Cases;
  readonly rounding?: Rounding;
}

/** Runs the public bulk function on the first `count` cases, and counts the blocks left to the loop. */
function runBulk(
  module: Module,
  kernel: Kernel,
  { cases, rounding }: Packing,
  count: number,
): number {
  const { oracle, packing } = cases;
  const part = {
    ...cases,
    count,
    values: cases.values.slice(0, count * oracle.holders.length),
    packed: cases.packed.slice(0, count * oracle.words),
  };
  const loop = vi.spyOn(kernel, "loop");
  try {
    const result = packing
      ? module.packArray(typedValues(part), { rounding })
      : module.unpackArray(tightBytes(part));
    expect(result).toBeInstanceOf(packing ? Uint8Array : ARRAYS[oracle.kind]);
    const what = `${packing ? `pack ${rounding ?? "by default"}` : "unpack"}, ${count} blocks`;
    expectBits(
      what,
      part,
      packing ? paddedWords(oracle, result as Uint8Array) : new Uint32Array(result.buffer),
    );
    return loop.mock.calls.reduce((total, args) => total + (args.at(-1) as unknown as number), 0);
  } finally {
    loop.mockRestore();
  }
}

export function checkBulk(
  module: Module,
  packing: readonly Packing[],
  unpacking: Cases,
  fast: boolean,
): void {
  const { packers, unpacker } = module.kernels;
  [...packing, { cases: unpacking }].forEach((each, index) => {
    const kernel = packers[index] ?? unpacker;
    // Every remainder of the vector width, and then everything.
    for (const count of [128, 129, 130, 131, 135, 143, each.cases.count]) {
      const run = (): number => runBulk(module, kernel, each, count);
      if (fast) expect(run(), "blocks left to the plain loop").toBeLessThan(16);
      else
        expect(withoutFastPaths(module.kernels, run), "blocks through the plain loop").toBe(count);
    }
  });
}
