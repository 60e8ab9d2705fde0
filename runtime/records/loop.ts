import { wordsOf } from "../core/bits.js";
import type { Binding, Column, RecordRun } from "./kernels.js";
import { setTerms } from "./range-terms.js";
import { stretchesOf } from "./stretches.js";

/** Copies values into an array of a column's own type, where integers saturate and never wrap. */
export function copyColumn(
  { field, column }: Binding,
  start: number,
  length: number,
  target: Column,
): void {
  if (column instanceof field.array)
    return target.set((column as Column).subarray(start, start + length));
  const isFloat = field.array === Float32Array;
  const low = field.array === Int32Array ? -(2 ** 31) : 0;
  for (let i = 0; i < length; i++) {
    const value = column[start + i]!;
    if (field.array === Uint8Array) target[i] = value ? 1 : 0;
    else target[i] = isFloat ? value : Math.min(Math.max(value, low), low + 0xffffffff);
  }
}

/** Converts the records one at a time. */
export function runRecordLoop(call: RecordRun): void {
  const { kernels, packing, bindings, partial, layout } = call;
  const { words, fill, bytes: size } = kernels;
  const recordBytes = new Uint8Array(words.byteLength);
  const record = new DataView(recordBytes.buffer);
  const fields = bindings.map((binding) => {
    const { array, length } = binding.field;
    // A column of another type is converted one value at a time.
    const staged = packing && !(binding.column instanceof array);
    const values = staged ? new array(length) : (binding.column as Column);
    return {
      ...binding,
      staged,
      values,
      floatWords: array === Uint8Array ? words : wordsOf(values),
    };
  });
  for (const { bytes, first, count } of stretchesOf(call, call.first, call.count)) {
    for (let index = first, at = 0; index < first + count; index++, at += layout.stride) {
      if (packing && !partial) {
        for (let word = 0; word < words.length; word++) words[word] = fill?.[word] ?? 0;
      } else {
        for (let byte = 0; byte < size; byte++) recordBytes[byte] = bytes[at + byte]!;
        for (let word = 0; word < words.length; word++)
          words[word] = record.getInt32(word * 4, true);
      }
      for (const each of fields) {
        const { field, staged, values, floatWords, ranges } = each;
        if (ranges && (index === first || index % ranges.chunk === 0))
          setTerms(
            kernels.terms!,
            field.range!.start,
            field.range!,
            ranges.ends,
            Math.floor(index / ranges.chunk),
          );
        if (staged) copyColumn(each, index * field.length, field.length, values);
        if (packing) field.store(values, staged ? 0 : index * field.length, floatWords);
        else field.load(values, index * field.length, floatWords);
      }
      if (!packing) continue;
      for (let word = 0; word < words.length; word++) record.setInt32(word * 4, words[word]!, true);
      for (let byte = 0; byte < size; byte++) bytes[at + byte] = recordBytes[byte]!;
    }
  }
}
