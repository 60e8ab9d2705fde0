import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../../generator/index.js";
import type { Runner } from "../backends/backend.js";
import { inTemporaryFolder } from "../backends/files.js";
import { laneWords, LANGUAGES, SYNTAX } from "../backends/syntax.js";
import { RecordOracle, type Field } from "../oracle/record.js";
import { RUN, type Tally } from "./sweep.js";

const PIECE = 2 ** 26;
const FACTOR = 0x9e3779b1;

/** Hashes the values of the thread's run of codes. C unpacks them as an array. */
function statementsFor({ language }: Runner, lanes: number): string[] {
  const syntax = SYNTAX[language];
  const uint = syntax.type("uint", 1);
  const each =
    language === "rust"
      ? `for n in 0..${RUN}u`
      : `for (${syntax.local(uint, "n", "0u")} n < ${RUN}u; n++)`;
  const mixed = (word: string): string =>
    language === "rust"
      ? `hash.wrapping_mul(${FACTOR}u).wrapping_add(${word})`
      : `hash * ${FACTOR}u + ${word}`;
  const code = `source(0u) + i * ${RUN}u + n`;
  const array = `static uint32_t codes[${RUN}]; static Direction values[${RUN}];
    ${each} codes[n] = ${code};
    unpack_direction_array(codes, values, ${RUN});`;
  const value = language === "c" ? "values[n].v" : `unpack_direction_v(${code})`;
  return [
    syntax.local(uint, "hash", "0u"),
    language === "c" ? array : "",
    `${each} { ${syntax.local(syntax.type("float", lanes), "v", value)}`,
    ...laneWords(syntax, "float", "v", lanes).map((word) => `hash = ${mixed(word)};`),
    "}",
  ];
}

/**
 * Every code of a field that takes a root, through SIMD's doubles and through these backends. Each
 * run of codes is compared by a hash, which any one wrong word changes.
 */
export function compareDirections(
  field: Field,
  runners: readonly Runner[],
  progress: (done: number) => void,
): Promise<Tally> {
  const fields = [{ ...field, name: "v" }];
  const [{ slots, holders }] = new RecordOracle(fields).fields;
  const total = 2 ** slots.reduce((bits, { channel }) => bits + channel.bits, 0);
  const piece = Math.min(PIECE, total);
  return inTemporaryFolder(async (out) => {
    const spec = join(out, "spec.json");
    writeFileSync(spec, JSON.stringify({ records: [{ name: "Direction", bytes: 4, fields }] }));
    await generate({ specs: [spec], out, targets: ["js", ...LANGUAGES] });
    const { unpackDirectionArray } = await import(join(out, "js/direction.js"));
    const [codes, v] = [new Int32Array(RUN), new Float32Array(RUN * holders.length)];
    const words = new Int32Array(v.buffer);
    const hashFrom = (start: number): number => {
      for (let n = 0; n < RUN; n++) codes[n] = start + n;
      unpackDirectionArray(codes, { into: { v } });
      let hash = 0;
      for (let i = 0; i < words.length; i++) hash = (Math.imul(hash, FACTOR) + words[i]) | 0;
      return hash;
    };
    const tally: Tally = { checked: 0, mismatches: 0 };
    for (let first = 0; first < total; first += piece) {
      const threads = piece / RUN;
      const wanted = new Uint32Array(threads).map((_, thread) =>
        hashFrom((first + thread * RUN) | 0),
      );
      for (const runner of runners) {
        const { language } = runner;
        const [hashes] = await runner.run({
          library: readFileSync(
            join(out, language, `direction.${SYNTAX[language].extension}`),
            "utf8",
          ),
          passes: [{ threads, statements: statementsFor(runner, holders.length), words: ["hash"] }],
          input: Uint32Array.of(first),
        });
        tally.checked += piece;
        wanted.forEach((hash, thread) => {
          if (hash === hashes[thread]) return;
          tally.mismatches++;
          tally.example ??= first + thread * RUN;
        });
      }
      progress((first + piece) / total);
    }
    return tally;
  });
}
