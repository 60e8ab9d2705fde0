// The smallest three of a quaternion of any length, which can lie exactly on a boundary between codes.
import { floatBits, powerOfTwo } from "../core/bits.js";

const parts = /* @__PURE__ */ new Int32Array(4);

/** Squares are split here, so that each half times 31 bits is exact in a double. */
const HALF = 0x200000;

/**
 * Leaves the index in `codes`, and before it each other component in quarters of a code, made odd if
 * anything was cut off. Counting starts at the component `first`, and 1 / √2 is so many `halves` of a code.
 */
export function countQuarters(
  values: ArrayLike<number>,
  i: number,
  first: number,
  halves: number,
  codes: Int32Array,
): void {
  let largest = 0;
  for (let place = 0; place < 4; place++) largest = Math.max(largest, Math.abs(values[i + place]!));
  // Cut to 20 digits of the largest. Denormals count as zero, and so does all of a quaternion with NaN or infinity.
  const exponent = (floatBits(largest) >>> 23) & 0xff;
  const scale = exponent > 0 && exponent < 0xff ? powerOfTwo(146 - exponent) : NaN;
  let index = 0;
  let square = 0;
  for (let place = 0; place < 4; place++) {
    const x = values[i + ((first + place) & 3)]!;
    const part = (parts[place] = Math.abs(x) < 2 ** -126 ? 0 : (x * scale) | 0);
    if (Math.abs(part) > Math.abs(parts[index]!)) index = place;
    square += part * part;
  }
  // One that is zero has w's index.
  codes[3] = square > 0 ? index : 3 - first;
  const factor = 2 * halves * halves;
  const halvesPerPart = Math.sqrt(factor / (square || 1));
  const high = Math.floor(square / HALF);
  for (let place = 0; place < 3; place++) {
    const part = parts[place < index ? place : place + 1]! * Math.sign(parts[index]!);
    // The estimate is less than 1 off, and the sign of part² * factor - estimate² * square says on which side.
    const estimate = Math.round(Math.abs(part) * halvesPerPart);
    const weight = estimate * estimate;
    const ownHigh = Math.floor((part * part) / HALF);
    const lows = (part * part - ownHigh * HALF) * factor - (square - high * HALF) * weight;
    const side = Math.sign((ownHigh * factor - high * weight) * HALF + lows);
    codes[place] = (2 * estimate + side) * Math.sign(part);
  }
}
