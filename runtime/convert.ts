import { inputBytes, outputBytes, viewAs } from "./arrays.js";
import { choosePacker, portOf } from "./bulk.js";
import { picksFor, type Side } from "./channels.js";
import { flag, refuse } from "./errors.js";
import { layoutOfBytes } from "./extent.js";
import type { Kernels, Port } from "./kernel.js";
import {
  BYTE_LAYOUT_KEYS,
  checkHasRows,
  IMAGE_LAYOUT_KEYS,
  layoutFor,
  layoutInForce,
  rowStart,
} from "./layout.js";
import { checkOptions, signature } from "./options.js";
import { runPipeline, type Pipeline } from "./pipeline.js";
import { portSteps, selectSteps } from "./steps.js";
import { swapChainStep, swapChainViews, type Recolor } from "./swap-chain.js";
import { FAST_MINIMUM, packedEnd, STAGE_TEXELS, transfer } from "./transfer.js";
import type { ConvertOptions, PackedInput, PackedView, Unshared } from "./types.js";

const CONVERT = /* @__PURE__ */ signature(
  "convert",
  `into as output rounding swizzle swapChain ${IMAGE_LAYOUT_KEYS}`,
);
const OUTPUT = /* @__PURE__ */ signature("convert's output", BYTE_LAYOUT_KEYS);

/** A format with its kernels, and its sRGB or linear twin if that is here too. */
export interface Convertible extends Side, Kernels {
  twin?: Convertible | undefined;
}

/** Holds the values between the two kernels, where no pipeline joins them. */
let carrierBuffer: ArrayBuffer | undefined;

function pipelineOf(reader: Port, writer: Port, picks: string): Pipeline | undefined {
  const [reading, writing] = [portSteps(reader), portSteps(writer)];
  if (!reading || !writing || reader.shape.array !== writer.shape.array) return undefined;
  const selecting = selectSteps(reader.shape, reader.shape.slots, picks);
  return {
    input: packedEnd(reader),
    steps: [...reading, ...selecting, ...writing],
    output: packedEnd(writer),
  };
}

/** Unpacks and packs piece by piece, so that the values never leave the cache. */
function convertByValues(
  reader: Port,
  from: number,
  writer: Port,
  to: number,
  count: number,
  picks: string,
  recolor?: Recolor,
): void {
  const { slots, array } = writer.shape;
  const carrier = new (array as Float32ArrayConstructor)(
    (carrierBuffer ??= new ArrayBuffer(STAGE_TEXELS * 16)),
  );
  for (let x = 0; x < count; x += STAGE_TEXELS) {
    const texels = Math.min(STAGE_TEXELS, count - x);
    transfer(reader, from + (x / reader.shape.texels) * reader.stride, carrier, 0, picks, texels);
    recolor?.(carrier, texels);
    transfer(writer, to + (x / writer.shape.texels) * writer.stride, carrier, 0, slots, texels);
  }
}

function checkConvertOptions(
  source: Convertible,
  target: Convertible,
  options: ConvertOptions<PackedView>,
): void {
  const inForce = {
    components: [source.shape.slots.length],
    rounding: target.packers[0]!.roundings!,
  };
  checkOptions(source.shape, CONVERT, options, () => ({
    ...layoutInForce(source.shape, options, options),
    ...inForce,
  }));
  const { output } = options;
  if (output === undefined || output === null) return;
  checkOptions(target.shape, OUTPUT, output, () => ({
    ...layoutInForce(target.shape, output, options),
    components: [target.shape.slots.length],
    rounding: choosePacker(target.shape, target.packers, options.rounding).roundings!,
  }));
  checkHasRows(target.shape, output, options);
}

export function convertArray<View extends PackedView>(
  source: Convertible,
  target: Convertible,
  input: PackedInput,
  options: ConvertOptions<View> = {},
): Unshared<View> {
  checkConvertOptions(source, target, options);
  const picks = picksFor(source, target, options.swizzle);
  const swapChain = flag(source.shape, "swapChain", options.swapChain);
  if (swapChain) [source, target] = swapChainViews(source, target, picks);
  const recolor = swapChain ? swapChainStep(source, target, picks, options.rounding) : undefined;
  const packer = choosePacker(target.shape, target.packers, options.rounding);
  const bytes = inputBytes(source.shape, input);
  const from = layoutOfBytes(source.shape, options, bytes.length);
  const to = layoutFor(target.shape, options.output ?? {}, from);
  if (
    from.width % target.shape.texels !== 0 &&
    (options.width ?? options.count ?? undefined) === undefined
  ) {
    refuse(
      target.shape,
      `the texel count must be a multiple of ${target.shape.texels}, got ${from.width}`,
    );
  }
  const output = outputBytes(target.shape, options.into, to, bytes);
  const result = viewAs(target.shape, output, options.as);

  const reader = portOf(source.shape, source.unpacker, false, bytes, from);
  const writer = portOf(target.shape, packer, true, output, to);
  const joined = from.seamless && to.seamless;
  const rows = joined ? 1 : from.height * from.depth;
  const width = joined ? from.width * from.height * from.depth : from.width;
  const pipeline =
    width >= FAST_MINIMUM && !recolor ? pipelineOf(reader, writer, picks) : undefined;
  for (let row = 0; row < rows && width > 0; row++) {
    const [start, end] = [rowStart(from, row), rowStart(to, row)];
    const done = pipeline ? runPipeline(pipeline, start, end, width) : 0;
    if (done === width) continue;
    const [read, written] = [
      (done / source.shape.texels) * from.stride,
      (done / target.shape.texels) * to.stride,
    ];
    convertByValues(reader, start + read, writer, end + written, width - done, picks, recolor);
  }
  return result as Unshared<View>;
}
