// The models of the templates that pack and unpack a run of values: ts/pack-*.hbs and ts/unpack-*.hbs.
import { accessesOf, wordsHolding, type Code, type Span } from "../../model/placement.js";
import {
  isJoint,
  mantissasOf,
  type Conversion,
  type Field,
  type PackedRecord,
} from "../../model/record.js";
import { sum } from "../../numbers.js";
import type { Section } from "../../types/numeric-type.js";
import type { Converters } from "./converters.js";

/** How the fields' values are named, and what may tell apart their conversion functions. */
export interface Naming {
  valueName(field: Field, component: number): string;
  readonly qualifier: string;
}

interface Placed {
  readonly field: Field;
  readonly conversion: Conversion;
  /** Of its first value, among those of all the fields. */
  readonly index: number;
}

function placedConversions({ fields }: PackedRecord): Placed[] {
  return fields.flatMap((field, place) => {
    const start = sum(fields.slice(0, place).map(({ components }) => components.length));
    return field.conversions.map((conversion) => ({
      field,
      conversion,
      index: start + conversion.components[0],
    }));
  });
}

function modelOf(
  { field, conversion, index }: Placed,
  section: Section,
  converters: Converters,
  naming: Naming,
): object {
  const { codec, codes, components } = conversion;
  const qualifiers = [naming.qualifier, field.components[components[0]].toUpperCase()];
  return {
    name: naming.valueName(field, components[0]),
    index,
    code: codes[0],
    codes,
    joint: isJoint(conversion),
    converter: converters.nameOf(codec, section, qualifiers),
    isFloat: field.kind === "float",
    onBits: codec.onBits,
    verbatim: codec.verbatim,
    sharesExponent: codec.sharesExponent,
  };
}

/** The DataView calls that cover one word. */
function viewAccesses(
  { bytes }: PackedRecord,
  word: number,
): { accesses: object[]; split: boolean } {
  const accesses = accessesOf(bytes, word).map((access) => ({
    ...access,
    type: access.size === 4 ? "Int32" : `Uint${access.bits}`,
    ordered: access.size > 1,
  }));
  return { accesses, split: accesses.length > 1 };
}

/** With `replaced`, it is of the words of that span alone. */
export function packBody(
  record: PackedRecord,
  converters: Converters,
  naming: Naming,
  replaced?: Span,
): object {
  const [first] = record.fields;
  const own = placedConversions(record).filter(({ conversion }) => !conversion.borrowed);
  const mantissas = own.filter(({ conversion }) => conversion.codec.sharesExponent);
  const exponent = first.exponent && {
    converter: converters.nameOf(mantissasOf(first)[0].codec, "exponent", [naming.qualifier]),
    mantissas: mantissas.map((each) => modelOf(each, "encode", converters, naming)),
  };
  const stored = own.flatMap((each): { code: Code; local?: string; conversion?: object }[] => {
    const { codes } = each.conversion;
    // These are left in an array, by one call that comes first.
    if (isJoint(each.conversion))
      return codes.map((code, place) => ({ code, place, local: undefined, conversion: undefined }));
    const [code] = codes;
    // A code that crosses words is used twice.
    const local = code.rest && `${naming.valueName(each.field, each.conversion.components[0])}Code`;
    return [{ code, local, conversion: modelOf(each, "encode", converters, naming) }];
  });
  const named = stored.filter(({ local }) => local);
  if (first.exponent) stored.push({ code: first.exponent, local: "exponent" });
  const words = wordsHolding(stored, record.wordCount, replaced);
  const joints = own
    .filter(({ conversion }) => isJoint(conversion))
    .map((each) => modelOf(each, "encode", converters, naming));
  return {
    exponent,
    named,
    joints,
    words: words.map((each) => ({ ...each, ...viewAccesses(record, each.word) })),
  };
}

export function unpackBody(record: PackedRecord, converters: Converters, naming: Naming): object {
  const [{ exponent }] = record.fields;
  const all = placedConversions(record);
  // What several fields read is decoded once.
  const sharedOffsets = new Set(
    all.flatMap(({ conversion }) => (conversion.borrowed ? [conversion.codes[0].offset] : [])),
  );
  const values = all.map((each) => {
    const { field, conversion } = each;
    const shared = sharedOffsets.has(conversion.codes[0].offset);
    return {
      ...modelOf(each, "decode", converters, naming),
      local: shared ? field.components[conversion.components[0]] : undefined,
      borrowed: conversion.borrowed,
    };
  });
  const codes = [
    ...all.flatMap(({ conversion }) => conversion.codes),
    ...(exponent ? [exponent] : []),
  ];
  return {
    words: wordsHolding(
      codes.map((code) => ({ code })),
      record.wordCount,
    )
      .filter(({ terms }) => terms.length > 0)
      .map(({ word }) => ({ word, ...viewAccesses(record, word) })),
    exponent,
    shared: values.filter(({ local, borrowed }) => local && !borrowed),
    values,
  };
}
