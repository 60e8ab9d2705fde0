import { expect } from "vitest";
import type { Vectors } from "./cases.js";

export function hexWords(words: ArrayLike<number>): string {
  return Array.from(words, (word) => `0x${word.toString(16).padStart(8, "0")}`).join(" ");
}

export function inputOf({ packing, values, packed }: Vectors): Uint32Array {
  return packing ? values : packed;
}

export function expectedOf({ packing, values, packed }: Vectors): Uint32Array {
  return packing ? packed : values;
}

/** Fails, showing the first few blocks, unless every bit is the oracle's. */
export function expectBits(what: string, cases: Vectors, actual: Uint32Array): void {
  const [input, expected] = [inputOf(cases), expectedOf(cases)];
  expect(cases.count, `${what}: cases`).toBeGreaterThan(0);
  expect(actual.length, `${what}: words returned`).toBe(expected.length);
  const wrong = new Set<number>();
  for (let i = 0; i < expected.length; i++) {
    if (actual[i] !== expected[i]) wrong.add(Math.floor((i * cases.count) / expected.length));
  }
  const examples = [...wrong].slice(0, 5).map((block) => {
    const [given, wanted, got] = [input, expected, actual].map((words) => {
      const size = words.length / cases.count;
      return hexWords(words.subarray(block * size, (block + 1) * size));
    });
    return `${given} gave ${got}, not ${wanted}`;
  });
  expect(examples, `${what}: ${wrong.size} of ${cases.count} cases differ from the oracle`).toEqual(
    [],
  );
}
