import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../generator/index.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { inTemporaryFolder } from "../backends/files.js";
import { RecordOracle, type Field } from "../oracle/record.js";
import { paddedWords, wordsOf } from "../testers/cases.js";
import { wordOf } from "../testers/inputs.js";
import type { Tally } from "./sweep.js";

function fieldsOf(type: string, bits: number): Field[] {
  return [
    { name: "q", type, bits, encoding: "smallest-three" },
    { type: "unused", bits: 62 - 3 * bits },
  ];
}

/** The floats at and beside every boundary of every width of a quaternion's code, against the oracle. */
export function compareRotations(): Promise<Tally> {
  const widths = ["unorm", "snorm"].flatMap((type) =>
    Array.from({ length: 15 }, (_, index) => ({ type, bits: index + 1 })).slice(
      type === "snorm" ? 1 : 0,
    ),
  );
  return inTemporaryFolder(async (out) => {
    const spec = join(out, "spec.json");
    writeFileSync(
      spec,
      JSON.stringify({
        records: widths.map(({ type, bits }) => ({
          name: `${type}_${bits}_key`,
          fields: fieldsOf(type, bits),
        })),
      }),
    );
    await generate({ specs: [spec], out, targets: ["js", "wgsl"] });
    const tally: Tally = { checked: 0, mismatches: 0 };
    for (const { type, bits } of widths) {
      const [name, halves] = [`${type}_${bits}_key`, 2 ** bits - (type === "snorm" ? 2 : 1)];
      const rows = Array.from({ length: 2 * halves }, (_, index) => {
        const boundary = wordOf((index % 2 ? -1 : 1) * (((index >> 1) + 1) / halves / Math.SQRT2));
        return [boundary - 1, boundary, boundary + 1, wordOf(1)];
      });
      const oracle = new RecordOracle(fieldsOf(type, bits));
      const [input, wanted] = [
        Uint32Array.from(rows.flat()),
        wordsOf(
          rows.map((row) => oracle.pack(row)),
          2,
        ),
      ];
      const module = await import(join(out, `js/${name}.js`));
      const packArray = module[Object.keys(module).find((key) => /^pack.*Array$/.test(key))!];
      const simd = packArray({ q: new Float32Array(input.buffer) });
      module.kernels.simd = undefined;
      const plain = packArray({ q: new Float32Array(input.buffer) });
      const value = `bitcast<vec4f>(vec4u(${[0, 1, 2, 3].map((lane) => `source(i * 4u + ${lane}u)`)}))`;
      const passes = [
        {
          threads: rows.length,
          statements: [`let bits = repack_${name}_q(vec2u(), ${value});`],
          words: ["bits.x", "bits.y"],
        },
      ];
      const [shader] = await DAWN_RUNNERS.at(-1)!.run({
        library: readFileSync(join(out, `wgsl/${name}.wgsl`), "utf8"),
        passes,
        input,
      });
      for (const words of [paddedWords(oracle, simd), paddedWords(oracle, plain), shader]) {
        const wrong = rows.filter(
          (_, row) =>
            words[row * 2] !== wanted[row * 2] || words[row * 2 + 1] !== wanted[row * 2 + 1],
        );
        tally.checked += rows.length;
        tally.mismatches += wrong.length;
        tally.example ??= wrong[0]?.[1];
      }
    }
    return tally;
  });
}
