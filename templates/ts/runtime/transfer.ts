import { classOf } from "./arrays.js";
import { wordsOf } from "./bits.js";
import { runBlocks, type Port } from "./blocks.js";
import type { ValueArray } from "./types.js";

/** Texels in one staged piece: a multiple of every block size. */
export const STAGE_TEXELS = 1680;

let stageBuffer: ArrayBuffer | undefined;

/** Copies texels between arrays that differ in type or channels, saturating integers. */
function remap(
  source: ArrayLike<number>,
  from: number,
  sourceSlots: string,
  target: ValueArray,
  to: number,
  targetSlots: string,
  count: number,
): void {
  const type = classOf(target);
  const low = type === "Uint32Array" ? 0 : type === "Int32Array" ? -0x80000000 : -Infinity;
  const high = low === -Infinity ? Infinity : low + 0xffffffff;
  let one = 1;
  if (high === Infinity && classOf(source) === type) {
    [source, target, one] = [wordsOf(source as Float32Array), wordsOf(target), 0x3f800000];
  }
  const end = to + count * targetSlots.length;
  for (let channel = 0; channel < targetSlots.length; channel++) {
    const place = sourceSlots.indexOf(targetSlots[channel]);
    const fill = targetSlots[channel] === "a" ? one : 0;
    for (
      let i = from + place, j = to + channel;
      j < end;
      i += sourceSlots.length, j += targetSlots.length
    ) {
      const value = place < 0 ? fill : source[i];
      target[j] = value < low ? low : value > high ? high : value;
    }
  }
}

/** Converts `count` adjacent texels from byte `at`, to or from values of any type and channels. */
export function transfer(
  port: Port,
  at: number,
  values: ArrayLike<number>,
  index: number,
  slots: string,
  count: number,
): void {
  const { shape, packing, stride } = port;
  if (slots === shape.slots && count % shape.texels === 0 && classOf(values) === shape.array.name) {
    return runBlocks(port, at, values as ValueArray, index, count / shape.texels);
  }
  const stage = new (shape.array as Float32ArrayConstructor)(
    (stageBuffer ??= new ArrayBuffer(STAGE_TEXELS * 16)),
  );
  for (let done = 0; done < count; done += STAGE_TEXELS) {
    const texels = Math.min(STAGE_TEXELS, count - done);
    const blocks = Math.ceil(texels / shape.texels);
    const i = index + done * slots.length;
    if (packing) {
      remap(values, i, slots, stage, 0, shape.slots, texels);
      stage.fill(0, texels * shape.slots.length, blocks * shape.texels * shape.slots.length);
    }
    runBlocks(port, at + (done / shape.texels) * stride, stage, 0, blocks);
    if (!packing) remap(stage, 0, shape.slots, values as ValueArray, i, slots, texels);
  }
}
