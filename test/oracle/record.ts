import type { Channel, Kind } from "./channel.js";
import { ENCODINGS, type JointRule } from "./encodings.js";
import { Oracle } from "./format.js";
import { lawfulEnds } from "./mappings.js";
import { ruleOf } from "./rules.js";
import { sharedExponent } from "./shared-exponent.js";
import { withSigns } from "./sign-magnitude.js";

/** A field as a spec file gives it. One that embeds a format also has that format's channels. */
export interface Field extends Omit<Channel, "bits" | "type" | "range"> {
  readonly range?:
    "runtime" | Channel["range"] | Readonly<Record<"min" | "max", number | readonly number[]>>;
  readonly type?: string;
  readonly bits?: number | readonly number[];
  readonly count?: number;
  readonly format?: string;
  readonly at?: number | string | readonly (number | string)[];
  readonly value?: number;
  readonly channels?: readonly Channel[];
}

/** A record as a spec file gives it. */
export interface RecordEntry {
  readonly fields: readonly Field[];
  readonly bytes?: number;
}

export type FieldKind = Kind | "bool";

/** What holds one code. */
export interface Slot {
  readonly channel: Channel;
  /** For each bit of the code, its bit of the record. */
  readonly places: readonly number[];
}

/** A field that has a value: its codes, and the rule between them and its components. */
export interface FieldRule extends JointRule {
  readonly name: string;
  readonly kind: FieldKind;
  readonly slots: readonly Slot[];
  /** For each component, the slot that holds it, or for an encoding the first one. */
  readonly holders: readonly number[];
  /** For a run-time range: the rule under these ends, which are the bits of all the mins and then of all the maxes. */
  within?(ends: readonly number[]): FieldRule;
}

function rangeOf({ range }: Field, index: number): Channel["range"] {
  // This stands in until `within` gives the ends.
  if (range === "runtime") return [0, 1];
  if (!range || !("min" in range)) return range;
  const pick = (end: number | readonly number[]): number =>
    typeof end === "number" ? end : end[index];
  return [pick(range.min), pick(range.max)];
}

function channelsOf({
  bits = 1,
  count = 1,
  channels,
  type,
  at: _at,
  ...keys
}: Field): readonly Channel[] {
  if (channels) {
    const { rounding, overflow } = keys;
    return channels.map((each) => ({
      ...each,
      rounding: rounding ?? each.rounding,
      overflow: overflow ?? each.overflow,
    }));
  }
  const copies = keys.encoding ? ENCODINGS[keys.encoding].sizes(count)[1] : count;
  const own = (typeof bits === "number" ? Array<number>(copies).fill(bits) : bits).map(
    (each, index) => ({
      ...keys,
      type: type!,
      range: rangeOf(keys, index),
      bits: each,
    }),
  );
  return keys.encoding === "smallest-three" ? [...own, { type: "uint", bits: 2 }] : own;
}

function ruleFor(
  field: Field,
  slots: readonly Slot[],
  makeRule: typeof ruleOf,
): Omit<FieldRule, "name" | "slots"> {
  const channels = slots.map(({ channel }) => channel);
  const places = channels.map((_, index) => index);
  if (field.channels) {
    const oracle = new Oracle({ channels }, {}, makeRule);
    return {
      kind: oracle.kind,
      holders: oracle.holders,
      encode: (words) => oracle.split(oracle.pack(words)),
      decode: (codes) => oracle.unpack(oracle.join(codes)),
    };
  }
  if (field.encoding) {
    const { rule, sizes } = ENCODINGS[field.encoding];
    return { kind: "float", holders: Array(sizes(field.count!)[0]).fill(0), ...rule(channels[0]) };
  }
  if (field.type === "bool") {
    return {
      kind: "bool",
      holders: places,
      encode: (words) => words.map((word) => (word ? 1 : 0)),
      decode: (codes) => [...codes],
    };
  }
  if (field.type === "mantissa") {
    const shared = sharedExponent(channels[0], channels.at(-1)!);
    return {
      kind: "float",
      holders: places.slice(0, -1),
      encode(words) {
        const { codes, exponent } = shared.encode(words);
        return [...codes, exponent];
      },
      decode: (codes) => codes.slice(0, -1).map((code) => shared.decode(code, codes.at(-1)!)),
    };
  }
  const kind = field.type === "uint" || field.type === "sint" ? field.type : "float";
  const rules = channels.map((channel) => makeRule(channel, kind));
  return {
    kind,
    holders: places,
    encode: (words) => rules.map((rule, index) => rule.encode(words[index])),
    decode: (codes) => rules.map((rule, index) => rule.decode(codes[index])),
  };
}

