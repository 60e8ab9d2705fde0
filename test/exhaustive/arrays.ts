// Sweeps an array function by the loops that sweep a function for one texel.
import type { ShaderLanguage } from "../backends/backend.js";
import { partsOf, SYNTAX, vector } from "../backends/syntax.js";
import type { Oracle } from "../oracle/format.js";
import { RUN, type Piece, type Shader } from "./sweep.js";

/** The array function, and what it takes last. */
export interface ArrayCall {
  readonly name: string;
  readonly more: string;
  /** The type and the one field of its values, if they are records. */
  readonly record?: { readonly type: string; readonly field: string };
}

/** A language's means to keep `run` inputs, convert them in one call, and give back the answer for input `n`. */
interface Memory {
  readonly library: string;
  readonly prelude: readonly string[];
  /** Keeps input `n`, and gives any answer. */
  note(input: string): string;
  readonly convert: string;
  readonly recall: string;
}

type Remember = (oracle: Oracle, packing: boolean, run: number, call: ArrayCall) => Memory;

const inC: Remember = (oracle, packing, run, { name, more }) => {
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
  const library = `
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
  return {
    library,
    prelude: [],
    note: (input) => `note(n, ${input})`,
    convert: `${name}((void *)${given.array}, (void *)${answer.array}, ${run}${more});`,
    recall: "recall(n)",
  };
};

const inRust: Remember = ({ kind, components, words, bytes }, packing, run, call) => {
  const { name, more, record } = call;
  const [at, syntax] = [`(n % ${run}u) as usize`, SYNTAX.rust];
  const list = (length: number, item: (place: number) => string): string =>
    vector(
      syntax,
      kind,
      Array.from({ length }, (_, place) => item(place)),
    );
  const part = (place: number): string =>
    `values[${at} * ${components} + ${place}]${record ? `.${record.field}` : ""}`;
  const byte = (place: number): string =>
    place < bytes ? `bytes[${at} * ${bytes} + ${place}]` : "0";
  const value = list(components, part);
  const bits = list(
    words,
    (word) => `u32::from_le_bytes(${list(4, (place) => byte(word * 4 + place))})`,
  );
  const keep = packing
    ? partsOf(syntax, { kind, length: components }, "input").map(
        (lane, place) => `${part(place)} = ${lane};`,
      )
    : partsOf(syntax, { kind, length: words }, "input").flatMap((word, index) =>
        [0, 1, 2, 3]
          .filter((place) => index * 4 + place < bytes)
          .map((place) => `${byte(index * 4 + place)} = (${word} >> ${place * 8}) as u8;`),
      );
  const recall = packing ? bits : value;
  return {
    library: "",
    prelude: [
      syntax.declare(record?.type ?? syntax.type(kind, 1), "values", run * components),
      syntax.declare("u8", "bytes", run * bytes),
    ],
    note: (input) => `{ let input = ${input}; ${keep.join(" ")} ${recall} }`,
    convert: `${name}(${packing ? "&values, &mut bytes" : "&bytes, &mut values"}${more});`,
    recall,
  };
};

/**
 * Each thread goes through its inputs twice. The first time it only notes them. It then converts
 * them all in one call, and the second time it reads the answers back.
 */
export function throughArrays(
  language: ShaderLanguage,
  piece: Piece,
  oracle: Oracle,
  packing: boolean,
  { library, prelude }: Shader,
  call: ArrayCall,
): [Piece, Shader] {
  const run = Math.min(RUN, piece.length);
  const memory = (language === "c" ? inC : inRust)(oracle, packing, run, call);
  const loop: Piece["loop"] = (syntax, _, check) => [
    "{",
    ...piece.loop(syntax, memory.note, () => ""),
    `} ${memory.convert} n = end - ${run}; {`,
    ...piece.loop(syntax, () => memory.recall, check),
    "}",
  ];
  return [
    { ...piece, loop },
    {
      library: library + memory.library,
      prelude: [...prelude, ...memory.prelude],
      kernel: call.name,
    },
  ];
}
