import { classOf } from "./arrays.js";
import { wordsOf } from "./bits.js";
import type { ValueArray } from "./types.js";

/** Kept apart from `copyNumbers` so that the engine only ever sees one type of array here. */
function copyWords(
  source: Int32Array,
  i: number,
  step: number,
  target: Int32Array,
  j: number,
  width: number,
  end: number,
): void {
  for (; j < end; i += step, j += width) target[j] = source[i];
}

function copyNumbers(
  source: ArrayLike<number>,
  i: number,
  step: number,
  target: ValueArray,
  j: number,
  width: number,
  end: number,
): void {
  const type = classOf(target);
  const low = type === "Uint32Array" ? 0 : type === "Int32Array" ? -0x80000000 : -Infinity;
  const high = low === -Infinity ? -low : low + 0xffffffff;
  for (; j < end; i += step, j += width) target[j] = Math.min(Math.max(source[i], low), high);
}

/** Copies texels between arrays that differ in type or channels, saturating integers. */
export function remap(
  source: ArrayLike<number>,
  from: number,
  sourceSlots: string,
  target: ValueArray,
  to: number,
  targetSlots: string,
  count: number,
): void {
  const width = targetSlots.length;
  const end = to + count * width;
  const words = wordsOf(target);
  const alike = classOf(source) === classOf(target);
  [...targetSlots].forEach((slot, channel) => {
    const place = sourceSlots.indexOf(slot);
    const j = to + channel;
    if (place < 0) {
      target[j] = slot === "a" ? 1 : 0;
      copyWords(words, j, 0, words, j, width, end);
    } else if (alike) {
      copyWords(
        wordsOf(source as ValueArray),
        from + place,
        sourceSlots.length,
        words,
        j,
        width,
        end,
      );
    } else {
      copyNumbers(source, from + place, sourceSlots.length, target, j, width, end);
    }
  });
}
