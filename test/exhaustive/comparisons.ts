// The sweeps that are not of one format's steps.
import { readFileSync } from "node:fs";
import { choosingC, optimisedC } from "../backends/c.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { optimised } from "../backends/direct3d.js";
import { sweptRust } from "../backends/rust.js";
import { webgl } from "../backends/webgl.js";
import type { Field } from "../oracle/record.js";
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

type Progress = (done: number) => void;

const LLVMPIPE = DAWN_RUNNERS.at(-1)!;

/** The widest fields whose roots the shaders take in the short way, and a quaternion of each type. */
const NARROW_ROOTS: readonly Field[] = [
  { type: "unorm", bits: 12, encoding: "octahedral" },
  { type: "snorm", bits: 13, encoding: "octahedral" },
  { type: "unorm", bits: 12, encoding: "drop-last", count: 3 },
  { type: "snorm", bits: 13, encoding: "drop-last", count: 3 },
  { type: "unorm", bits: 8, encoding: "smallest-three" },
  { type: "snorm", bits: 8, encoding: "smallest-three" },
];

export const COMPARISONS: Readonly<Record<string, (progress: Progress) => Tally | Promise<Tally>>> =
  {
    "nearest-even halves against @petamoriken/float16": compareHalves,
    "C's arrays of halves against its single ones": compareHalfArrays,
    "every boundary of smallest-three, against the oracle": compareRotations,
    ...Object.fromEntries(
      ["snorm", "unorm"].map((type) => [
        `${type} octahedral 16, SIMD against WGSL, C and Rust`,
        (progress: Progress) =>
          compareDirections(
            { type, bits: 16, encoding: "octahedral" },
            [LLVMPIPE, choosingC, sweptRust],
            progress,
          ),
      ]),
    ),
    ...Object.fromEntries(
      NARROW_ROOTS.map((field) => [
        `${field.type} ${field.encoding} ${field.bits}, SIMD against every language`,
        (progress: Progress) =>
          compareDirections(
            field,
            [LLVMPIPE, webgl, optimised, optimisedC, choosingC, sweptRust],
            progress,
          ),
      ]),
    ),
  };
