import { wrongValue } from "./arrays.js";
import type { Shape } from "./kernel.js";
import type { ImageLayout } from "./types.js";

/** Checked layout options, with their defaults filled in. */
export interface Layout {
  readonly width: number;
  readonly rows: number;
  readonly offset: number;
  readonly stride: number;
  readonly pitch: number;
  /** Up to the end of the last texel: the last row and the last vertex need no padding. */
  readonly length: number;
  /** For a new array, which has whole vertices so that other attributes fit in later. */
  readonly room: number;
}

export function wholeNumber(shape: Shape, what: string, value: number, min: number): number {
  if (Number.isSafeInteger(value) && value >= min) return value;
  return wrongValue(shape, what, `an integer of at least ${min}`, value);
}

export function checkMultiple(shape: Shape, what: string, value: number, unit: number): void {
  if (value % unit !== 0) wrongValue(shape, what, `a multiple of ${unit}`, value);
}

/** The layout of `texels` texels, in rows of `options.width` or else in a single row. */
export function layoutFor(shape: Shape, options: ImageLayout, texels: number): Layout {
  const { bytesPerRow } = options;
  const offset = wholeNumber(shape, "byteOffset", options.byteOffset ?? 0, 0);
  const stride = wholeNumber(shape, "byteStride", options.byteStride ?? shape.bytes, shape.bytes);
  let { width } = options;
  if (width === undefined) {
    if (bytesPerRow !== undefined)
      throw new RangeError(`${shape.name}: bytesPerRow needs width, to say where each row ends`);
    checkMultiple(shape, "the texel count", (width = texels), shape.texels);
  } else {
    wholeNumber(shape, "width", width, 1);
    checkMultiple(shape, "width", width, shape.splits ? 1 : shape.texels);
    checkMultiple(shape, "the texel count", texels, width);
  }
  const rows = texels && texels / width;
  const span = Math.ceil(width / shape.texels) * stride;
  const rowBytes = span - stride + shape.bytes;
  const pitch =
    bytesPerRow === undefined ? span : wholeNumber(shape, "bytesPerRow", bytesPerRow, rowBytes);
  const length = rows && offset + (rows - 1) * pitch + rowBytes;
  const room = rows && Math.max(length, (rows - 1) * pitch + span);
  return { width, rows, offset, stride, pitch, length, room };
}

/** The layout of the texels that `byteLength` packed bytes hold. */
export function layoutIn(shape: Shape, options: ImageLayout, byteLength: number): Layout {
  // The bytes repeat by rows, or with no width by blocks. Only the last may lack its padding.
  const unit = options.width ?? shape.texels;
  const { offset, pitch, length: first } = layoutFor(shape, options, unit);
  const count = byteLength && Math.max(Math.ceil((byteLength - offset) / pitch), 1);
  const needed = first + (count - 1) * pitch;
  if (count && byteLength < needed) {
    const what = options.width ? "row" : "texel";
    throw new RangeError(
      `${shape.name}: the ${byteLength} bytes end inside a ${what}, which needs ${needed}`,
    );
  }
  return layoutFor(shape, options, count * unit);
}
