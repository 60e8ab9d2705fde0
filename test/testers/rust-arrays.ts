// Passes that put all the cases through a Rust array function.
import type { Pass } from "../backends/backend.js";
import { SYNTAX } from "../backends/syntax.js";
import { filling, FIRST_BLOCKS, wordsAt, type ArrayCall } from "./array-call.js";

/** Calls of every length up to this one pass the first at which a slice is taken in quarters. */
const SHORT_BLOCKS = 260;

/** The calls are made first, on slices at odd addresses, and each thread then reads its block. */
export function rustArrayPass(array: ArrayCall, inputAt: number): Pass {
  const { name, cases, type, items, bytes, argument } = array;
  const { count, packing } = cases;
  const words = cases.packed.length / count;
  const slices = [
    `values[start * ${items}..end * ${items}]`,
    `bytes[1 + start * ${bytes}..1 + end * ${bytes}]`,
  ];
  const [from, to] = packing ? slices : slices.toReversed();
  const each = (ranges: string): string =>
    `for (start, end) in ${ranges} { ${name}_array(&${from}, &mut ${to}${argument ? `, ${argument.name}` : ""}); }`;
  const place = `1 + n * ${bytes} + at`;
  const load = packing
    ? `for n in 0..${count}u { let at = n as usize; ${filling(SYNTAX.rust, array, "at", inputAt)} }`
    : `for n in 0..${count} { for at in 0..${bytes} { bytes[${place}] = (inputs[${inputAt} + n * ${words} + at / 4] >> (at % 4 * 8)) as u8; } }`;
  // The output starts as other than zero, so that a zero left unwritten shows.
  const spoilt = array
    .partsAt("at")
    .map(([kind, part]) => `${part} = ${SYNTAX.rust.fromWord(kind, `${0xa5a5a5a5}u`)};`);
  const spoil = packing ? "bytes.fill(0xa5);" : `for at in 0..${count} { ${spoilt.join(" ")} }`;
  const first = Math.min(FIRST_BLOCKS, count);
  return {
    threads: count,
    setup: [
      ...(argument?.statements ?? []),
      `let mut values = vec![${type}::default(); ${count * items}];`,
      `let mut bytes = vec![0u8; ${1 + count * bytes}];`,
      each(`(0..=${Math.min(SHORT_BLOCKS, count)}).map(|end| (0, end))`),
      load,
      spoil,
      each(`[(0, ${first}), (${first}, ${count})]`),
    ],
    statements: packing
      ? [
          `let (n, mut block) = (i as usize, [0u; ${words}]);`,
          `for at in 0..${bytes} { block[at / 4] |= u32::from(bytes[${place}]) << (at % 4 * 8); }`,
        ]
      : ["let at = i as usize;"],
    words: packing
      ? Array.from({ length: words }, (_, word) => `block[${word}]`)
      : wordsAt(SYNTAX.rust, array, "at"),
  };
}
