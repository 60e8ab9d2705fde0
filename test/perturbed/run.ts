import { readFileSync } from "node:fs";
import type { Pass, Program } from "../backends/backend.js";
import { cRunner } from "../backends/c.js";

const STEPS = readFileSync(new URL("steps.h", import.meta.url), "utf8");
const TRIALS = process.env.TEXELSMITH_MORE ? 96 : 48;

export const compiler = cRunner(
  "C with perturbed floats",
  "cc -std=c99 -O1 -DTEXELSMITH_PORTABLE -frounding-math -ffp-contract=off -fsanitize=float-cast-overflow -fno-sanitize-recover=all",
);

/** Gives the words of the last trial that differs from the correctly rounded one, or else that one's. */
function overTrials({ threads, statements, words }: Pass): Pass {
  return {
    threads,
    statements: [
      `uint32_t usual[${words.length}] = {0}, odd[${words.length}] = {0};`,
      `for (trial = 0; trial < ${TRIALS}; trial++) {`,
      ...statements,
      `const uint32_t now[] = { ${words.join(", ")} };`,
      "if (trial == 0) memcpy(usual, now, sizeof now);",
      "if (trial == 0 || memcmp(usual, now, sizeof now) != 0) memcpy(odd, now, sizeof now);",
      "} trial = 0;",
    ],
    words: ["usual", "odd"].flatMap((name) => words.map((_, index) => `${name}[${index}]`)),
  };
}

/** For each pass, its words with correct rounding, and its words as far as perturbing can change them. */
export async function runPerturbed({
  library,
  passes,
  input,
}: Program): Promise<[usual: Uint32Array, odd: Uint32Array][]> {
  const outputs = await compiler.run({
    library: STEPS + library,
    passes: passes.map(overTrials),
    input,
  });
  return passes.map(({ words: { length } }, index) => {
    const half = (which: number): Uint32Array =>
      outputs[index].filter((_, at) => Math.floor(at / length) % 2 === which);
    return [half(0), half(1)];
  });
}
