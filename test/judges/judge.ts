import { getFormat, type FormatInfo } from "../../generated/ts/index.js";
import type { Backend } from "../backends/backend.js";

/** Images are this many texels each way, which makes every row a multiple of WebGPU's 256 bytes. */
export const WIDTH = 256;
export const HEIGHT = 16;
export const TEXELS = WIDTH * HEIGHT;

/** The format of four 32-bit channels that holds this one's values. */
export function wide({ kind }: FormatInfo): FormatInfo {
  return getFormat(
    ({ float: "rgba32float", uint: "rgba32uint", sint: "rgba32sint" } as const)[kind],
  );
}

/** A driver's own format conversions. Each gives undefined for a format that it cannot use that way. */
export interface Judge extends Backend {
  /** Four words for each texel, through a texture load. */
  load(format: FormatInfo, bytes: Uint8Array): Promise<Uint32Array | undefined>;
  /** Draws a point for each vertex, whose attribute goes to the target as it is, and returns the target's bytes. */
  draw(from: FormatInfo, vertices: Uint8Array, to: FormatInfo): Promise<Uint8Array | undefined>;
}
