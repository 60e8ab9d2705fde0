// How many texels a call takes: what its options say, and for the rest what its input holds.
import type { ImageLayout } from "../types.js";
import { refuse, wholeNumber } from "./errors.js";
import {
  checkHasRows,
  layoutFor,
  offsetOf,
  pitchOf,
  strideOf,
  type Block,
  type Extent,
  type Layout,
} from "./layout.js";

function divide(block: Block, what: string, total: number, unit: number): number {
  if (total === 0) return 0;
  return total % unit === 0
    ? total / unit
    : refuse(block, `${what} must be a multiple of ${unit}, got ${total}`);
}

/** The extent. `texelsOf` counts the input's texels, in whole rows of a width or else in blocks. */
function extentOf(
  block: Block,
  options: ImageLayout,
  texelsOf: (width: number | undefined) => number,
): Extent {
  checkHasRows(block, options, options);
  const width = wholeNumber(block, "width", options.width, 1);
  const height = wholeNumber(block, "height", options.height, 0);
  const count = wholeNumber(block, "count", options.count, 0);
  // A GPUTexture, or its size, can be spread into the options.
  const layers = options.depth ?? (options as { depthOrArrayLayers?: number }).depthOrArrayLayers;
  const depth = wholeNumber(block, "depth", layers, 0);

  if (height !== undefined) {
    const rows = height * (depth ?? 1);
    if (width !== undefined && count !== undefined && count !== width * rows) {
      refuse(
        block,
        `count is ${count}, but width, height and depth make ${width * rows} texels; leave it out`,
      );
    }
    return {
      width: width ?? divide(block, "the texel count", count ?? texelsOf(width), rows),
      height,
      depth: depth ?? 1,
    };
  }
  const texels = count ?? texelsOf(width);
  if (width === undefined) return { width: texels, height: 1, depth: 1 };
  const rows = divide(block, "the texel count", texels, width);
  const images =
    depth ?? (rows > (options.rowsPerImage || rows) ? rows / options.rowsPerImage! : 1);
  if (!Number.isInteger(images) || !Number.isInteger(rows && rows / images)) {
    refuse(block, `${rows} rows do not make whole images; give height and depth`);
  }
  return { width, height: rows && rows / images, depth: images };
}

/** The layout for packing values of so many texels. Only `count` may leave some of them out. */
export function layoutOfValues(block: Block, options: ImageLayout, texels: number): Layout {
  const extent = extentOf(block, options, (width) =>
    width === undefined
      ? divide(block, "the texel count", texels, block.texels) * block.texels
      : texels,
  );
  const wanted = extent.width * extent.height * extent.depth;
  if (wanted > texels || (wanted < texels && (options.count ?? undefined) === undefined)) {
    refuse(block, `the options describe ${wanted} texels, but there are values for ${texels}`);
  }
  return layoutFor(block, options, extent);
}

/** How many texels so many bytes hold. They repeat by rows, or with no width by blocks. */
export function texelsIn(
  block: Block,
  options: ImageLayout,
  byteLength: number,
  width: number | undefined,
): number {
  const unit = width ?? block.texels;
  const offset = offsetOf(block, options);
  const stride = strideOf(block, options);
  const span = width === undefined ? stride : Math.ceil(width / block.texels) * stride;
  const pitch = pitchOf(block, options, span, stride);
  const count = byteLength && Math.max(Math.ceil((byteLength - offset) / pitch), 1);
  // Only the last may lack its padding.
  const needed = offset + (count - 1) * pitch + span - stride + block.bytes;
  if (count && byteLength < needed)
    refuse(
      block,
      `the ${byteLength} bytes end inside a ${width ? "row" : "texel"}, which needs ${needed}`,
    );
  return count * unit;
}

/** The layout for reading from so many bytes. */
export function layoutOfBytes(block: Block, options: ImageLayout, byteLength: number): Layout {
  const extent = extentOf(block, options, (width) => texelsIn(block, options, byteLength, width));
  const layout = layoutFor(block, options, extent);
  if (layout.length > byteLength) {
    const sizeIsKnown = options.height ?? options.count ?? undefined;
    const remedy =
      sizeIsKnown === undefined ? "; give height, since rowsPerImage may count padding" : "";
    refuse(
      block,
      `the options describe ${layout.length} bytes, but there are ${byteLength}${remedy}`,
    );
  }
  return layout;
}
