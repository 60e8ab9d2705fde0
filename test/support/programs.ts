import type { Program, ShaderLanguage } from "../backends/backend.js";
import { SYNTAX } from "../backends/syntax.js";

/** A program with one thread, which gives these words. */
export const oneThread = (
  library: string,
  words: string[],
  input: number[] = [0],
  statements: string[] = [],
): Program => ({
  library,
  passes: [{ threads: 1, statements, words }],
  input: Uint32Array.from(input),
});

/** All of a run's files in one language, end to end. */
export const concatenated = (files: Map<string, string>, language: ShaderLanguage) =>
  [...files]
    // The helpers are there under two names.
    .filter(
      ([path]) =>
        path.endsWith(`.${SYNTAX[language].extension}`) && !path.includes("texel_helpers"),
    )
    .map(([, text]) => text)
    .join("");
