import { sharedArena } from "../core/arena.js";
import { inputBytes, outputBytes, viewAs } from "../core/arrays.js";
import { flag, refuse } from "../core/errors.js";
import { layoutOfBytes } from "../core/extent.js";
import type { Port } from "../core/kernel.js";
import {
  BYTE_LAYOUT_KEYS,
  checkHasRows,
  IMAGE_LAYOUT_KEYS,
  layoutFor,
  layoutInForce,
  rowStart,
  type Layout,
} from "../core/layout.js";
import { HEAP_START } from "../core/memory-map.js";
import { checkOptions, signature } from "../core/options.js";
import { movingSteps } from "../core/steps.js";
import { choosePacker, portOf } from "../formats/bulk.js";
import type { LinkedFormat } from "../formats/library.js";
import { runPiece, runPipeline, SHORT_PIECE, type Pipeline } from "../formats/pipeline.js";
import { FAST_MINIMUM, packedEnd } from "../formats/transfer.js";
import type { ConvertOptions, PackedInput, PackedView, Unshared } from "../types.js";
import { convertByValues, routeFor, travel, type Route } from "./routes.js";

const CONVERT = /* @__PURE__ */ signature(
  "convert",
  `into as output rounding swizzle swapChain ${IMAGE_LAYOUT_KEYS}`,
);
const OUTPUT = /* @__PURE__ */ signature("convert's output", BYTE_LAYOUT_KEYS);

function checkConvertOptions(
  source: LinkedFormat,
  target: LinkedFormat,
  options: ConvertOptions<PackedView>,
): void {
  checkOptions(source.shape, CONVERT, options, () => ({
    ...layoutInForce(source.shape, options, options),
    components: [source.shape.slots.length],
    rounding: target.packers[0]!.roundings!,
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

function pipelineOf({ steps }: Route, reader: Port, writer: Port): Pipeline | undefined {
  const [before, after] = [movingSteps(reader), movingSteps(writer)];
  if (!steps || !before || !after) return undefined;
  return {
    input: packedEnd(reader),
    steps: [...before, ...steps, ...after],
    output: packedEnd(writer),
  };
}

function copyRows(
  { buffer, byteOffset }: Uint8Array,
  from: Layout,
  output: Uint8Array,
  to: Layout,
  rows: number,
  length: number,
): void {
  const [readStep, writeStep] = [
    from.flipY ? -from.pitch : from.pitch,
    to.flipY ? -to.pitch : to.pitch,
  ];
  for (let first = 0; first < rows; first += from.height) {
    let [start, end] = [byteOffset + rowStart(from, first), rowStart(to, first)];
    for (
      let left = Math.min(from.height, rows);
      left > 0;
      left--, start += readStep, end += writeStep
    ) {
      output.set(new Uint8Array(buffer, start, length), end);
    }
  }
}

function convertRows(
  route: Route,
  input: Uint8Array,
  from: Layout,
  output: Uint8Array,
  to: Layout,
): void {
  const reader = portOf(route.source.shape, route.source.unpacker, false, input, from);
  const writer = portOf(route.target.shape, route.packer, true, output, to);
  const joined = from.seamless && to.seamless;
  const rows = joined ? 1 : from.height * from.depth;
  const width = joined ? from.width * from.height * from.depth : from.width;
  if (width === 0) return;
  travel(route, width * rows);
  const pipeline = pipelineOf(route, reader, writer);
  if (pipeline?.steps.length === 0 && width % reader.shape.texels === 0) {
    return copyRows(input, from, output, to, rows, (width / reader.shape.texels) * from.stride);
  }
  for (let row = 0; row < rows; row++) {
    const [start, end] = [rowStart(from, row), rowStart(to, row)];
    const done = pipeline && width >= FAST_MINIMUM ? runPipeline(pipeline, start, end, width) : 0;
    if (done === width) continue;
    const [read, written] = [
      (done / reader.shape.texels) * from.stride,
      (done / writer.shape.texels) * to.stride,
    ];
    convertByValues(route, reader, start + read, writer, end + written, width - done);
  }
}

/** A short run of whole texels with no options but `into`, for which working out layouts would be most of the cost. */
function convertShort(
  source: LinkedFormat,
  target: LinkedFormat,
  input: PackedInput,
  options: ConvertOptions<PackedView>,
): Uint8Array | undefined {
  if (
    !(input instanceof Uint8Array) ||
    options?.constructor !== Object ||
    input.byteOffset >= HEAP_START
  )
    return undefined;
  for (const key in options) if (key !== "into") return undefined;
  const [from, to] = [source.shape, target.shape];
  const count = input.length / from.bytes;
  if (
    from.texels * to.texels > 1 ||
    !Number.isInteger(count) ||
    count < FAST_MINIMUM ||
    count > SHORT_PIECE
  )
    return undefined;
  const route = routeFor(source, target, undefined, undefined, false);
  const [arena, length] = [sharedArena(), count * to.bytes];
  travel(route, count);
  if (!arena || !route.steps?.length) return undefined;
  const output = outputBytes(to, options.into, { length, room: length }, input);
  runPiece(arena, route.steps, input, output, length, count);
  return output;
}

export function convertArray<View extends PackedView>(
  source: LinkedFormat,
  target: LinkedFormat,
  input: PackedInput,
  options: ConvertOptions<View> = {},
): Unshared<View> {
  const short = convertShort(source, target, input, options);
  if (short) return short as Unshared<View>;
  checkConvertOptions(source, target, options);
  const swapChain = flag(source.shape, "swapChain", options.swapChain) ?? false;
  const route = routeFor(source, target, options.swizzle, options.rounding, swapChain);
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
  convertRows(route, bytes, from, output, to);
  return result as Unshared<View>;
}
