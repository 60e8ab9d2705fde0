// The two halves of the D3DX headers: HLSL and C, with the original's names in public signatures.
import type { Dialect, Spelling } from "../../kernel/dialect.js";
import { numericOf, type Type } from "../../kernel/syntax.js";
import { c } from "../c/dialect.js";
import { hlsl } from "./dialect.js";

function publicType(type: Type): string {
  const { scalar, lanes } = numericOf({ type });
  if (scalar === "bool") return scalar;
  return lanes === 1 ? scalar.toUpperCase() : `XM${scalar.toUpperCase()}${lanes}`;
}

function withPublicNames(base: Spelling, spellType: (type: Type) => string): Spelling {
  return {
    ...base,
    signature: (signature) =>
      signature.keyword === "export"
        ? [
            `D3DX11INLINE ${spellType(signature.result)} ${signature.name}`,
            signature.parameters.map(
              ({ name, type, precise }) =>
                `${precise ? "hlsl_precise " : ""}${spellType(type)} ${name}`,
            ),
            "",
          ]
        : base.signature(signature),
    table: (name, length) => [`static const UINT ${name}[${length}] = {`, "};"],
  };
}

export const d3dxShader: Dialect = {
  ...hlsl,
  spelling(need) {
    const base = hlsl.spelling(need);
    // The original has no HLSL name for three integers, and the drop-in adds none.
    const isNamed = (type: Type): boolean => !/^XMU?INT3$/.test(publicType(type));
    return withPublicNames(base, (type) => (isNamed(type) ? publicType(type) : base.type(type)));
  },
};

export const d3dxHost: Dialect = {
  ...c,
  spelling: (need) => ({ ...withPublicNames(c.spelling(need), publicType), construct: publicType }),
};
