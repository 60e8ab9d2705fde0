import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../generator/index.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { inTemporaryFolder } from "../backends/files.js";
import { RUN, type Tally } from "./sweep.js";

const PIECE = 2 ** 26;
const FACTOR = 0x9e3779b1;

/**
 * Every code of a 16-bit octahedral pair, through SIMD's doubles and through WGSL's integers. Each
 * run of codes is compared by a hash, which any one wrong word changes.
 */
export function compareDirections(type: string, progress: (done: number) => void): Promise<Tally> {
  return inTemporaryFolder(async (out) => {
    const spec = join(out, "spec.json");
    writeFileSync(
      spec,
      JSON.stringify({
        records: [
          { name: "Direction", fields: [{ name: "v", bits: 16, type, encoding: "octahedral" }] },
        ],
      }),
    );
    await generate({ specs: [spec], out, targets: ["js", "wgsl"] });
    const { unpackDirectionArray } = await import(join(out, "js/direction.js"));
    const library = readFileSync(join(out, "wgsl/direction.wgsl"), "utf8");
    const statements = [
      `var hash = 0u; for (var n = 0u; n < ${RUN}u; n++) {`,
      `let v = bitcast<vec3u>(unpack_direction_v(source(0u) + i * ${RUN}u + n));`,
      `hash = ((hash * ${FACTOR}u + v.x) * ${FACTOR}u + v.y) * ${FACTOR}u + v.z; }`,
    ];
    const [codes, v] = [new Int32Array(RUN), new Float32Array(RUN * 3)];
    const words = new Int32Array(v.buffer);
    const tally: Tally = { checked: 0, mismatches: 0 };
    for (let first = 0; first < 2 ** 32; first += PIECE) {
      const passes = [{ threads: PIECE / RUN, statements, words: ["hash"] }];
      const [hashes] = await DAWN_RUNNERS.at(-1)!.run({
        library,
        passes,
        input: Uint32Array.of(first),
      });
      hashes.forEach((wanted, thread) => {
        const start = (first + thread * RUN) | 0;
        for (let n = 0; n < RUN; n++) codes[n] = start + n;
        unpackDirectionArray(codes, { into: { v } });
        let hash = 0;
        for (let i = 0; i < words.length; i++) hash = (Math.imul(hash, FACTOR) + words[i]) | 0;
        tally.checked += RUN;
        if (hash >>> 0 === wanted) return;
        tally.mismatches++;
        tally.example ??= start >>> 0;
      });
      progress(tally.checked / 2 ** 32);
    }
    return tally;
  });
}
