import { exponentOf, floatDecimal } from "../render/literals.js";
import type { ShaderLanguage } from "./shader/converters.js";
import { literalHelpers, type Dialect } from "./shader/dialect.js";

const SCALAR = { float: "float", uint: "uint", sint: "int" } as const;
const SUFFIX = { float: "f", uint: "u", sint: "" } as const;

// With one lane this is C++ too, which the D3DX headers rely on.
const dialect: Dialect = {
  type: (kind, lanes) => SCALAR[kind] + (lanes === 1 ? "" : lanes),
  constant(kind, lanes, literals) {
    const spelt = literals.map((literal) =>
      literal.endsWith(")") ? literal : literal + SUFFIX[kind],
    );
    return spelt.length === 1 ? spelt[0] : `${dialect.type(kind, lanes)}(${spelt.join(", ")})`;
  },
  float(value) {
    const exponent = typeof value === "number" ? (exponentOf(value) ?? 0) : 0;
    return exponent < -2 && exponent >= -16 ? `(1.0f / ${2 ** -exponent}.0f)` : floatDecimal(value);
  },
  // HLSL widens a scalar by itself.
  splat: (expression) => expression,
  asSigned: (expression) => `asint(${expression})`,
  signedShift: "sint",
  identifier: (name) => name,
  signature: (name, parameters, result) =>
    `${result} ${name}(${parameters.map(([parameter, type]) => `${type} ${parameter}`).join(", ")})`,
};

export const hlsl: ShaderLanguage = { folder: "hlsl", dialect, helpers: literalHelpers(dialect) };
