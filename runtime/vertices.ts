import type { FastPath } from "./kernel.js";
import { copyWords } from "./remap.js";

/** Vertices in one piece. Each word of the attribute takes a pass over them, in the cache. */
const PIECE = 2048;

/** Below this many the plain loop finishes before a piece is set up. */
const MINIMUM = 256;

/** The widest vertex in Direct3D and WebGPU. It keeps a piece's indices within 32 bits. */
const LARGEST_STRIDE = 2048;

let adjacent: Uint8Array | undefined;

/** Moves an attribute's words between interleaved vertices and a run that the kernel's fast path takes. */
export const gatherVertices: FastPath = (port, at, values, index, count) => {
  const { shape, kernel, packing, bytes, stride } = port;
  const size = shape.bytes;
  const aligned = ((bytes.byteOffset + at) | stride | size) % 4 === 0;
  if (!aligned || count < MINIMUM || stride > LARGEST_STRIDE) return 0;

  const run = (adjacent ??= new Uint8Array(PIECE * 16));
  const inner = { shape, kernel, packing, bytes: run, stride: size };
  const move = (start: number, blocks: number): void => {
    for (let byte = 0; byte < size; byte += 4) {
      const [spaced, packed] = [bytes.subarray(start + byte), run.subarray(byte)];
      if (packing) copyWords(packed, size / 4, spaced, stride / 4, blocks);
      else copyWords(spaced, stride / 4, packed, size / 4, blocks);
    }
  };
  count -= count % 16;
  for (let done = 0; done < count; done += PIECE) {
    const blocks = Math.min(PIECE, count - done);
    if (!packing) move(at + done * stride, blocks);
    if (!kernel.fast?.(inner, 0, values, index + done * shape.values, blocks)) return done;
    if (packing) move(at + done * stride, blocks);
  }
  return count;
};
