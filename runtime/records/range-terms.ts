// The numbers that the kernels of a run-time range take in place of constants.
import { floatBits, floatFromBits, roundEven } from "../core/bits.js";
import type { Ends, RangeKernel } from "./kernels.js";

/** For each component: lo, hi, three that packing uses and two that unpacking does. The kernels have this order too. */
export const TERMS = 7;

/** A scalar field's end may be a plain number. */
export function endAt(ends: Ends["min"], index: number): number {
  return Math.fround(typeof ends === "number" ? ends : ends[index]!);
}

/** Puts a field's terms for one chunk into `terms`, from `start`. */
export function setTerms(
  terms: Float64Array,
  start: number,
  { steps, signed }: RangeKernel,
  { min, max }: Ends,
  chunk: number,
): void {
  for (let place = 0, at = start; place < steps.length; place++, at += TERMS) {
    const lo = endAt(min, chunk * steps.length + place);
    const hi = endAt(max, chunk * steps.length + place);
    // The ends become whole numbers of the larger one's last place, or of 2^-90 if that is more.
    const exponent = Math.max(floatBits(Math.max(Math.abs(lo), Math.abs(hi))) >>> 23, 60) - 150;
    const grid = floatFromBits((127 + exponent) << 23);
    const scale = floatFromBits((127 - exponent) << 23);
    const low = roundEven(lo * scale);
    const width = roundEven(hi * scale) - low;
    const count = steps[place]!;
    // Where code 0 lies, in steps of the grid, times the count of the codes' steps.
    const origin = count * (signed ? low + width / 2 : low);
    terms[at] = low * grid;
    terms[at + 1] = (low + width) * grid;
    terms[at + 2] = 2 * count * scale;
    terms[at + 3] = 2 * origin;
    terms[at + 4] = 2 * width || 1;
    terms[at + 5] = width * grid;
    terms[at + 6] = origin * grid;
  }
}
