import { readFileSync } from "node:fs";
import { pack, unpack } from "../../generated/ts/index.js";
import { converting } from "./convert.js";
import { imageOf, type Image } from "./data.js";
import { geometricMean, report, show, TEXELS } from "./measure.js";
import { speedOverBest, startNative, timerOf, type Native, type Timer } from "./native.js";
import { differing, packedDiffering } from "./peers.js";

export const DIRECTIONS = ["pack", "unpack"] as const;
type Direction = (typeof DIRECTIONS)[number];

/** Each row meets whichever of these is quickest for it. */
export const GLM_FLAGS = ["", " -fno-trapping-math -fno-math-errno", " -ffast-math"].map(
  (more) => `-O3 -march=native${more}`,
);
export const MACHINE_FLAGS = "-O3 -mavx2 -mf16c -mfma";

export function loopOf(
  native: Native,
  direction: Direction,
  format: string,
  { ordinary: { values, bytes } }: Image,
  texels: number = TEXELS,
): Promise<Timer> {
  const [input, output] = direction === "pack" ? [values, bytes] : [bytes, values];
  return native.prepare(
    `${direction}:${format}`,
    input,
    output.byteLength,
    texels,
    TEXELS / texels,
  );
}

export async function loopsOf(
  natives: readonly Native[],
  direction: Direction,
  format: string,
  image: Image,
): Promise<Timer[]> {
  return Promise.all(natives.map((native) => loopOf(native, direction, format, image)));
}

export async function benchGlm(folder: string): Promise<void> {
  const builds = GLM_FLAGS.map((flags) => startNative(folder, "glm.cpp", flags));
  const formats = [
    ...readFileSync(new URL("native/glm.cpp", import.meta.url), "utf8").matchAll(
      /FORMAT\("(.+?)"/g,
    ),
  ].map(([, name]) => name);
  const [rows, ratios]: [string[][], Record<Direction, number[]>] = [[], { pack: [], unpack: [] }];
  // Its sRGB calls pow for each value, which is no fair race.
  for (const format of formats.filter((name) => !name.endsWith("srgb"))) {
    const image = imageOf(format, "[0, 1]");
    const { values, bytes } = image.allocated;
    // GLM rounds halves to nearest, so that is the kernel to race.
    const rounding = format.endsWith("16float") ? "nearest-even" : undefined;
    const ours = {
      pack: () => pack(format, values, { into: bytes, rounding }),
      unpack: () => unpack(format, bytes, { into: values }),
    };
    const row = [format];
    for (const direction of DIRECTIONS) {
      const figure = await speedOverBest(
        await loopsOf(builds, direction, format, image),
        timerOf(ours[direction]),
        3,
      );
      const output = await builds[0].output();
      ratios[direction].push(figure.median);
      row.push(
        show(figure, 1),
        direction === "pack"
          ? packedDiffering(format, new Uint8Array(output), image.ordinary.values, rounding)
          : differing(
              new (values.constructor as Float32ArrayConstructor)(output),
              unpack(format, image.ordinary.bytes),
            ),
      );
    }
    rows.push(row);
  }
  builds.forEach((each) => each.close());
  report("Allocated arrays: times the speed of GLM", [
    ["format", "pack", "its values that differ", "unpack", "its values that differ"],
    ...rows,
  ]);
  console.log(
    `Geometric mean: pack ${geometricMean(ratios.pack).toFixed(2)}, unpack ${geometricMean(ratios.unpack).toFixed(2)}`,
  );
}

export async function benchNative(folder: string): Promise<void> {
  const [machine, libyuv] = [
    startNative(folder, "machine.cpp", MACHINE_FLAGS),
    startNative(folder, "libyuv.cpp", "-O3 -lyuv"),
  ];
  const rows: string[][] = [];
  const image = imageOf("rgba16float", "[0, 1]");
  for (const direction of DIRECTIONS) {
    const theirs = [await loopOf(machine, direction, "rgba16float", image)];
    const figures: string[] = [];
    for (const { values, bytes } of [image.ordinary, image.allocated]) {
      const ours = (): unknown =>
        direction === "pack"
          ? pack("rgba16float", values, { into: bytes })
          : unpack("rgba16float", bytes, { into: values as Float32Array });
      figures.push(show(await speedOverBest(theirs, timerOf(ours))));
    }
    rows.push(["an F16C loop", `${direction} rgba16float`, ...figures]);
  }
  for (const from of ["bgra8unorm", "R8G8B8_UNORM", "r8unorm", "B5G6R5_UNORM"]) {
    const { input, into, call } = converting(from, "rgba8unorm");
    const theirs = [await libyuv.prepare(from, input, into.length, TEXELS)];
    rows.push([
      "libyuv",
      `${from} to rgba8unorm`,
      show(await speedOverBest(theirs, timerOf(call), 15)),
      "",
    ]);
  }
  [machine, libyuv].forEach((each) => each.close());
  report("TypeScript: times the speed of native code", [
    ["peer", "job", "ordinary arrays", "allocated arrays"],
    ...rows,
  ]);
}
