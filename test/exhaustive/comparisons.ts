// The sweeps that are not of one format's steps.
import { readFileSync } from "node:fs";
import { optimisedC } from "../backends/c.js";
import { compareDirections } from "./directions.js";
import { compareHalves } from "./halves.js";
import { compareRotations } from "./rotations.js";
import type { Tally } from "./sweep.js";

/** The array functions use F16C where the processor has it, and the single ones never do. */
async function compareHalfArrays(): Promise<Tally> {
  const library = readFileSync(new URL("../../generated/c/r16_float.h", import.meta.url), "utf8");
  const passes = ["pack_r16_float", "pack_r16_float_nearest_even"].map((name) => ({
    threads: 2 ** 16,
    statements: [
      "static float values[65536]; static uint16_t codes[65536]; uint32_t wrong = 0;",
      "for (uint32_t n = 0; n < 65536; n++) values[n] = float_of(i << 16 | n);",
      `${name}_array(values, codes, 65536);`,
      `for (uint32_t n = 0; n < 65536; n++) wrong += (uint32_t)(codes[n] != ${name}(values[n]));`,
    ],
    words: ["wrong"],
  }));
  const counts = (await optimisedC.run({ library, passes, input: Uint32Array.of(0) })).flatMap(
    (each) => [...each],
  );
  const first = counts.findIndex(Boolean);
  return {
    checked: counts.length * 2 ** 16,
    mismatches: counts.reduce((a, b) => a + b),
    example: first < 0 ? undefined : (first << 16) >>> 0,
  };
}

export const COMPARISONS: Readonly<
  Record<string, (progress: (done: number) => void) => Tally | Promise<Tally>>
> = {
  "nearest-even halves against @petamoriken/float16": compareHalves,
  "C's arrays of halves against its single ones": compareHalfArrays,
  "every boundary of smallest-three, against the oracle": compareRotations,
  "snorm octahedral 16, SIMD against WGSL": (progress) => compareDirections("snorm", progress),
  "unorm octahedral 16, SIMD against WGSL": (progress) => compareDirections("unorm", progress),
};
