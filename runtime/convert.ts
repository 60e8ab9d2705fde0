import { heapOf } from "./allocate.js";
import { sharedArena } from "./arena.js";
import { inputBytes, outputBytes } from "./arrays.js";
import { choosePacker } from "./bulk.js";
import type { Kernels, Port, Shape } from "./kernel.js";
import { layoutFor, layoutIn, type Layout } from "./layout.js";
import { STAGE_BYTES, STAGE_TEXELS } from "./memory-map.js";
import type { Recolor } from "./swap-chain.js";
import { transfer } from "./transfer.js";
import type { ConvertOptions, PackedInput, Unshared } from "./types.js";
import { gatherVertices } from "./vertices.js";

/** Holds the values between the two kernels, where SIMD reaches them without a copy. */
let carrierMemory: [ArrayBuffer, number] | undefined;

function byteAt(shape: Shape, layout: Layout, row: number, x: number): number {
  return layout.offset + row * layout.pitch + (x / shape.texels) * layout.stride;
}

/** Unpacks and packs piece by piece, so that the values never leave the cache. */
export function convertArray(
  source: Kernels,
  target: Kernels,
  input: PackedInput,
  options: ConvertOptions,
  recolor?: Recolor,
): Unshared<Uint8Array> {
  const packer = choosePacker(target.shape, target.packers, options.rounding);
  const bytes = inputBytes(source.shape, input);
  const from = layoutIn(source.shape, options, bytes.length);
  const { width, rows } = from;
  const to = layoutFor(target.shape, { ...options.output, width: options.width }, width * rows);
  const output = outputBytes(target.shape, options.into, to, bytes);

  const reader: Port = {
    shape: source.shape,
    kernel: source.unpacker,
    packing: false,
    bytes,
    stride: from.stride,
    spaced: gatherVertices,
  };
  const writer: Port = {
    shape: target.shape,
    kernel: packer,
    packing: true,
    bytes: output,
    stride: to.stride,
    spaced: gatherVertices,
  };
  const { slots, array } = target.shape;
  carrierMemory ??= heapOf(sharedArena(), STAGE_BYTES);
  const carrier = new (array as Float32ArrayConstructor)(...carrierMemory, STAGE_TEXELS * 4);
  for (let row = 0; row < rows; row++) {
    for (let x = 0; x < width; x += STAGE_TEXELS) {
      const count = Math.min(STAGE_TEXELS, width - x);
      transfer(reader, byteAt(source.shape, from, row, x), carrier, 0, slots, count);
      recolor?.(carrier, count);
      transfer(writer, byteAt(target.shape, to, row, x), carrier, 0, slots, count);
    }
  }
  return output as Unshared<Uint8Array>;
}
