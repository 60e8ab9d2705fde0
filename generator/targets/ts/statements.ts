import type { Component, Field, Format, Packer } from "../../model/format.js";
import { pascalCase } from "../../model/names.js";
import {
  byteAccesses,
  piecesOf,
  storedCodes,
  wordTerms,
  type Stored,
} from "../../model/placement.js";
import { hex, mask, range } from "../../numbers.js";
import type { Codec, Section } from "../../types/numeric-type.js";
import type { Converters } from "./converters.js";

// Prettier drops the parentheses that these expressions do not need.
function shifted(expression: string, operator: string, amount: number): string {
  return amount === 0 ? expression : `((${expression}) ${operator} ${amount})`;
}

export function plus(base: string, offset: number): string {
  return offset === 0 ? base : `${base} + ${offset}`;
}

export function valueName(format: Format, component: Component, texel: number): string {
  return format.texels > 1 ? `${component.name}${texel}` : component.name;
}

function valueIndex(format: Format, component: Component, texel: number): number {
  return texel * format.components.length + component.index;
}

function wordName(format: Format, word: number): string {
  return format.wordCount > 1 ? `word${word}` : "bits";
}

type Read = (codec: Codec, component: Component, texel: number) => string;

/** The statements that come first, then an expression for each packed word. */
function encodeWords(
  format: Format,
  packer: Packer,
  converters: Converters,
  read: Read,
): [string[], string[]] {
  const valueOf = (component: Component, texel: number): string =>
    read(packer.codecs[component.index], component, texel);
  const call = (section: Section, component: Component, ...args: string[]): string => {
    const qualifiers = [pascalCase(packer.suffix), component.name.toUpperCase()];
    return converters.call(packer.codecs[component.index], section, qualifiers, ...args);
  };
  const statements: string[] = [];
  const sharing = format.components.filter(({ index }) => packer.codecs[index].sharesExponent);
  if (sharing.length > 0) {
    const numbers = sharing.map((component) => `${valueOf(component, 0)} || 0`);
    statements.push(
      "// One NaN would make the maximum NaN.",
      `const exponent = ${call("exponent", sharing[0], `Math.max(${numbers.join(", ")})`)};`,
    );
  }
  const codes = new Map<Field, string>();
  for (const { component, texel, field } of storedCodes(format)) {
    const shared = component && sharing.includes(component) ? ["exponent"] : [];
    const code = component
      ? call("encode", component, valueOf(component, texel), ...shared)
      : "exponent";
    // A code that crosses words is used twice.
    const name = component && piecesOf(field).length > 1 ? `${component.name}Code` : undefined;
    if (name) statements.push(`const ${name} = ${code};`);
    codes.set(field, name ?? code);
  }
  const words = wordTerms(format).map(
    (terms) =>
      terms
        .map(({ field, skipped, shift }) =>
          shifted(shifted(codes.get(field)!, ">>>", skipped), "<<", shift),
        )
        .join(" | ") || "0",
  );
  return [statements, words];
}

function extract(format: Format, field: Field, signExtended = false): string {
  const pieces = piecesOf(field);
  const joined = pieces.map((piece) =>
    shifted(shifted(wordName(format, piece.word), ">>>", piece.shift), "<<", piece.skipped),
  );
  const [source, low] =
    pieces.length > 1
      ? [`(${joined.join(" | ")})`, 0]
      : [wordName(format, pieces[0].word), pieces[0].shift];
  if (field.bits === 32) return `${source} ${signExtended ? "|" : ">>>"} 0`;
  if (signExtended)
    return shifted(shifted(source, "<<", 32 - field.bits - low), ">>", 32 - field.bits);
  const lowered = shifted(source, ">>>", low);
  return low + field.bits === 32 ? lowered : `${lowered} & ${hex(mask(field.bits))}`;
}

type Write = (codec: Codec, index: number, value: string) => string;

/** Declares the words that hold a code, then writes each value. */
function decodeWords(
  format: Format,
  converters: Converters,
  load: (word: number) => string | undefined,
  write: Write,
): string[] {
  const words = wordTerms(format).flatMap((terms, word) =>
    terms.length > 0 && load(word) ? [`const ${wordName(format, word)} = ${load(word)};`] : [],
  );
  const exponent = format.exponent ? [`const exponent = ${extract(format, format.exponent)};`] : [];
  const decode = ({ component, field }: Stored): string => {
    const codec = format.packers[0].codecs[component!.index];
    const args = [
      extract(format, field, codec.signExtended),
      ...(codec.sharesExponent ? ["exponent"] : []),
    ];
    return converters.call(codec, "decode", [component!.name.toUpperCase()], ...args);
  };
  const isShared = ({ fields }: Component): boolean => fields.length < format.texels;
  const shared = format.components
    .filter(isShared)
    .map(
      (component) =>
        `const ${component.name} = ${decode({ component, texel: 0, field: component.fields[0] })};`,
    );
  const writes = range(format.texels).flatMap((texel) =>
    format.components.map((component) => {
      const value = isShared(component)
        ? component.name
        : decode({ component, texel, field: component.fields[texel] });
      return write(
        format.packers[0].codecs[component.index],
        valueIndex(format, component, texel),
        value,
      );
    }),
  );
  return [...words, ...exponent, ...shared, ...writes];
}

