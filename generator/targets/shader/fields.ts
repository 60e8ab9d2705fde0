import type { Field, Format } from "../../model/format.js";
import { piecesOf, wordTerms, type Stored } from "../../model/placement.js";
import { mask } from "../../numbers.js";
import type { ValueKind } from "../../types/numeric-type.js";
import { hexadecimal } from "../../render/literals.js";
import { spell, type Dialect } from "./dialect.js";

/** Parenthesises what is more than a name or a call. */
function operand(expression: string): string {
  let flat = expression;
  while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, "");
  return flat.includes(" ") ? `(${expression})` : expression;
}

function shifted(expression: string, operator: string, amount: number): string {
  return amount === 0 ? expression : `${operand(expression)} ${operator} ${amount}u`;
}

/** Each word of the packed block, as the terms to OR together. Codes are already masked. */
export function packedWords(format: Format, codeOf: (stored: Stored) => string): string[][] {
  return wordTerms(format).map((terms) => {
    const parts = terms.map((term) =>
      shifted(shifted(codeOf(term), ">>", term.skipped), "<<", term.shift),
    );
    return parts.length > 1 ? parts.map(operand) : [parts[0] ?? "0u"];
  });
}

function word(format: Format, indices: readonly number[]): string {
  const whole =
    indices.length === format.wordCount && indices.every((index, lane) => index === lane);
  return whole ? "bits" : `bits.${indices.map((index) => "xyzw"[index]).join("")}`;
}

/** A lane that shifts alone cannot describe: it crosses words, or depends on `texel`. */
function irregularLane(format: Format, fields: readonly Field[]): string {
  const [{ offset }, second] = fields;
  if (!second) {
    const parts = piecesOf(fields[0]).map((piece) =>
      shifted(shifted(word(format, [piece.word]), ">>", piece.shift), "<<", piece.skipped),
    );
    return parts.length > 1 ? parts.map(operand).join(" | ") : parts[0];
  }
  const step = second.offset - offset;
  const position = (base: number): string => {
    const term = Math.abs(step) === 1 ? "index" : `${Math.abs(step)}u * index`;
    return operand(base === 0 ? term : `${base}u ${step < 0 ? "-" : "+"} ${term}`);
  };
  if (fields.every((field) => field.offset >> 5 === offset >> 5)) {
    return `${word(format, [offset >> 5])} >> ${position(offset & 31)}`;
  }
  if (step === 32)
    return shifted(`bits[${offset < 32 ? "index" : `${offset >> 5}u + index`}]`, ">>", offset & 31);
  return `bits[${position(offset)} >> 5u] >> (${position(offset)} & 31u)`;
}

/** The codes of some components, one to a lane, with no shift or mask that is not needed. */
export function extractCodes(
  dialect: Dialect,
  format: Format,
  laneFields: readonly (readonly Field[])[],
  signExtended: boolean,
): string {
  const lanes = laneFields.length;
  const fields = laneFields.map(([field]) => field);
  const regular = laneFields.every((each) => each.length === 1 && piecesOf(each[0]).length === 1);
  const shifts = fields.map(({ offset }) => (regular ? offset & 31 : 0));
  const shiftBy = (
    expression: string,
    operator: string,
    amounts: number[],
    kind: ValueKind = "uint",
  ): string =>
    amounts.some(Boolean)
      ? `${operand(expression)} ${operator} ${spell(dialect, kind, lanes, amounts)}`
      : expression;

  let source: string;
  if (!regular) {
    const parts = laneFields.map((each) => irregularLane(format, each));
    source = lanes === 1 ? parts[0] : `${dialect.type("uint", lanes)}(${parts.join(", ")})`;
  } else if (format.wordCount === 1) {
    source = dialect.splat("bits", lanes);
  } else {
    source = word(
      format,
      fields.map(({ offset }) => offset >> 5),
    );
  }

  const above = fields.map(({ bits }, lane) => 32 - bits - shifts[lane]);
  if (signExtended) {
    const raised = dialect.asSigned(shiftBy(source, "<<", above), lanes);
    return shiftBy(
      raised,
      ">>",
      fields.map(({ bits }) => 32 - bits),
      dialect.signedShift,
    );
  }
  const lowered = shiftBy(source, ">>", shifts);
  if (!above.some(Boolean)) return lowered;
  const masks = fields.map(({ bits }) => mask(bits));
  return `${operand(lowered)} & ${spell(dialect, "uint", lanes, masks, hexadecimal)}`;
}
