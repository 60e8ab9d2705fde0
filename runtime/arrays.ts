import type { Shape } from "./kernel.js";
import type { PackedInput } from "./types.js";

/** A typed array's or a buffer's class, which unlike `instanceof` holds across realms. */
export function classOf(value: unknown): string {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] ?? typeof value;
}

export function wrongValue(
  shape: Shape,
  what: string,
  expected: string,
  actual: unknown,
  Kind: ErrorConstructor = RangeError,
): never {
  throw new Kind(`${shape.name}: ${what} must be ${expected}, got ${actual}`);
}

export function wrongType(shape: Shape, what: string, expected: string, actual: unknown): never {
  return wrongValue(shape, what, expected, classOf(actual), TypeError);
}

function viewBytes(shape: Shape, what: string, view: unknown): Uint8Array {
  if (view instanceof Uint8Array) return view;
  if (ArrayBuffer.isView(view))
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (classOf(view).endsWith("Buffer")) return new Uint8Array(view as ArrayBuffer);
  return wrongType(shape, what, "a typed array", view);
}

export function inputBytes(shape: Shape, input: PackedInput): Uint8Array {
  if (!Array.isArray(input)) return viewBytes(shape, "bytes", input);
  return Uint8Array.from(input, (byte, i) =>
    byte === (byte & 0xff) ? byte : wrongValue(shape, `bytes[${i}]`, "0 to 255", byte),
  );
}

export function checkValues(shape: Shape, values: ArrayLike<number>): void {
  if (typeof values?.length !== "number") wrongType(shape, "values", "an array", values);
  // The first element speaks for the whole of a typed array.
  const length = values.length && (ArrayBuffer.isView(values) ? 1 : values.length);
  for (let i = 0; i < length; i++) {
    if (typeof values[i] !== "number") wrongType(shape, `values[${i}]`, "a number", values[i]);
  }
}

/** Refuses an `into` that is too short, or whose first `length` elements of `size` bytes overlap the input. */
export function checkInto(
  shape: Shape,
  into: Uint8Array | Float32Array | Uint32Array | Int32Array,
  length: number,
  size: number,
  input: unknown,
): void {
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
    throw new RangeError(`${shape.name}: into overlaps the input; give it memory of its own`);
  }
}

/** The caller's `into` as bytes, or else a new array. */
export function outputBytes(
  shape: Shape,
  into: unknown,
  { length, room }: { length: number; room: number },
  input: unknown,
): Uint8Array {
  if (into === undefined) return new Uint8Array(room);
  const bytes = viewBytes(shape, "into", into);
  checkInto(shape, bytes, length, 1, input);
  return bytes;
}
