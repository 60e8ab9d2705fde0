// Passes that put all the cases through a C array function.
import type { Pass } from "../backends/backend.js";
import { SYNTAX } from "../backends/syntax.js";
import { filling, FIRST_BLOCKS, wordsAt, type ArrayCall } from "./array-call.js";

/** Calls of every length up to this one end where the memory does, so that a sanitiser sees any overrun. */
const SHORT_BLOCKS = 48;

/** The first thread makes the calls, on memory of just the right size, and each thread then reads its block. */
export function cArrayPass(array: ArrayCall, inputAt: number): Pass {
  const { name, cases, type, items, texels, bytes, argument } = array;
  const { count, packing } = cases;
  const words = cases.packed.length / count;
  const first = Math.min(FIRST_BLOCKS, count);
  const call = (start: number | string, blocks: number | string): string => {
    const ends = [`values + ${start} * ${items}`, `bytes + 1 + ${start} * ${bytes}`];
    return `${name}_array(${(packing ? ends : ends.reverse()).join(", ")}, ${blocks} * ${texels}${argument ? `, ${argument.name}` : ""});`;
  };
  const load = packing
    ? filling(SYNTAX.c, array, "n", inputAt)
    : `memcpy(bytes + 1 + n * ${bytes}, inputs + ${inputAt} + n * ${words}, ${bytes});`;
  // The output starts as other than zero, so that a zero left unwritten shows.
  const spoil = packing
    ? `memset(bytes + 1, 0xa5, ${count * bytes});`
    : `memset(values, 0xa5, ${count * items} * sizeof *values);`;
  const packed = Array.from({ length: words }, (_, word) => `block[${word}]`);
  return {
    threads: count,
    statements: [
      ...(argument?.statements ?? []),
      `static ${type} *values; static unsigned char *bytes;`,
      `if (i == 0) { values = (${type} *)calloc(${count * items}, sizeof *values); bytes = (unsigned char *)calloc(${1 + count * bytes}, 1);`,
      `for (size_t n = 1; n <= ${Math.min(SHORT_BLOCKS, count)}; n++) ${call(`(${count} - n)`, "n")}`,
      spoil,
      `for (uint32_t n = 0; n < ${count}; n++) { ${load} }`,
      `${call(0, first)} ${call(first, count - first)} }`,
      ...(packing
        ? [`uint32_t block[${words}] = {0}; memcpy(block, bytes + 1 + i * ${bytes}, ${bytes});`]
        : []),
    ],
    words: packing ? packed : wordsAt(SYNTAX.c, array, "i"),
  };
}
