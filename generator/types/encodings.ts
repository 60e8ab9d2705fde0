// The encodings of directions and rotations, which turn several values into several codes at once.
import { z } from "zod";
import type { Rounding } from "../../runtime/types.js";
import { floatBits, mask } from "../numbers.js";
import { PLAIN_CODEC, roundingFlags, type Codec } from "./numeric-type.js";

export interface Encoding {
  readonly name: string;
  readonly widest: number;
  readonly components: readonly string[];
  /** The widths of its codes, lowest first, for codes of so many bits. */
  widths(bits: number): number[];
  codec(bits: number, signed: boolean, rounding: Rounding): Codec;
}

/** What both encodings share. Each code stands for an odd or a whole number from -max to max. */
function baseOf(
  bits: number,
  signed: boolean,
  rounding: Rounding,
): Pick<Codec, "flags" | "signExtended" | "hasFastPath"> & { max: number; step: number } {
  const max = mask(signed ? bits - 1 : bits);
  return {
    max,
    step: (signed ? 1 : 2) / max,
    flags: { ...roundingFlags(rounding), signed },
    signExtended: signed,
    hasFastPath: rounding !== "toward-zero" && max > 1,
  };
}

/** The angle in degrees that so many steps span, and the worst error, which is less when rounding. */
function angles(
  step: number,
  spanned: number,
  worst: number,
  rounding: Rounding,
): Codec["precision"] {
  const degrees = (radians: number): number => Math.min((radians * 180) / Math.PI, 180);
  return {
    unit: "degrees",
    step: degrees(step * spanned),
    error: degrees(step * worst * (rounding === "toward-zero" ? 2 : 1)),
  };
}

const octahedral: Encoding = {
  name: "octahedral",
  widest: 16,
  components: [..."xyz"],
  widths: (bits) => [bits, bits],
  codec(bits, signed, rounding) {
    const { max, step, ...base } = baseOf(bits, signed, rounding);
    return {
      ...PLAIN_CODEC,
      ...base,
      partial: "octahedral",
      label: `Octahedral${bits}`,
      meaning: `${signed ? "snorm" : "unorm"} ${bits} octahedral`,
      constants: {
        max,
        mask: mask(bits),
        middle: max / 2,
        middleRounded: max / 2 + 0.5,
        halves: signed ? 2 * max : max,
        // Fills a word with the largest squared length.
        lift: Math.clz32(max * max),
      },
      // Steps are longest at the middle of a face, which is 1 / √3 from the centre.
      precision: angles(step, Math.sqrt(6), Math.sqrt(4.5), rounding),
    };
  },
};

/** floor(√value). */
function squareRoot(value: bigint): bigint {
  let root = value;
  for (let next = (root + 1n) / 2n; next < root; next = (root + value / root) / 2n) root = next;
  return root;
}

/** 2^shift / (√2 * halves), the size of half a code, as 30 whole bits and 16 of a fraction. */
export function halfCodeOf(halves: number): { shift: number; whole: number; fraction: number } {
  const shift = 30 + Math.floor(Math.log2(Math.SQRT2 * halves));
  const size = squareRoot((1n << BigInt(2 * (shift + 16))) / BigInt(2 * halves * halves));
  return { shift, whole: Number(size >> 16n), fraction: Number(size & 0xffffn) };
}

const smallestThree: Encoding = {
  name: "smallest-three",
  widest: 15,
  components: [..."xyzw"],
  widths: (bits) => [bits, bits, bits, 2],
  codec(bits, signed, rounding) {
    const { max, step, ...base } = baseOf(bits, signed, rounding);
    const halves = signed ? 2 * max : max;
    const { shift, whole, fraction } = halfCodeOf(halves);
    const lift = Math.clz32(2 * max * max);
    return {
      ...PLAIN_CODEC,
      ...base,
      partial: "smallest-three",
      label: `SmallestThree${bits}`,
      meaning: `${signed ? "snorm" : "unorm"} ${bits} smallest-three`,
      constants: {
        max,
        mask: mask(bits),
        halves,
        quarters: 2 * halves,
        halvesPerUnit: Math.SQRT2 * halves,
        // A quarter of the first boundary. All that is smaller rounds as this does.
        smallestBits: floatBits(0.25 / (Math.SQRT2 * halves)),
        fixedShift: shift,
        unitExponent: 150 - shift,
        halfCodeWhole: whole,
        halfCodeFraction: fraction,
        // The squared length of a unit quaternion, in codes.
        unitSquare: 2 * max * max,
        lift,
        liftedSquare: 2 * max * max * 2 ** lift,
        inverseLength: Math.SQRT1_2 / max,
        codesPerUnit: Math.SQRT2 / step,
        unitsPerCode: step * Math.SQRT1_2,
      },
      // The missing component follows the others most where all four are a half.
      precision: angles(step, 2, Math.sqrt(6), rounding),
    };
  },
};

export const ENCODINGS: ReadonlyMap<string, Encoding> = new Map(
  [octahedral, smallestThree].map((each) => [each.name, each]),
);

export const encodingKey = z
  .enum([...ENCODINGS.keys()])
  .optional()
  .describe(
    "Stores a direction (x, y, z) in two codes, or a unit quaternion (x, y, z, w) in three and an index.",
  );
