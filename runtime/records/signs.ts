// Conversions work in two's complement, and some layouts store a sign bit and a magnitude.

/** For a code that has nothing above its bits. */
export function toSignMagnitude(code: number, bits: number): number {
  const sign = 1 << (bits - 1);
  return code & sign ? sign | (-code & (sign - 1)) : code;
}

/** For a code whose sign has been extended. */
export function fromSignMagnitude(code: number, bits: number): number {
  return code < 0 ? 0 - (code & ((1 << (bits - 1)) - 1)) : code;
}
