import type { Oracle } from "../oracle/format.js";
import { unpackCall } from "../testers/calls.js";
import type { Piece } from "./sweep.js";
import { isIdentity } from "./tasks.js";

const MOST_INPUTS = 2 ** 28;

/** Every code: input x puts its low bits in each channel or, under a shared exponent, is the block. */
export function* decodePieces(oracle: Oracle): Iterable<Piece> {
  const { channels, offsets, shared, holders, words, bytes: size } = oracle;
  const total =
    2 ** (shared ? size * 8 : Math.max(8, ...channels.map(({ name, bits }) => (name ? bits : 0))));
  const fields = channels.map(({ bits }, index) => ({
    from: shared ? offsets[index] : 0,
    mask: 2 ** bits - 1,
    word: offsets[index] >> 5,
    shift: offsets[index] & 31,
  }));
  const exponent = shared ? fields[oracle.exponentChannel] : { from: 0, mask: 0 };

  // After word 0, each value's table of the oracle's answers, by exponent and code.
  let end = 1;
  const columns = holders.map((channel) => {
    const { bits } = channels[channel];
    const entries = isIdentity(channels[channel]) ? 0 : 2 ** bits * (exponent.mask + 1);
    return { ...fields[channel], channel, bits, entries, base: (end += entries) - entries };
  });
  const data = new Uint32Array(end);
  for (const { channel, bits, entries, base } of columns) {
    for (let entry = 0; entry < entries; entry++) {
      data[base + entry] = shared
        ? shared.decode(entry % 2 ** bits, entry >> bits)
        : oracle.rules[channel]!.decode(entry);
    }
  }

  for (let first = 0; first < total; first += MOST_INPUTS) {
    data[0] = first;
    yield {
      first,
      length: Math.min(total, MOST_INPUTS),
      data,
      fill(offset, values, bytes) {
        const [count, start, width] = [bytes.length / size, (first + offset) | 0, columns.length];
        const isWhole = size <= 2 || size % 4 === 0;
        const padded = isWhole ? (bytes.buffer as ArrayBuffer) : new ArrayBuffer(count * words * 4);
        const units = new (size === 1 ? Uint8Array : size === 2 ? Uint16Array : Int32Array)(
          padded,
        ).fill(0);
        for (const { from, mask, word, shift } of fields) {
          for (let i = 0; i < count; i++)
            units[i * words + word] |= (((start + i) >>> from) & mask) << shift;
        }
        if (!isWhole) bytes.set(new Uint8Array(padded).filter((_, at) => at % (words * 4) < size));
        columns.forEach(({ from, mask, bits, entries, base }, column) => {
          for (let i = 0, x = start; i < count; i++, x++) {
            values[i * width + column] = entries
              ? data[
                  base + (((x >>> from) & mask) | (((x >>> exponent.from) & exponent.mask) << bits))
                ]
              : x;
          }
        });
      },
      loop(syntax, kernel, check) {
        const code = ({ from, mask }: typeof exponent): string => `((x >> ${from}u) & ${mask}u)`;
        const block = Array.from({ length: words }, (_, word) =>
          fields
            .filter((field) => field.word === word)
            .map((field) => `(${code(field)} << ${field.shift}u)`)
            .join(" | "),
        );
        const call = unpackCall(syntax, oracle, kernel, block);
        const expected = columns.map((column) =>
          column.entries
            ? `source(${column.base}u + (${code(column)} | (${code(exponent)} << ${column.bits}u)))`
            : "x",
        );
        return [
          `while (n < end) { ${syntax.local(syntax.type("uint", 1), "x", "first + n")}`,
          ...call.statements,
          check(call.words, expected),
          "n += 1u; }",
        ];
      },
    };
  }
}
