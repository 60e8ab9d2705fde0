import { range } from "../numbers.js";
import type { Component, Field, Format } from "./format.js";

/** The part of a field that lies in one 32-bit word. */
export interface Piece {
  readonly word: number;
  /** Of the piece within its word. */
  readonly shift: number;
  /** Of the piece within its field: more than 0 only past a word boundary. */
  readonly skipped: number;
}

export function piecesOf({ offset, bits }: Field): Piece[] {
  const first = { word: offset >> 5, shift: offset & 31, skipped: 0 };
  if (first.shift + bits <= 32) return [first];
  return [first, { word: first.word + 1, shift: 0, skipped: 32 - first.shift }];
}

/** A code that packing stores: a component's, or with none the shared exponent. */
export interface Stored {
  readonly component?: Component;
  readonly texel: number;
  readonly field: Field;
}

/** In storage order. A channel that texels share is stored from the first of them. */
export function storedCodes({ components, exponent }: Format): Stored[] {
  return [
    ...components.flatMap((component) =>
      component.fields.map((field, texel) => ({ component, texel, field })),
    ),
    ...(exponent ? [{ texel: 0, field: exponent }] : []),
  ].sort((a, b) => a.field.offset - b.field.offset);
}

/** For each word of the block, the pieces that are ORed into it, lowest first. */
export function wordTerms(format: Format): (Stored & Piece)[][] {
  const terms = storedCodes(format).flatMap((stored) =>
    piecesOf(stored.field).map((piece) => ({ ...stored, ...piece })),
  );
  return range(format.wordCount).map((word) => terms.filter((term) => term.word === word));
}

/** The field that holds a component of the given texel. */
export function fieldFor({ fields }: Component, texel: number): Field {
  return fields[texel] ?? fields[0];
}

/** A block's bytes as the accesses of 4, 2 and 1 bytes that cover them and nothing else. */
export function byteAccesses(bytes: number): { offset: number; size: number }[] {
  const accesses = [];
  for (let offset = 0; offset < bytes;) {
    const size = [4, 2, 1].find((each) => offset + each <= bytes)!;
    accesses.push({ offset, size });
    offset += size;
  }
  return accesses;
}

/** Whether the block is the values' own bits, in their own order. */
export function isVerbatim({ components, packers, bytes, texels }: Format): boolean {
  return (
    texels === 1 &&
    bytes === components.length * 4 &&
    components.every(
      ({ index, fields }) => packers[0].codecs[index].verbatim && fields[0].offset === index * 32,
    )
  );
}
