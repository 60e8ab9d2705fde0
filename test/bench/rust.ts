// The Rust slice functions, beside our C and the half crate.
import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { NATIVE_RUST, OLDEST_RUSTC } from "../backends/rust.js";
import { HEADLINE, imageOf } from "./data.js";
import { report, show, TEXELS } from "./measure.js";
import { DIRECTIONS, loopsOf, MACHINE_FLAGS } from "./native-peers.js";
import { speedOverBest, startNative, timerOf, type Native } from "./native.js";
import { RECORD_LOOPS } from "./record-loops.js";
import { COUNT, recordsOf } from "./records.js";

/** Cargo's release profile is the second. */
const BUILDS = { "target-cpu=native": NATIVE_RUST, default: "-Copt-level=3" };

const HALF = "/usr/share/cargo/registry/half-1.6.0/src/lib.rs";

function startBuilds(folder: string, source: string): Native[] {
  return Object.values(BUILDS).map((flags) => startNative(folder, source, flags, "rustc"));
}

function startHalf(parent: string, compiler: string, flags: string, features: string[]): Native {
  const library = join(mkdtempSync(join(parent, "half-")), "libhalf.rlib");
  const options = ["--edition=2018", "--crate-type=lib", "--crate-name=half", "--cap-lints=allow"];
  const chosen = ["std", "alloc", ...features].map((each) => `--cfg=feature="${each}"`);
  execFileSync(compiler, [...options, ...flags.split(" "), ...chosen, HALF, "-o", library], {
    env: { ...process.env, RUSTC_BOOTSTRAP: "1" },
  });
  return startNative(parent, "half.rs", `${flags} -Clto --extern=half=${library}`, compiler);
}

export async function benchRustFormats(folder: string): Promise<void> {
  const builds = startBuilds(folder, "ours.rs");
  const c = ["g++", "clang++"].map((compiler) => startNative(folder, "ours.cpp", "-O2", compiler));
  const machine = startNative(folder, "machine.cpp", MACHINE_FLAGS);
  const rows: string[][] = [];
  for (const format of HEADLINE) {
    const image = imageOf(format, "[0, 1]");
    const { values } = image.ordinary;
    for (const direction of DIRECTIONS) {
      const ours = await loopsOf(builds, direction, format, image);
      const copy = await machine.prepare("copy", values, values.byteLength, values.byteLength);
      const row = [format, direction];
      for (const each of ours) row.push(show(await speedOverBest([copy], each, 21)));
      for (const each of await loopsOf(c, direction, format, image))
        row.push(show(await speedOverBest([each], ours[0], 41)));
      rows.push(row);
    }
  }
  [...builds, ...c, machine].forEach((each) => each.close());
  report("Rust slices: share of memcpy on the same floats", [
    ["format", "direction", ...Object.keys(BUILDS), "the first over our C, gcc", "clang"],
    ...rows,
  ]);
}

export async function benchHalfCrate(folder: string): Promise<void> {
  const builds = startBuilds(folder, "ours.rs");
  // Its intrinsics need a feature that today's compiler no longer has.
  const peers = Object.values(BUILDS).map((flags) => [
    startHalf(folder, OLDEST_RUSTC, flags, ["use-intrinsics"]),
    startHalf(folder, "rustc", flags, []),
  ]);
  const image = imageOf("rgba16float", "[0, 1]");
  const { values, bytes } = image.ordinary;
  const rows: string[][] = [];
  for (const [index, name] of Object.keys(BUILDS).entries()) {
    for (const direction of DIRECTIONS) {
      // It rounds to nearest, so that is the kernel to race.
      const [ours] =
        direction === "pack"
          ? [await builds[index].prepare("pack:nearest-even", values, bytes.length, TEXELS)]
          : await loopsOf([builds[index]], direction, "rgba16float", image);
      const row = [name, direction];
      for (const theirs of await loopsOf(peers[index], direction, "rgba16float", image))
        row.push(show(await speedOverBest([theirs], ours, 21)));
      const outputs = await Promise.all(
        [builds[index], ...peers[index]].map((each) => each.output()),
      );
      rows.push([
        ...row,
        `${outputs.every((each) => Buffer.from(each).equals(Buffer.from(outputs[0])))}`,
      ]);
    }
  }
  [...builds, ...peers.flat()].forEach((each) => each.close());
  report("rgba16float in Rust: times the speed of the half crate", [
    ["build", "direction", "with F16C", "without", "the same bits"],
    ...rows,
  ]);
}

export async function benchRustRecords(folder: string): Promise<void> {
  const builds = startBuilds(folder, "records.rs");
  const rows: string[][] = [];
  for (const name of Object.keys(RECORD_LOOPS)) {
    const { bytes, ...simd } = recordsOf(name);
    for (const direction of DIRECTIONS.toReversed()) {
      const row = [name, direction];
      for (const build of builds) {
        const ours = await build.prepare(`${direction}:${name}`, bytes, bytes.length, COUNT);
        row.push(show(await speedOverBest([timerOf(simd[direction])], ours, 7)));
      }
      rows.push(row);
    }
  }
  builds.forEach((each) => each.close());
  report("A million records in Rust: times the speed of our WebAssembly", [
    ["record", "direction", ...Object.keys(BUILDS)],
    ...rows,
  ]);
}
