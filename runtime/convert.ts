import { inputBytes, outputBytes } from "./arrays.js";
import { choosePacker } from "./bulk.js";
import type { Kernels, Port, Shape } from "./kernel.js";
import { layoutFor, layoutIn, type Layout } from "./layout.js";
import { runPipeline, type Pipeline } from "./pipeline.js";
import { portSteps, selectSteps } from "./steps.js";
import type { Recolor } from "./swap-chain.js";
import { FAST_MINIMUM, packedEnd, STAGE_TEXELS, transfer } from "./transfer.js";
import type { ConvertOptions, PackedInput, Unshared } from "./types.js";

/** Holds the values between the two kernels, where no pipeline joins them. */
let carrierBuffer: ArrayBuffer | undefined;

function pipelineOf(reader: Port, writer: Port): Pipeline | undefined {
  const [reading, writing] = [portSteps(reader), portSteps(writer)];
  if (!reading || !writing || reader.shape.array !== writer.shape.array) return undefined;
  const selecting = selectSteps(reader.shape, reader.shape.slots, writer.shape.slots);
  return {
    input: packedEnd(reader),
    steps: [...reading, ...selecting, ...writing],
    output: packedEnd(writer),
  };
}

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
  };
  const writer: Port = {
    shape: target.shape,
    kernel: packer,
    packing: true,
    bytes: output,
    stride: to.stride,
  };
  const { slots, array } = target.shape;
  carrierBuffer ??= new ArrayBuffer(STAGE_TEXELS * 16);
  const carrier = new (array as Float32ArrayConstructor)(carrierBuffer);
  const pipeline = width >= FAST_MINIMUM && !recolor ? pipelineOf(reader, writer) : undefined;
  for (let row = 0; row < rows; row++) {
    const done = pipeline
      ? runPipeline(
          pipeline,
          byteAt(source.shape, from, row, 0),
          byteAt(target.shape, to, row, 0),
          width,
        )
      : 0;
    for (let x = done; x < width; x += STAGE_TEXELS) {
      const count = Math.min(STAGE_TEXELS, width - x);
      transfer(reader, byteAt(source.shape, from, row, x), carrier, 0, slots, count);
      recolor?.(carrier, count);
      transfer(writer, byteAt(target.shape, to, row, x), carrier, 0, slots, count);
    }
  }
  return output as Unshared<Uint8Array>;
}
