import {
  maskOf,
  place,
  RecordOracle,
  type Field,
  type FieldRule,
  type RecordEntry,
} from "../oracle/record.js";
import { wordsOf, type Vectors } from "./cases.js";
import { codeRows, valueRows } from "./field-inputs.js";
import { cachedRule } from "./inputs.js";
import { randomWords } from "./random.js";

export interface RecordCases extends Vectors {
  readonly oracle: RecordOracle;
}

/** One field's values, and its bits in their place in the record. */
interface Pair {
  readonly values: readonly number[];
  readonly bits: bigint;
}

function assemble(
  oracle: RecordOracle,
  packing: boolean,
  lists: readonly Pair[][],
  spare: (row: number) => bigint,
): RecordCases {
  const count = Math.max(...lists.map(({ length }) => length));
  const width = oracle.starts.at(-1)!;
  const values = new Uint32Array(count * width);
  const records = Array.from({ length: count }, (_, row) =>
    lists.reduce((bits, list, index) => {
      // Out of step, so that swapped fields show.
      const pair = list[(row + index * 37) % list.length];
      values.set(pair.values, row * width + oracle.starts[index]);
      return bits | pair.bits;
    }, spare(row)),
  );
  return { oracle, packing, count, values, packed: wordsOf(records, oracle.words) };
}

/** The rows of values, or of codes, to put through a field. */
export type Rows = (field: FieldRule) => readonly (readonly number[])[];

export function packRecordCases(
  entry: RecordEntry | readonly Field[],
  rowsOf: Rows = valueRows,
): RecordCases {
  const oracle = new RecordOracle(entry, cachedRule);
  const lists = oracle.fields.map((field) =>
    rowsOf(field).map((values) => ({ values, bits: place(field, field.encode(values)) })),
  );
  return assemble(oracle, true, lists, () => oracle.constant);
}

export function unpackRecordCases(
  entry: RecordEntry | readonly Field[],
  rowsOf: Rows = codeRows,
): RecordCases {
  const oracle = new RecordOracle(entry, cachedRule);
  const lists = oracle.fields.map((field) =>
    rowsOf(field).map((codes) => ({ values: field.decode(codes), bits: place(field, codes) })),
  );
  const unused = BigInt.asUintN(
    oracle.bytes * 8,
    ~oracle.fields.reduce((mask, field) => mask | maskOf(field), 0n),
  );
  return assemble(oracle, false, lists, (row) => (row % 2 ? unused : 0n));
}

/** These rows of the cases. */
export function rowsFrom(cases: RecordCases, rows: readonly number[]): RecordCases {
  const take = (words: Uint32Array, size = words.length / cases.count): Uint32Array =>
    Uint32Array.from(rows.flatMap((row) => [...words.subarray(row * size, (row + 1) * size)]));
  return { ...cases, count: rows.length, values: take(cases.values), packed: take(cases.packed) };
}

/** At most `count` rows, spread evenly. */
export function sampleOf(cases: RecordCases, count: number): RecordCases {
  const length = Math.min(count, cases.count);
  return rowsFrom(
    cases,
    Array.from({ length }, (_, index) => Math.floor((index * cases.count) / length)),
  );
}

/** One field's values of every record. */
export function columnOf(
  { oracle: { starts }, values, count }: RecordCases,
  index: number,
): Uint32Array {
  const [start, length, width] = [starts[index], starts[index + 1] - starts[index], starts.at(-1)!];
  return new Uint32Array(count * length).map(
    (_, i) => values[Math.floor(i / length) * width + start + (i % length)],
  );
}

/** Random records, and what they are once one field of each has been rewritten. */
export function rewritten(
  { oracle, packed }: RecordCases,
  index: number,
): { before: Uint32Array; after: Uint32Array } {
  const [mask, whole] = [maskOf(oracle.fields[index]), BigInt.asUintN(oracle.bytes * 8, -1n)].map(
    (bits) => wordsOf([bits], oracle.words),
  );
  const before = randomWords(`before ${index}`, packed.length).map(
    (word, i) => word & whole[i % oracle.words],
  );
  return {
    before,
    after: before.map(
      (word, i) => (word & ~mask[i % oracle.words]) | (packed[i] & mask[i % oracle.words]),
    ),
  };
}
