import {
  checkInto,
  checkValues,
  classOf,
  inputBytes,
  outputBytes,
  wrongType,
  wrongValue,
} from "./arrays.js";
import type { Kernel, Port, Shape } from "./kernel.js";
import { checkMultiple, layoutFor, layoutIn, type Layout } from "./layout.js";
import { transfer } from "./transfer.js";
import type {
  PackedInput,
  PackOptions,
  Rounding,
  UnpackOptions,
  Unshared,
  ValueArray,
} from "./types.js";

export function choosePacker(
  shape: Shape,
  packers: readonly Kernel[],
  rounding?: Rounding,
): Kernel {
  return (
    packers.find((each) => rounding === undefined || each.roundings!.includes(rounding)) ??
    wrongValue(
      shape,
      "rounding",
      packers.flatMap((each) => each.roundings).join(" or ") || "omitted",
      rounding,
    )
  );
}

/** The channels of the caller's values. */
function slotsFor(shape: Shape, components: number = shape.slots.length): string {
  const slots = components === shape.slots.length ? shape.slots : "rgba".slice(0, components);
  return slots && slots.length === components
    ? slots
    : wrongValue(shape, "components", "1 to 4", components);
}

function transferRows(
  port: Port,
  { width, rows, offset, pitch }: Layout,
  values: ArrayLike<number>,
  slots: string,
): void {
  for (let row = 0; row < rows; row++) {
    transfer(port, offset + row * pitch, values, row * width * slots.length, slots, width);
  }
}

export function packArray(
  shape: Shape,
  packers: readonly Kernel[],
  values: ArrayLike<number>,
  options: PackOptions = {},
): Unshared<Uint8Array> {
  const kernel = choosePacker(shape, packers, options.rounding);
  const slots = slotsFor(shape, options.components);
  checkValues(shape, values);
  checkMultiple(shape, "values.length", values.length, slots.length);
  const layout = layoutFor(shape, options, values.length / slots.length);
  const bytes = outputBytes(shape, options.into, layout, values);
  transferRows(
    { shape, kernel, packing: true, bytes, stride: layout.stride },
    layout,
    values,
    slots,
  );
  return bytes as Unshared<Uint8Array>;
}

export function unpackArray<Values extends ValueArray>(
  shape: Shape,
  kernel: Kernel,
  input: PackedInput,
  options: UnpackOptions<Values> = {},
): Unshared<Values> {
  const slots = slotsFor(shape, options.components);
  const bytes = inputBytes(shape, input);
  const layout = layoutIn(shape, options, bytes.length);
  const length = layout.width * layout.rows * slots.length;
  const { into: values = new shape.array(length) } = options;
  if (values?.constructor !== shape.array && classOf(values) !== shape.array.name)
    wrongType(shape, "into", shape.array.name, values);
  checkInto(shape, values, length, 4, bytes);
  transferRows(
    { shape, kernel, packing: false, bytes, stride: layout.stride },
    layout,
    values,
    slots,
  );
  return values as Unshared<Values>;
}
