import { rowStart } from "../core/layout.js";
import type { RecordRun } from "./kernels.js";

/** Some records that follow one another in a row: their bytes, and the index of the first. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly first: number;
  readonly count: number;
}

/** Where so many records lie, from the one at `first`. */
export function stretchesOf(
  { kernels, bytes, layout }: RecordRun,
  first: number,
  count: number,
): Stretch[] {
  const { stride, seamless } = layout;
  const end = first + count;
  const width = seamless ? end : layout.width;
  const stretches: Stretch[] = [];
  for (let index = first; index < end;) {
    const x = index % width;
    const records = Math.min(width - x, end - index);
    const start = rowStart(layout, (index - x) / width) + x * stride;
    const length = (records - 1) * stride + kernels.bytes;
    stretches.push({ bytes: bytes.subarray(start, start + length), first: index, count: records });
    index += records;
  }
  return stretches;
}
