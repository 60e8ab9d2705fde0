import type { ValueKind } from "../../types/numeric-type.js";
import type { Helpers } from "../../render/templates.js";
import { decimal, hexadecimal, type Constant } from "../../render/literals.js";

/** The spellings in which the shader languages differ. */
export interface Dialect {
  type(kind: ValueKind, lanes: number): string;
  /** A constant with one literal for each lane, or a single one for all `lanes`. */
  constant(kind: ValueKind, lanes: number, literals: readonly string[]): string;
  float(value: Constant): string;
  /** An unsigned scalar in every lane. */
  splat(expression: string, lanes: number): string;
  asSigned(expression: string, lanes: number): string;
  /** The type of the amount in a shift that is to keep the sign. */
  readonly signedShift: ValueKind;
  /** A module-scope name, as the language can have it. */
  identifier(name: string): string;
  signature(
    name: string,
    parameters: readonly [name: string, type: string][],
    result: string,
  ): string;
}

type PerLane = Constant | readonly Constant[];

export function spell(
  dialect: Dialect,
  kind: ValueKind,
  lanes: number,
  values: PerLane,
  literal: (value: Constant) => string = decimal,
): string {
  const literals = [values].flat().map(literal);
  return dialect.constant(kind, lanes, new Set(literals).size === 1 ? [literals[0]] : literals);
}

/** `{{u x}}`, `{{hex x}}`, `{{i x}}` and `{{f x}}`: constants as wide as the function's vectors. */
export function literalHelpers(dialect: Dialect): Helpers {
  const helper = (kind: ValueKind, literal: (value: Constant) => string) =>
    function (this: { lanes: number }, values: PerLane): string {
      return spell(dialect, kind, this.lanes, values, literal);
    };
  return {
    u: helper("uint", decimal),
    hex: helper("uint", hexadecimal),
    i: helper("sint", decimal),
    f: helper("float", dialect.float),
    /** A constant that is the same in every lane, as an unsigned scalar. */
    scalar: (values: PerLane, base: unknown) =>
      spell(dialect, "uint", 1, values, base === "hex" ? hexadecimal : decimal),
    /** Whether any lane exceeds a value, which lets a template leave out a step that does nothing. */
    above: (values: number[], floor: number) => values.some((value) => value > floor),
    declare: (type: string, name: string) => `${type} ${name} =`,
    /** A vector from one expression for each lane. */
    gather(this: { lanes: number }, type: string, items: string[]): string {
      return this.lanes === 1 ? items[0] : `${type}(\n    ${items.join(",\n    ")})`;
    },
    splat(this: { lanes: number }, expression: string): string {
      return dialect.splat(expression, this.lanes);
    },
  };
}
