// Where codes lie among 32-bit words. Every target reads its shifts and masks from here.
import { mask, range } from "../numbers.js";

/** A run of bits, counted from the lowest bit of the record. */
export interface Span {
  readonly offset: number;
  readonly bits: number;
}

export function bitSpan({ offset, bits }: Span): string {
  return bits === 1 ? `${offset}` : `${offset}-${offset + bits - 1}`;
}

/** The same bits in the same order, in as few runs as can be. */
export function joined(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { offset, bits } of spans) {
    const last = runs.at(-1);
    if (last && last.offset + last.bits === offset)
      runs[runs.length - 1] = { offset: last.offset, bits: last.bits + bits };
    else runs.push({ offset, bits });
  }
  return runs;
}

/** The part of a run that lies in one word. */
export interface Piece {
  readonly word: number;
  /** Of the piece within its word. */
  readonly shift: number;
  /** Of the piece within its run: more than 0 only past a word boundary. */
  readonly skipped: number;
  /** The bits of the word that it takes. */
  readonly mask: number;
}

export function piecesOf({ offset, bits }: Span): Piece[] {
  const first = offset >> 5;
  return range(((offset + bits - 1) >> 5) - first + 1).map((index) => {
    const word = first + index;
    const [start, end] = [Math.max(offset, word * 32), Math.min(offset + bits, word * 32 + 32)];
    const shift = start - word * 32;
    return { word, shift, skipped: start - offset, mask: mask(end - start) * 2 ** shift };
  });
}

/** How to cut a code out of a 32-bit value: `(value << left) >> right`, and then the mask. */
export interface Cut {
  readonly left: number;
  readonly right: number;
  /** The right shift copies the sign, which leaves nothing to mask. */
  readonly signed: boolean;
  readonly masked: boolean;
  readonly mask: number;
}

/** For a code that starts at bit `low` of the value. */
export function cutAt(low: number, bits: number, signed: boolean): Cut {
  const above = 32 - bits - low;
  return signed
    ? { left: above, right: 32 - bits, signed, masked: false, mask: mask(bits) }
    : { left: 0, right: low, signed, masked: above > 0, mask: mask(bits) };
}

/** A number of at most 32 bits, as it is stored. */
export interface Code extends Span {
  readonly piece: Piece;
  /** The rest, of a code that crosses into the next word. */
  readonly rest?: Piece;
  /** From the piece's word or, if there is a rest, from the two pieces joined at bit 0. */
  readonly cut: Cut;
}

export function codeAt(span: Span, signed: boolean): Code {
  const [piece, rest] = piecesOf(span);
  return { ...span, piece, rest, cut: cutAt(rest ? 0 : piece.shift, span.bits, signed) };
}

/** Where each of several evenly spaced copies of a code lies: `start`, and `step` for each copy. */
export interface Spacing {
  /** `bit` counts within one word, `word` moves by whole words, and `any` does neither. */
  readonly by: "bit" | "word" | "any";
  readonly start: number;
  readonly step: number;
}

export function spacingOf(copies: readonly Code[]): Spacing {
  const [first, second] = copies;
  const step = second.offset - first.offset;
  if (copies.every(({ piece }) => piece.word === first.piece.word)) {
    return { by: "bit", start: first.piece.shift, step };
  }
  return step % 32 === 0
    ? { by: "word", start: first.piece.word, step: step / 32 }
    : { by: "any", start: first.offset, step };
}

/** A record's words as the attributes of a vertex, each of which holds at most four. */
export function attributesOf(wordCount: number): number[][] {
  return range(Math.ceil(wordCount / 4)).map((index) =>
    range(wordCount).slice(index * 4, index * 4 + 4),
  );
}

/** A word, and what is ORed into it, lowest bits first. */
export interface Word<T> {
  readonly word: number;
  readonly terms: readonly (T & Piece)[];
  /** The bits that stay as they were. */
  readonly keep: number;
}

/** Sorts the pieces of some codes into the record's words or, to replace a span, into those that it touches. */
export function wordsHolding<T extends { readonly code: Code }>(
  stored: readonly T[],
  wordCount: number,
  replaced?: Span,
): Word<T>[] {
  const words = range(wordCount).map((word) => ({ word, terms: [] as (T & Piece)[], keep: 0 }));
  for (const each of stored.toSorted((a, b) => a.code.offset - b.code.offset)) {
    for (const piece of piecesOf(each.code)) words[piece.word].terms.push({ ...each, ...piece });
  }
  return replaced
    ? piecesOf(replaced).map((piece) => ({ ...words[piece.word], keep: ~piece.mask >>> 0 }))
    : words;
}

/** One load or store of 4, 2 or 1 bytes. */
export interface Access {
  /** In bytes, from the start of the record. */
  readonly offset: number;
  readonly size: number;
  readonly bits: number;
  /** Of its lowest bit within its word. */
  readonly shift: number;
}

/** The accesses that cover what a record of so many bytes has of one word, and nothing else. */
export function accessesOf(bytes: number, word: number): Access[] {
  const accesses = [];
  for (let offset = word * 4, end = Math.min(bytes, offset + 4); offset < end;) {
    const size = [4, 2, 1].find((each) => offset + each <= end)!;
    accesses.push({ offset, size, bits: size * 8, shift: (offset % 4) * 8 });
    offset += size;
  }
  return accesses;
}