function fieldRule(field: Field, slots: readonly Slot[], makeRule: typeof ruleOf): FieldRule {
  const rule = ruleFor(field, slots, makeRule);
  const within = (ends: readonly number[]): FieldRule =>
    fieldRule(
      { ...field, range: undefined },
      slots.map(({ channel, places }, index) => ({
        places,
        channel: { ...channel, range: lawfulEnds([ends[index], ends[slots.length + index]]) },
      })),
      ruleOf,
    );
  return {
    name: field.name!,
    slots,
    ...rule,
    ...withSigns(
      rule,
      slots.map(({ channel }) => channel),
    ),
    ...(field.range === "runtime" && { within }),
  };
}

function bitsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, bit) => first + bit);
}

/** `next` is where a field with no `at` starts. */
function slotsOf(field: Field, next: number): Slot[] {
  const { at = next } = field;
  const channels = channelsOf(field);
  const listed = (entry: number | string, count: number): number[] =>
    typeof entry === "number"
      ? bitsFrom(entry, count)
      : entry
          .trim()
          .split(/[ ,]+/)
          .map((range) => range.split("-").map(Number))
          .flatMap(([low, high = low]) => bitsFrom(low, high - low + 1));
  const total = channels.reduce((sum, { bits }) => sum + bits, 0);
  const places =
    typeof at === "object"
      ? at.flatMap((entry, index) => listed(entry, channels[index].bits))
      : listed(at, total);
  return channels.map((channel) => ({ channel, places: places.splice(0, channel.bits) }));
}

function highestOf(slots: readonly Slot[]): number {
  return Math.max(-1, ...slots.flatMap(({ places }) => places));
}

const isRun = (places: readonly number[]): boolean =>
  places.every((each, bit) => each === places[0] + bit);

/** The record's bits that have these codes in the field's slots, and zeros elsewhere. */
export function place({ slots }: Pick<FieldRule, "slots">, codes: readonly number[]): bigint {
  let bits = 0n;
  for (const [index, { places }] of slots.entries()) {
    const code = BigInt(codes[index]);
    if (isRun(places)) bits |= code << BigInt(places[0]);
    else places.forEach((each, bit) => (bits |= ((code >> BigInt(bit)) & 1n) << BigInt(each)));
  }
  return bits;
}

export function codesAt({ slots }: FieldRule, bits: bigint): number[] {
  return slots.map(({ places }) =>
    places.reduceRight((code, each) => code * 2 + Number((bits >> BigInt(each)) & 1n), 0),
  );
}

export function maskOf({ slots }: FieldRule): bigint {
  return slots
    .flatMap(({ places }) => places)
    .reduce((mask, each) => mask | (1n << BigInt(each)), 0n);
}

/** Packs and unpacks whole records by the rules alone. A record's values are those of its fields, end to end. */
export class RecordOracle {
  readonly bytes: number;
  readonly words: number;
  /** What packing writes in the unused bits. */
  readonly constant: bigint;
  readonly fields: readonly FieldRule[];
  /** Where each field's values start, and last where they all end. */
  readonly starts: readonly number[];

  constructor(entry: RecordEntry | readonly Field[], makeRule: typeof ruleOf = ruleOf) {
    const { fields, bytes }: RecordEntry = "fields" in entry ? entry : { fields: entry };
    let next = 0;
    const slots = fields.map((field) => {
      const own = slotsOf(field, next);
      next = highestOf(own) + 1;
      return own;
    });
    // Mantissas and exponents pair off in order, whichever of each pair comes first.
    const exponents = slots.filter((_, index) => fields[index].type === "exponent").flat();
    this.fields = fields.flatMap((field, index) => {
      if (field.type === "unused" || field.type === "exponent") return [];
      const own = field.type === "mantissa" ? [...slots[index], exponents.shift()!] : slots[index];
      return [fieldRule(field, own, makeRule)];
    });
    let start = 0;
    this.starts = [0, ...this.fields.map(({ holders }) => (start += holders.length))];
    this.bytes = bytes ?? (highestOf(slots.flat()) + 1) / 8;
    this.constant = fields.reduce(
      (bits, { value }, index) => (value ? bits | place({ slots: slots[index] }, [value]) : bits),
      0n,
    );
    this.words = Math.ceil(this.bytes / 4);
  }

  /** Each field's rule. `ends` has those of all the run-time ranges, one field after another. */
  rulesWithin(ends: readonly number[]): FieldRule[] {
    const rest = [...ends];
    return this.fields.map(
      (field) => field.within?.(rest.splice(0, 2 * field.holders.length)) ?? field,
    );
  }

  pack(values: readonly number[], ends: readonly number[] = []): bigint {
    const { starts } = this;
    return this.rulesWithin(ends).reduce(
      (bits, field, index) =>
        bits | place(field, field.encode(values.slice(starts[index], starts[index + 1]))),
      this.constant,
    );
  }

  unpack(bits: bigint, ends: readonly number[] = []): number[] {
    return this.rulesWithin(ends).flatMap((field) => field.decode(codesAt(field, bits)));
  }
}
