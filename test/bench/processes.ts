// Costs that only a new process shows. These use the built package.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { milliseconds, report, show, summarize, TEXELS, type Figure } from "./measure.js";

/** Runs a module that prints a list of numbers, several times, and summarises each number. */
function sample(script: string, runs: number, flags: readonly string[] = []): Figure[] {
  const samples = Array.from({ length: runs }, (): number[] =>
    JSON.parse(
      execFileSync(
        process.execPath,
        [...flags, "--expose-gc", "--input-type=module", "-e", script],
        {
          encoding: "utf8",
        },
      ),
    ),
  );
  return samples[0].map((_, index) => summarize(samples.map((each) => each[index])));
}

export function benchStartUp(): void {
  const rows = ["rgba8unorm", "rgba16float", "rgba8unorm-srgb"].map((format) => {
    const [first, extra] = sample(
      `import { pack, unpack, convert } from "texelsmith";
       const values = new Float32Array(${TEXELS * 4}).fill(0.3);
       const [bytes, other] = [new Uint8Array(${TEXELS * 8}).fill(1), new Uint8Array(${TEXELS * 8}).fill(1)];
       // External memory counts WebAssembly's and every ArrayBuffer's.
       const external = () => process.memoryUsage().external;
       gc();
       const [before, start] = [external(), performance.now()];
       pack("${format}", values.subarray(0, 1024), { into: bytes });
       const first = performance.now() - start;
       pack("${format}", values, { into: bytes });
       unpack("${format}", bytes.subarray(0, ${TEXELS * 4}), { into: values });
       convert("rgba16float", "${format}", bytes, { into: other });
       gc();
       console.log(JSON.stringify([first, (external() - before) / 1024]));`,
      5,
    );
    return [format, show(first), extra.median.toFixed(0)];
  });
  const [records] = sample(
    `import { packSplatArray, unpackSplatArray } from "./generated/examples/ts/splat.ts";
     const bytes = new Uint8Array(16e6);
     const into = Object.fromEntries(Object.entries({ position: 3, rotation: 4, logScale: 3, color: 4 }).map(([name, length]) => [name, new Float32Array(length * 1e6)]));
     gc();
     const before = process.memoryUsage().external;
     packSplatArray(unpackSplatArray(bytes, { into }), { into: bytes });
     console.log(JSON.stringify([(process.memoryUsage().external - before) / 1024]));`,
    1,
    ["--import", "tsx"],
  );
  rows.push(["a million Splat records", "", records.median.toFixed(0)]);
  report("A new process", [
    ["format", "first call, ms", "extra KB after pack, unpack and convert with into"],
    ...rows,
  ]);
}

export function benchGenerator(folder: string): void {
  let serial = 0;
  const out = (): string => join(folder, `out${serial++}`);
  const command = (runs: number, ...args: string[]): string => {
    const generate = (): unknown =>
      execFileSync(process.execPath, [
        "dist/generator/cli.js",
        "generate",
        "--out",
        out(),
        ...args,
      ]);
    return show(summarize(Array.from({ length: runs }, () => milliseconds(generate) / 1000)));
  };
  report("Generating", [
    ["run", "seconds"],
    ["the whole catalogue, in three languages", command(3)],
    ["one WGSL file", command(5, "--formats", "rgba16float", "--targets", "wgsl")],
  ]);

  const { formats } = parse(readFileSync("spec/catalogue.yaml", "utf8"), { maxAliasCount: -1 });
  const rows = [200, 2000].map((length) => {
    const spec = join(folder, `spec${length}.json`);
    const entries = Array.from({ length }, (_, index) => {
      const { texels, channels, variants } = formats[index % formats.length];
      return { name: `COPY_${index}`, texels, channels, variants };
    });
    writeFileSync(spec, JSON.stringify({ formats: entries }));
    const [time, memory] = sample(
      `import { generate } from "texelsmith/generator";
       await generate(${JSON.stringify({ specs: [spec], out: out() })});
       console.log(JSON.stringify([performance.now() / 1000, process.resourceUsage().maxRSS / 1024]));`,
      1,
      ["--heap-growing-percent=40"],
    );
    return [`${length}`, time.median.toFixed(1), memory.median.toFixed(0)];
  });
  report("Generating many formats", [["formats", "seconds", "peak MB"], ...rows]);
}
