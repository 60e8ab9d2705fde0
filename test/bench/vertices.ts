import { pack, unpack } from "../../generated/ts/index.js";
import { imageOf } from "./data.js";
import { report, show, speedOver, TEXELS } from "./measure.js";
import { BYTE_VALUES, saturate } from "./plain-loops.js";

const STRIDE = 20;

function packColors(values: Float32Array, words: Int32Array): void {
  for (let i = 0, at = 3; i < values.length; i += 4, at += STRIDE / 4) {
    words[at] =
      (saturate(values[i]) * 255 + 0.5) |
      ((saturate(values[i + 1]) * 255 + 0.5) << 8) |
      ((saturate(values[i + 2]) * 255 + 0.5) << 16) |
      ((saturate(values[i + 3]) * 255 + 0.5) << 24);
  }
}

function unpackColors(values: Float32Array, words: Int32Array): void {
  for (let i = 0, at = 3; i < values.length; i += 4, at += STRIDE / 4) {
    const word = words[at];
    values[i] = BYTE_VALUES[word & 0xff];
    values[i + 1] = BYTE_VALUES[(word >> 8) & 0xff];
    values[i + 2] = BYTE_VALUES[(word >> 16) & 0xff];
    values[i + 3] = BYTE_VALUES[word >>> 24];
  }
}

function packPositions(values: Float32Array, codes: Uint16Array, step: number): void {
  for (let i = 0, at = 0; i < values.length; i += 3, at += step) {
    codes[at] = saturate(values[i]) * 65535 + 0.5;
    codes[at + 1] = saturate(values[i + 1]) * 65535 + 0.5;
    codes[at + 2] = saturate(values[i + 2]) * 65535 + 0.5;
  }
}

function unpackPositions(values: Float32Array, codes: Uint16Array, step: number): void {
  for (let i = 0, at = 0; i < values.length; i += 3, at += step) {
    values[i] = codes[at] * (1 / 65535);
    values[i + 1] = codes[at + 1] * (1 / 65535);
    values[i + 2] = codes[at + 2] * (1 / 65535);
  }
}

export function benchVertices(): void {
  const cases = [
    {
      format: "unorm8x4",
      byteOffset: 12,
      byteStride: STRIDE,
      view: Int32Array,
      loops: [packColors, unpackColors],
    },
    ...[8, STRIDE].map((byteStride) => ({
      format: "R16G16B16_UNORM",
      byteOffset: 0,
      byteStride,
      view: Uint16Array,
      loops: [packPositions, unpackPositions],
    })),
  ];
  const rows = cases.map(({ format, byteOffset, byteStride, view, loops }) => {
    const { ordinary, spare } = imageOf(format, "[0, 1]");
    const bytes = new Uint8Array(TEXELS * byteStride).fill(1);
    const ours = [
      () => pack(format, ordinary.values, { byteOffset, byteStride, into: bytes }),
      () => unpack(format, bytes, { byteOffset, byteStride, into: spare }),
    ];
    const codes = new (view as Int32ArrayConstructor)(bytes.buffer);
    const theirs = [ordinary.values, spare].map(
      (values, index) => () => loops[index](values as Float32Array, codes as never, byteStride / 2),
    );
    return [
      format,
      `${byteStride}`,
      ...ours.map((action, index) => show(speedOver(theirs[index], action))),
    ];
  });
  report("Interleaved vertices: times the speed of a hand-written loop", [
    ["format", "stride", "pack", "unpack"],
    ...rows,
  ]);
}
