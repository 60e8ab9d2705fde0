// The best plain JavaScript that we know for each conversion. Each takes its arrays, and returns the loop to time.
import { convert } from "../../generated/ts/index.js";

export type Loop = (from: Uint8Array, to: Uint8Array) => () => void;

const words = ({ buffer }: Uint8Array): Int32Array => new Int32Array(buffer);
const halves = ({ buffer }: Uint8Array): Uint16Array => new Uint16Array(buffer);
const everyCode = (bits: number): Uint8Array | Uint16Array =>
  ((bits === 8 ? Uint8Array : Uint16Array) as Uint8ArrayConstructor).from(
    { length: 2 ** bits },
    (_, code) => code,
  );

function swapRedAndBlue(from: Int32Array, to: Int32Array): void {
  for (let i = 0; i < from.length; i++) {
    const word = from[i];
    to[i] = (word & 0xff00ff00) | ((word >> 16) & 0xff) | ((word & 0xff) << 16);
  }
}

function swapAndFill(from: Int32Array, to: Int32Array): void {
  for (let i = 0; i < from.length; i++) {
    const word = from[i];
    to[i] = 0xff000000 | (word & 0xff00) | ((word >> 16) & 0xff) | ((word & 0xff) << 16);
  }
}

function spreadRed(from: Int32Array, to: Int32Array): void {
  for (let i = 0, j = 0; i < from.length; i++, j += 4) {
    const word = from[i];
    to[j] = (word & 0xff) | 0xff000000;
    to[j + 1] = ((word >> 8) & 0xff) | 0xff000000;
    to[j + 2] = ((word >> 16) & 0xff) | 0xff000000;
    to[j + 3] = (word >>> 24) | 0xff000000;
  }
}

function spreadThree(from: Int32Array, to: Int32Array): void {
  for (let i = 0, j = 0; i < from.length; i += 3, j += 4) {
    const a = from[i],
      b = from[i + 1],
      c = from[i + 2];
    to[j] = a | 0xff000000;
    to[j + 1] = (a >>> 24) | (b << 8) | 0xff000000;
    to[j + 2] = (b >>> 16) | (c << 16) | 0xff000000;
    to[j + 3] = (c >>> 8) | 0xff000000;
  }
}

function lookUpTexels(from: Uint16Array, to: Int32Array, table: Int32Array): void {
  for (let i = 0; i < from.length; i++) to[i] = table[from[i]];
}

function lookUpHalves(
  from: Uint16Array,
  to: Int32Array,
  color: Uint8Array,
  alpha: Uint8Array,
): void {
  for (let i = 0, j = 0; j < to.length; i += 4, j++) {
    to[j] =
      color[from[i]] |
      (color[from[i + 1]] << 8) |
      (color[from[i + 2]] << 16) |
      (alpha[from[i + 3]] << 24);
  }
}

function lookUpBytes(
  from: Int32Array,
  to: Int32Array,
  color: Uint16Array,
  alpha: Uint16Array,
): void {
  for (let i = 0; i < from.length; i++) {
    const word = from[i];
    to[2 * i] = color[word & 0xff] | (color[(word >> 8) & 0xff] << 16);
    to[2 * i + 1] = color[(word >> 16) & 0xff] | (alpha[word >>> 24] << 16);
  }
}

const onWords =
  (loop: (from: Int32Array, to: Int32Array) => void): Loop =>
  (from, to) =>
    loop.bind(null, words(from), words(to));

export const CONVERT_LOOPS: readonly (readonly [from: string, to: string, loop: Loop])[] = [
  ["bgra8unorm", "rgba8unorm", onWords(swapRedAndBlue)],
  ["bgra8unorm-srgb", "rgba8unorm-srgb", onWords(swapRedAndBlue)],
  ["r8unorm", "rgba8unorm", onWords(spreadRed)],
  ["R8G8B8_UNORM", "rgba8unorm", onWords(spreadThree)],
  ["B8G8R8X8_UNORM", "rgba8unorm", onWords(swapAndFill)],
  [
    "B5G6R5_UNORM",
    "rgba8unorm",
    (from, to) =>
      lookUpTexels.bind(
        null,
        halves(from),
        words(to),
        words(convert("B5G6R5_UNORM", "rgba8unorm", everyCode(16))),
      ),
  ],
  [
    "rgba16float",
    "rgba8unorm-srgb",
    (from, to) =>
      lookUpHalves.bind(
        null,
        halves(from),
        words(to),
        convert("r16float", "R8_SRGB", everyCode(16)),
        convert("r16float", "r8unorm", everyCode(16)),
      ),
  ],
  [
    "rgba8unorm-srgb",
    "rgba16float",
    (from, to) =>
      lookUpBytes.bind(
        null,
        words(from),
        words(to),
        halves(convert("R8_SRGB", "r16float", everyCode(8))),
        halves(convert("r8unorm", "r16float", everyCode(8))),
      ),
  ],
];
