// What `--precision fast` promises of a record: each field is as close as a format's channel would be.
import type { Channel } from "../oracle/channel.js";
import { INFINITY, SIGN } from "../oracle/exact.js";
import { codesAt, maskOf, type FieldRule } from "../oracle/record.js";
import { blockAt } from "./cases.js";
import { hexWords } from "./compare.js";
import { cachedRule } from "./inputs.js";
import type { RecordTrial } from "./record-shader.js";
import { expectNone, floatOf, halfLeeway, isCloseCode, isCloseValue } from "./tolerance.js";

const largestOf = (values: Iterable<number>): number =>
  Math.max(...Array.from(values, (word) => floatOf(word % SIGN)));

/** The float formulas of the encodings need finite values whose sum neither overflows nor vanishes. */
export function suitsFloatFormula({ slots }: FieldRule, values: readonly number[]): boolean {
  if (!slots[0].channel.encoding) return true;
  const largest = largestOf(values);
  return values.every((word) => word % SIGN < INFINITY) && largest >= 1e-30 && largest <= 1e37;
}

/**
 * Where z is negative, x = 0 and y = 0 each lie on two edges of the square. The exact rule takes a
 * tiny negative component as 0, and the float formula may go by its sign.
 */
function acrossTheFold(channel: Channel, values: Uint32Array, slot: number, code: number): number {
  const [part, z] = [values[slot], values[2]].map(floatOf);
  const isBesideFold = z < 0 && part < 0 && -part < largestOf(values) * 2 ** -22;
  if (channel.encoding !== "octahedral" || !isBesideFold) return code;
  const size = 2 ** channel.bits;
  if (channel.signMagnitude) return code && (code + size / 2) % size;
  return channel.type === "snorm" ? (size - code) % size : size - 1 - code;
}

function* packProblems({ cases, fields }: RecordTrial, actual: Uint32Array): Iterable<string> {
  const [words, width] = [cases.packed.length / cases.count, cases.values.length / cases.count];
  const others = ~fields.reduce((mask, field) => mask | maskOf(field), 0n);
  for (let row = 0; row < cases.count; row++) {
    const [wanted, got] = [cases.packed, actual].map((each) => blockAt(each, row, words));
    if (wanted === got) continue;
    if ((wanted ^ got) & others) yield `row ${row}: bits outside the fields differ`;
    let start = row * width;
    for (const field of fields) {
      const values = cases.values.subarray(start, (start += field.holders.length));
      const [exact, codes] = [codesAt(field, wanted), codesAt(field, got)];
      const isClose = field.slots.every(({ channel }, slot) => {
        const rule = channel.type === "float" ? cachedRule(channel, "float") : undefined;
        const word = values[field.holders.indexOf(slot)];
        return [exact[slot], acrossTheFold(channel, values, slot, exact[slot])].some((code) =>
          isCloseCode(channel, rule, word, codes[slot], code, halfLeeway),
        );
      });
      if (!isClose) yield `${field.name}: ${hexWords(values)} gave codes ${codes}, not ${exact}`;
    }
  }
}

function* unpackProblems({ cases, fields }: RecordTrial, actual: Uint32Array): Iterable<string> {
  const columns = fields.flatMap(({ name, slots, holders }) =>
    holders.map((slot) => ({ name, channel: slots[slot].channel })),
  );
  for (const [i, exact] of cases.values.entries()) {
    const { name, channel } = columns[i % columns.length];
    if (!isCloseValue(channel, actual[i], exact))
      yield `${name}: ${hexWords([actual[i]])}, not ${hexWords([exact])}`;
  }
}

export function expectRecordTolerance(trial: RecordTrial, actual: Uint32Array): void {
  expectNone(trial.name, [...(trial.cases.packing ? packProblems : unpackProblems)(trial, actual)]);
}
