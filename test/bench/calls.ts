import { GCProfiler } from "node:v8";
import {
  pack,
  packR16G16B16A16Float,
  packR8G8B8A8Unorm,
  unpack,
  unpackR8G8B8A8Unorm,
} from "../../generated/ts/index.js";
import { packSplat, unpackSplat } from "../../generated/examples/ts/index.js";
import { imageOf } from "./data.js";
import { repeated, report, show, SIDE, speedOver, TEXELS, time } from "./measure.js";
import { packRgba8, unpackRgba8 } from "./plain-loops.js";

const CALLS = 2_000_000;

function benchSingle(): void {
  const { values } = imageOf("rgba8unorm", "[0, 1]", 1024).ordinary;
  const [words, out] = [new Uint32Array(1024), new Float32Array(4)];
  const [splat, splatWords] = [unpackSplat(new Uint32Array(4)), new Uint32Array(values.buffer)];
  const loops = {
    packSplat(): void {
      for (let i = 0; i < CALLS; i++) packSplat(splat, words, i & 1020);
    },
    unpackSplat(): void {
      for (let i = 0; i < CALLS; i++) unpackSplat(splatWords, splat, i & 1020);
    },
    packR8G8B8A8Unorm(): void {
      for (let i = 0; i < CALLS; i++)
        words[i & 1023] = packR8G8B8A8Unorm(values[i & 1023], values[i & 511], values[i & 255], 1);
    },
    unpackR8G8B8A8Unorm(): void {
      for (let i = 0; i < CALLS; i++) unpackR8G8B8A8Unorm(words[i & 1023], out);
    },
    packR16G16B16A16Float(): void {
      for (let i = 0; i < CALLS; i++)
        packR16G16B16A16Float(
          values[i & 1023],
          values[i & 511],
          values[i & 255],
          1,
          words,
          i & 1022,
        );
    },
  };
  const rows = Object.entries(loops).map(([name, loop]) => {
    const { median } = time(loop);
    const profiler = new GCProfiler();
    const before = process.memoryUsage().heapUsed;
    profiler.start();
    loop();
    const collections = profiler.stop().statistics.length;
    const bytes = (process.memoryUsage().heapUsed - before) / CALLS;
    return [
      name,
      ((median * 1e6) / CALLS).toFixed(1),
      collections > 0 ? `some: ${collections} collections` : bytes.toFixed(2),
    ];
  });
  report("Single texels and records", [["function", "ns a call", "heap bytes a call"], ...rows]);
}

function benchShort(): void {
  const { ordinary } = imageOf("rgba8unorm", "[0, 1]", 64);
  const [values, bytes] = [ordinary.values as Float32Array, ordinary.bytes];
  const repeat = (action: () => unknown): (() => void) => repeated(50_000, action);
  report("64 texels of rgba8unorm", [
    ["direction", "times the speed of a plain loop"],
    [
      "pack",
      show(
        speedOver(
          repeat(() => packRgba8(values, bytes)),
          repeat(() => pack("rgba8unorm", values, { into: bytes })),
        ),
      ),
    ],
    [
      "unpack",
      show(
        speedOver(
          repeat(() => unpackRgba8(bytes, values)),
          repeat(() => unpack("rgba8unorm", bytes, { into: values })),
        ),
      ),
    ],
  ]);
}

function benchLayouts(): void {
  const { ordinary, spare, copy } = imageOf("rgba8unorm", "[0, 1]");
  const layouts = {
    "rows padded by 256 bytes": { width: SIDE, bytesPerRow: SIDE * 4 + 256 },
    "vertices 20 bytes apart": { byteOffset: 12, byteStride: 20 },
  };
  const rows = Object.entries(layouts).map(([name, layout]) => {
    const into = pack("rgba8unorm", ordinary.values, layout);
    return [
      name,
      show(speedOver(copy, () => pack("rgba8unorm", ordinary.values, { ...layout, into }))),
      show(
        speedOver(copy, () =>
          unpack("rgba8unorm", into, { ...layout, into: spare as Float32Array }),
        ),
      ),
    ];
  });
  report("Layouts of rgba8unorm, as a share of the copy", [["layout", "pack", "unpack"], ...rows]);
}

function benchScaling(): void {
  const rows = ["rgba8unorm", "rgba16float"].map((format) => {
    // Both sizes are past the last-level cache, which would otherwise flatter the smaller.
    const [small, large] = [TEXELS, TEXELS * 10].map((texels) => {
      const values = new Float32Array(texels * 4).fill(0.3);
      const into = pack(format, values);
      return () => pack(format, values, { into });
    });
    return [format, show(speedOver(large, small), 1)];
  });
  report("Packing ten times the texels", [["format", "times as long"], ...rows]);
}

export function benchCalls(): void {
  benchSingle();
  benchShort();
  benchLayouts();
  benchScaling();
}
