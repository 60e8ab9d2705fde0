import type { ByteLayout, ImageLayout } from "../types.js";
import { flag, refuse, wholeNumber, type Named } from "./errors.js";
import type { InForce } from "./options.js";

/** What a layout needs to know of a format or a record: the size of a block, and its texels. */
export interface Block extends Named {
  readonly bytes: number;
  readonly texels: number;
}

export interface Extent {
  readonly width: number;
  /** Rows in each image. */
  readonly height: number;
  readonly depth: number;
}

/** Checked layout options, with their defaults filled in. */
export interface Layout extends Extent {
  readonly offset: number;
  readonly stride: number;
  readonly pitch: number;
  readonly rowsPerImage: number;
  readonly flipY: boolean;
  readonly bigEndian: boolean;
  /** The rows follow one another in order and with no gap, and so can be taken as one. */
  readonly seamless: boolean;
  /** Up to the end of the last texel: the last row and the last vertex need no padding. */
  readonly length: number;
  /** For a new array, which has whole vertices so that other attributes fit in later. */
  readonly room: number;
}

export const BYTE_LAYOUT_KEYS = "byteOffset byteStride bytesPerRow rowsPerImage flipY littleEndian";
export const IMAGE_LAYOUT_KEYS: string = `width height depth count ${BYTE_LAYOUT_KEYS}`;

export function layoutInForce(
  block: Block,
  options: ByteLayout,
  { width, height, depth, count }: ImageLayout,
): ReturnType<InForce> {
  const stride = options.byteStride ?? block.bytes;
  const span = Math.ceil(width! / block.texels) * stride;
  const pitch = options.bytesPerRow ?? span;
  return {
    byteOffset: [options.byteOffset ?? 0],
    // In OpenGL, 0 means that there are no gaps.
    byteStride: stride === block.bytes ? [stride, 0] : [stride],
    bytesPerRow: pitch === span ? [pitch, 0] : [pitch],
    rowsPerImage: [options.rowsPerImage ?? height],
    flipY: [options.flipY ?? false],
    littleEndian: [options.littleEndian ?? true],
    swapChain: [false],
    width: [width],
    height: [height],
    depth: [depth ?? 1],
    count: [count],
  };
}

export function offsetOf(block: Block, { byteOffset }: ByteLayout): number {
  return wholeNumber(block, "byteOffset", byteOffset, 0) ?? 0;
}

export function strideOf(block: Block, { byteStride }: ByteLayout): number {
  return wholeNumber(block, "byteStride", byteStride, block.bytes) ?? block.bytes;
}

/** For rows whose blocks span so many bytes, with the padding of the last. */
export function pitchOf(
  block: Block,
  { bytesPerRow }: ByteLayout,
  span: number,
  stride: number,
): number {
  return wholeNumber(block, "bytesPerRow", bytesPerRow, span - stride + block.bytes) ?? span;
}

/** Where the texels of an extent lie. */
export function layoutFor(
  block: Block,
  options: ByteLayout,
  { width, height, depth }: Extent,
): Layout {
  const offset = offsetOf(block, options);
  const stride = strideOf(block, options);
  const blocks = block.texels === 1 ? width : Math.ceil(width / block.texels);
  const span = blocks * stride;
  const rowBytes = span - stride + block.bytes;
  const pitch = pitchOf(block, options, span, stride);
  // With one image it has no effect, and WebGPU's callers often give 0.
  const given = wholeNumber(block, "rowsPerImage", options.rowsPerImage, depth > 1 ? height : 0);
  const rowsPerImage = depth > 1 ? (given ?? height) : height;
  const flipY = flag(block, "flipY", options.flipY) ?? false;
  const bigEndian = flag(block, "littleEndian", options.littleEndian) === false;
  const seamless =
    pitch === span && rowsPerImage === height && !flipY && blocks * block.texels === width;
  const lastRow = ((depth - 1) * rowsPerImage + height - 1) * pitch;
  const length = width * height * depth && offset + lastRow + rowBytes;
  const room = length && Math.max(length, lastRow + span);
  return {
    width,
    height,
    depth,
    offset,
    stride,
    pitch,
    rowsPerImage,
    flipY,
    bigEndian,
    seamless,
    length,
    room,
  };
}

/** So many blocks end to end, which is the layout of no options. */
export function oneRow({ bytes, texels }: Block, blocks: number): Layout {
  const length = blocks * bytes;
  return {
    width: blocks * texels,
    height: 1,
    depth: 1,
    offset: 0,
    stride: bytes,
    pitch: length,
    rowsPerImage: 1,
    flipY: false,
    bigEndian: false,
    seamless: true,
    length,
    room: length,
  };
}

/** Where a row starts. Rows are counted through all the images, in the order of their values. */
export function rowStart(
  { offset, pitch, height, rowsPerImage, flipY }: Layout,
  row: number,
): number {
  const image = row < height ? 0 : Math.floor(row / height);
  const y = row - image * height;
  return offset + (image * rowsPerImage + (flipY ? height - 1 - y : y)) * pitch;
}

/** Options that speak of rows need to know where one ends. */
export function checkHasRows(
  block: Block,
  options: ByteLayout,
  { width, height }: ImageLayout,
): void {
  if ((width ?? undefined) !== undefined) return;
  const hasPitch = (options.bytesPerRow ?? undefined) !== undefined;
  if (hasPitch || (options.flipY && (height ?? undefined) === undefined)) {
    refuse(block, `${hasPitch ? "bytesPerRow" : "flipY"} needs width, to say where each row ends`);
  }
}
