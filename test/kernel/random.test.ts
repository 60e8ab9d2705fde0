// Seeded random programs mean the same on every backend.
import { describe, expect, it } from "vitest";
import { RUNNERS } from "../backends/index.js";
import { need } from "../testers/availability.js";
import { LIBRARY, randomArguments, randomProgram } from "./random-program.js";
import { programFor, respell } from "./respell.js";

const seed = process.env.TEXELSMITH_SEED ?? "1";
const [BATCHES, BATCH] = [process.env.TEXELSMITH_MORE ? 24 : 3, 12];
const INPUTS = randomArguments(32);

/** Random code compares what cannot differ, such as an unsigned number with 0, and compilers say so. */
const QUIET = {
  c: "pragmas unknown-warning-option type-limits tautological-compare bool-operation bool-compare self-assign"
    .split(" ")
    .map((name) => `#pragma GCC diagnostic ignored "-W${name}"\n`)
    .join(""),
  rust: "#![allow(unused_assignments, unused_comparisons, dead_code)]\n",
};

/** A draw can make the constant -0, which the language refuses. */
function isAccepted({ source }) {
  try {
    return Boolean(respell("wgsl", `${LIBRARY}\n${source}`));
  } catch (error) {
    if (!/not -0/.test(error.message)) throw error;
    return false;
  }
}

describe.each([...Array(BATCHES).keys()])(`batch %d from seed ${seed}`, (batch) => {
  const programs = [...Array(BATCH).keys()]
    .map((index) => randomProgram(`${seed} ${batch} ${index}`, `program${index}x`))
    .filter(isAccepted);
  const source = [LIBRARY, ...programs.map((each) => each.source)].join("\n");

  it.for(RUNNERS)("in $name", async (runner, context) => {
    await need(runner, context);
    expect(programs.length).toBeGreaterThan(BATCH / 2);
    const program = programFor(
      runner.language,
      source,
      programs.map(({ name }) => name),
      INPUTS,
    );
    const outputs = await runner.run({
      ...program,
      library: (QUIET[runner.language] ?? "") + program.library,
    });
    programs.forEach((each, index) =>
      expect(`${outputs[index]}`, each.source).toBe(`${INPUTS.flatMap(each.result)}`),
    );
  });
});
