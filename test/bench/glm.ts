import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { pack, unpack } from "../../generated/ts/index.js";
import { aptRemedy } from "../backends/backend.js";
import { DATA_SETS, imageOf } from "./data.js";
import { geometricMean, report, time } from "./measure.js";
import { differing, packedDiffering } from "./peers.js";

const SOURCE = fileURLToPath(new URL("glm.cpp", import.meta.url));

export function benchGlm(folder: string): void {
  const program = join(folder, "glm");
  try {
    execFileSync("g++", ["-std=c++17", "-O3", "-march=native", SOURCE, "-o", program], {
      stdio: "pipe",
    });
  } catch {
    return console.log(
      `\nGLM was not measured, since it did not build; ${aptRemedy("g++ libglm-dev")}`,
    );
  }
  const formats = [...readFileSync(SOURCE, "utf8").matchAll(/FORMAT\("(.+?)"/g)].map(
    ([, name]) => name,
  );
  const result = (name: string): ArrayBuffer =>
    new Uint8Array(readFileSync(join(folder, name))).buffer;
  for (const set of DATA_SETS) {
    const ratios: number[][] = [];
    const rows = formats.map((format) => {
      const { ordinary, allocated, spare } = imageOf(format, set);
      const { values, bytes } = allocated;
      // GLM rounds halves to nearest, so that is the kernel to race.
      const rounding = format.endsWith("16float") ? "nearest-even" : undefined;
      writeFileSync(join(folder, "values"), values);
      writeFileSync(join(folder, "bytes"), bytes);
      const theirs = execFileSync(program, [format, folder], { encoding: "utf8" })
        .trim()
        .split("\n")
        .map(Number);
      const ours = [
        time(() => pack(format, values, { into: bytes, rounding })),
        time(() => unpack(format, bytes, { into: values })),
      ];
      const pair = ours.map(({ median }, direction) => theirs[direction] / median);
      ratios.push(pair);
      const unpacked = new (spare.constructor as Float32ArrayConstructor)(result("unpacked"));
      return [
        format,
        ...pair.map((ratio) => ratio.toFixed(1)),
        packedDiffering(format, new Uint8Array(result("packed")), ordinary.values, rounding),
        differing(unpacked, unpack(format, ordinary.bytes)),
      ];
    });
    report(`GLM on ${set} data, against allocated arrays`, [
      [
        "format",
        "pack: faster by",
        "unpack: faster by",
        "its packed values that differ",
        "unpacked",
      ],
      ...rows,
    ]);
    const means = [ratios.map(([each]) => each), ratios.map(([, each]) => each), ratios.flat()].map(
      (each) => geometricMean(each).toFixed(2),
    );
    console.log(`Geometric mean: pack ${means[0]}, unpack ${means[1]}, both ${means[2]}`);
  }
}
