import type { Shape } from "./kernel.js";
import type { PackedInput } from "./types.js";

/** A typed array's or a buffer's class, which unlike `instanceof` holds across realms. */
export function classOf(value: unknown): string {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] ?? typeof value;
}

export function wrongType(shape: Shape, what: string, expected: string, actual: unknown): never {
  throw new TypeError(`${shape.name}: ${what} must be ${expected}, got ${classOf(actual)}`);
}

export function wrongValue(shape: Shape, what: string, expected: string, actual: unknown): never {
  throw new RangeError(`${shape.name}: ${what} must be ${expected}, got ${actual}`);
}

export function viewBytes(shape: Shape, what: string, view: unknown): Uint8Array {
  if (view instanceof Uint8Array) return view;
  if (!ArrayBuffer.isView(view)) return wrongType(shape, what, "a typed array", view);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function inputBytes(shape: Shape, input: PackedInput): Uint8Array {
  if (Array.isArray(input)) {
    const bad = input.findIndex((byte) => byte !== (byte & 0xff));
    if (bad >= 0) wrongValue(shape, `bytes[${bad}]`, "0 to 255", input[bad]);
    return Uint8Array.from(input);
  }
  const whole = !ArrayBuffer.isView(input) && classOf(input).endsWith("Buffer");
  return whole ? new Uint8Array(input as ArrayBuffer) : viewBytes(shape, "bytes", input);
}

export function checkValues(shape: Shape, values: ArrayLike<number>): void {
  if (typeof values?.length !== "number") wrongType(shape, "values", "an array", values);
  // The first element speaks for the whole of a typed array.
  const length = ArrayBuffer.isView(values) ? Math.min(values.length, 1) : values.length;
  for (let i = 0; i < length; i++) {
    if (typeof values[i] !== "number") wrongType(shape, `values[${i}]`, "a number", values[i]);
  }
}

/** Refuses an `into` that is too short, or whose first `length` elements overlap the input. */
export function checkInto(
  shape: Shape,
  into: Uint8Array | Float32Array | Uint32Array | Int32Array,
  length: number,
  input: unknown,
): void {
  const size = into.BYTES_PER_ELEMENT;
  if (into.length < length) {
    wrongValue(
      shape,
      "into",
      `at least ${length} ${size > 1 ? "values" : "bytes"} long`,
      into.length,
    );
  }
  if (
    ArrayBuffer.isView(input) &&
    input.buffer === into.buffer &&
    input.byteOffset < into.byteOffset + length * size &&
    into.byteOffset < input.byteOffset + input.byteLength
  ) {
    throw new RangeError(`${shape.name}: into overlaps the input; use separate memory`);
  }
}

/** The caller's `into` as bytes, or else a new array. */
export function outputBytes(
  shape: Shape,
  into: unknown,
  { length, allocation }: { length: number; allocation: number },
  input: unknown,
): Uint8Array {
  if (into === undefined) return new Uint8Array(allocation);
  const bytes = viewBytes(shape, "into", into);
  checkInto(shape, bytes, length, input);
  return bytes;
}