/** A loop over the two words, if they encode (r, g) and then (b, a) from their bits in one way. */
function packPairs(format: Format, packer: Packer, converters: Converters): string[] | undefined {
  const paired = format.components.every(({ index, fields }) => {
    const { onBits, verbatim } = packer.codecs[index];
    const pieces = fields.flatMap((field) => piecesOf(field));
    return onBits && !verbatim && pieces.every(({ word }) => word === index >> 1);
  });
  if (!paired || format.components.length !== 4 || format.texels > 1) return undefined;
  const [, words] = encodeWords(
    format,
    packer,
    converters,
    (_, { index }) => `bits[${plus("i", index % 2)}]`,
  );
  if (words.length !== 2 || words[0] !== words[1]) return undefined;
  return [
    `const bits = texelBits(${format.components.map(({ name }) => name).join(", ")});`,
    "// Unrolled, this is too large to inline, and an engine then allocates a box for each argument.",
    "for (let i = 0; i < 4; i += 2) {",
    `out[offset++] = ${words[0]};`,
    "}",
    "return out;",
  ];
}

export function packSingle(format: Format, packer: Packer, converters: Converters): string[] {
  const pairs = packPairs(format, packer, converters);
  if (pairs) return pairs;
  const [statements, words] = encodeWords(format, packer, converters, (codec, component, texel) => {
    const name = valueName(format, component, texel);
    return codec.onBits
      ? `floatBits(${name})`
      : format.kind === "float"
        ? `Math.fround(${name})`
        : name;
  });
  if (words.length === 1)
    return [...statements, `return ${format.bytes === 4 ? `(${words[0]}) >>> 0` : words[0]};`];
  return [
    ...statements,
    ...words.map((word, index) => `out[${plus("offset", index)}] = ${word};`),
    "return out;",
  ];
}

export function unpackSingle(format: Format, converters: Converters): string[] {
  return decodeWords(
    format,
    converters,
    (word) => (format.wordCount > 1 ? `words[${word}]` : undefined),
    ({ onBits, verbatim }, index, value) =>
      onBits && verbatim
        ? `storeFloatBits(out, ${plus("offset", index)}, ${value});`
        : `out[${plus("offset", index)}] = ${onBits ? `floatFromBits(${value})` : value};`,
  );
}

function element(codec: Codec, index: number): string {
  return `${codec.onBits ? "floatWords" : "values"}[${plus("i", index)}]`;
}

/** The DataView calls that cover one word of the block, with each one's shift within the word. */
function accessesOf(
  format: Format,
  word: number,
): { type: string; at: string; shift: number; order: string }[] {
  return byteAccesses(format.bytes)
    .filter(({ offset }) => offset >> 2 === word)
    .map(({ offset, size }) => ({
      type: size === 4 ? "Int32" : `Uint${size * 8}`,
      at: plus("at", offset),
      shift: (offset % 4) * 8,
      order: size > 1 ? ", true" : "",
    }));
}

export function packLoop(format: Format, packer: Packer, converters: Converters): string[] {
  const [statements, words] = encodeWords(format, packer, converters, (codec, component, texel) =>
    element(codec, valueIndex(format, component, texel)),
  );
  const stores = words.flatMap((expression, word) => {
    const accesses = accessesOf(format, word);
    // Only a word that is stored in two pieces needs a name.
    const name = accesses.length > 1 ? wordName(format, word) : expression;
    return [
      ...(accesses.length > 1 ? [`const ${name} = ${expression};`] : []),
      ...accesses.map(
        ({ type, at, shift, order }) =>
          `view.set${type}(${at}, ${shifted(name, ">>>", shift)}${order});`,
      ),
    ];
  });
  return [...statements, ...stores];
}

export function unpackLoop(format: Format, converters: Converters): string[] {
  return decodeWords(
    format,
    converters,
    (word) =>
      accessesOf(format, word)
        .map(({ type, at, shift, order }) => shifted(`view.get${type}(${at}${order})`, "<<", shift))
        .join(" | "),
    (codec, index, value) => `${element(codec, index)} = ${value};`,
  );
}
