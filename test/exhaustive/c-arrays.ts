// Sweeps a C array function by the loops that sweep a function for one texel.
import type { Oracle } from "../oracle/format.js";
import { SYNTAX } from "../backends/syntax.js";
import { RUN, type Piece, type Shader } from "./sweep.js";

/** The array function, and what it takes after the count. */
export interface ArrayCall {
  readonly name: string;
  readonly more: string;
}

/**
 * Each thread goes through its inputs twice. The first time it only notes them. It then converts
 * them all in one call, and the second time it reads the answers back.
 */
export function throughArrays(
  piece: Piece,
  oracle: Oracle,
  packing: boolean,
  { library, prelude }: Shader,
  { name, more }: ArrayCall,
): [Piece, Shader] {
  const run = Math.min(RUN, piece.length);
  const sides = [
    {
      array: "values",
      type: SYNTAX.c.type(oracle.kind, oracle.components),
      size: 4 * oracle.components,
    },
    { array: "bytes", type: SYNTAX.c.type("uint", oracle.words), size: oracle.bytes },
  ];
  const [given, answer] = packing ? sides : sides.toReversed();
  const place = ({ array, size }: (typeof sides)[number]): string =>
    `(char *)${array} + at % ${run} * ${size}`;
  const helpers = `
#define VECTOR(name) texelsmith_##name
static uint32_t values[${run * oracle.components}], bytes[${run * oracle.words}];
static inline ${answer.type} recall(uint32_t at) {
  ${answer.type} result; memset(&result, 0, sizeof result);
  memcpy(&result, ${place(answer)}, ${answer.size});
  return result;
}
static inline ${answer.type} note(uint32_t at, ${given.type} item) {
  memcpy(${place(given)}, &item, ${given.size});
  return recall(at);
}
`;
  const loop: Piece["loop"] = (syntax, _, check) => [
    "{",
    ...piece.loop(
      syntax,
      (list) => `note(n, ${list})`,
      () => "",
    ),
    `} ${name}((void *)${given.array}, (void *)${answer.array}, ${run}${more}); n = end - ${run}; {`,
    ...piece.loop(syntax, () => "recall(n)", check),
    "}",
  ];
  return [
    { ...piece, loop },
    { library: library + helpers, prelude, kernel: name },
  ];
}
