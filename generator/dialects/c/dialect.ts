import { isBitcast, isConversion } from "../../kernel/builtins.js";
import type { Dialect, Need, Spelling } from "../../kernel/dialect.js";
import { typeName, type Type } from "../../kernel/syntax.js";
import { floatQuotient } from "../../literals.js";
import { withoutArrayResults } from "./array-results.js";
import { cLike, declarator } from "../c-like.js";

const SCALARS = { float: "float", uint: "uint32_t", int: "int32_t", bool: "bool" } as const;
const LIBRARY: Readonly<Record<string, string>> = {
  pow: "powf",
  trunc: "truncf",
  abs: "fabsf",
  sqrt: "sqrtf",
};

function spelling(need: Need): Spelling {
  const spellType = (type: Type): string => {
    if (type.kind !== "numeric") return typeName(type);
    return type.lanes === 1 ? SCALARS[type.scalar] : need(typeName(type), "vector", type);
  };
  const plain = cLike(spellType, (each) => declarator(spellType, each));
  return {
    ...plain,
    broadcasts: false,
    type: spellType,
    float: (value) => floatQuotient(value, "f"),
    construct: (type) => `${spellType(type)}_of`,
    builtin(name, operand, result) {
      const onFloats = operand.scalar === "float";
      const cast = isBitcast(name) ? !onFloats && name !== "asfloat" : isConversion(name);
      if (cast) return `(${spellType(result)})`;
      if (onFloats && name in LIBRARY) return LIBRARY[name];
      if (name === "asfloat" && operand.scalar === "int")
        return need("float_of_int", "asfloat", operand);
      const generic = ["abs", "clamp", "max", "min"].includes(name);
      return need(generic ? `${name}_${operand.scalar}` : name, name, operand);
    },
    select: () => undefined,
    local: (binding, mutable) => (mutable ? "" : "const ") + declarator(spellType, binding),
    signature({ name, parameters, result }) {
      const inputs = parameters.map(
        (each) => (each.type.kind === "array" ? "const " : "") + declarator(spellType, each),
      );
      return result.kind === "array"
        ? [
            `static inline void ${name}`,
            [...inputs, declarator(spellType, { name: "result", type: result })],
            "",
          ]
        : [`static inline ${spellType(result)} ${name}`, inputs, ""];
    },
    struct: (name, members) => [
      `typedef struct ${name} {`,
      ...plain.struct(name, members).slice(1, -1),
      `} ${name};`,
    ],
    table: (name, length) => [`static const uint32_t ${name}[${length}] = {`, "};"],
  };
}

/** The C that is also C++. */
export const c: Dialect = {
  name: "c",
  extension: "h",
  features: {
    hoists: false,
    vectors: false,
    groupsChannels: false,
    saturatesNan: true,
    roundsProducts: true,
    convertsHalves: false,
    packsWords: false,
    cheapTables: true,
    doubles: true,
  },
  identifier: (name) => name,
  spelling,
  rewrite: withoutArrayResults,
};
