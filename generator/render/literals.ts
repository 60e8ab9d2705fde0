import { hex } from "../numbers.js";

/** A constant of the model, or a literal that a template spells itself, such as "0x7f800000". */
export type Constant = number | string;

function checked(value: Constant | undefined): Constant {
  if (value === undefined || Number.isNaN(value)) {
    throw new Error("a template asked for a constant that the model lacks");
  }
  return value;
}

export function decimal(value: Constant): string {
  return String(checked(value));
}

export function hexadecimal(value: Constant): string {
  return typeof checked(value) === "number" ? hex(value as number) : String(value);
}

/** The exponent of a power of two; undefined for any other number. */
export function exponentOf(value: number): number | undefined {
  const exponent = Math.round(Math.log2(value));
  return value > 0 && 2 ** exponent === value ? exponent : undefined;
}

/** The shortest decimal that reads back as this float32, always with a point or an exponent. */
export function floatDecimal(value: Constant): string {
  if (typeof checked(value) === "string") return String(value);
  const number = value as number;
  if (Number.isInteger(number) && Math.abs(number) <= 2 ** 32) return `${number}.0`;
  let digits = 1;
  while (Math.fround(Number(number.toPrecision(digits))) !== Math.fround(number)) digits++;
  return number.toPrecision(digits);
}

/** For languages with hexadecimal floats, which show a large or small power of two for what it is. */
export function floatLiteral(value: Constant): string {
  const exponent = typeof value === "number" ? exponentOf(value) : undefined;
  const plain = exponent === undefined || (exponent >= -1 && exponent <= 16);
  return plain ? floatDecimal(value) : `0x1p${exponent}`;
}

/** Comma-separated items, so many to a line. */
export function rows(items: readonly string[], perRow: number): string[] {
  const lines = [];
  for (let i = 0; i < items.length; i += perRow)
    lines.push(`${items.slice(i, i + perRow).join(", ")},`);
  return lines;
}

export function wordRows(words: readonly number[], suffix = ""): string[] {
  return rows(
    words.map((word) => hex(word, 8) + suffix),
    7,
  );
}
