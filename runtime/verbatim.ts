import type { FastPath } from "./kernel.js";

/** The fast path of a format whose bytes are its values' own. */
export const copyBytes: FastPath = ({ shape, packing, bytes }, at, values, index, count) => {
  const raw = new Uint8Array(values.buffer, values.byteOffset + index * 4, count * shape.bytes);
  if (packing) bytes.set(raw, at);
  else raw.set(bytes.subarray(at, at + raw.length));
  return count;
};
