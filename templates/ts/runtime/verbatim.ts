import { bytesAt } from "./arrays.js";
import type { FastPath } from "./kernel.js";

/** The fast path of a format whose bytes are its values' own. */
export const copyBytes: FastPath = ({ shape, packing, bytes }, at, values, index, count) => {
  const valuePart = bytesAt(values, index * 4, count * shape.bytes);
  const packedPart = bytesAt(bytes, at, count * shape.bytes);
  if (packing) packedPart.set(valuePart);
  else valuePart.set(packedPart);
  return count;
};
