import { isBitcast, isConversion } from "../../kernel/builtins.js";
import type { Dialect, Spelling } from "../../kernel/dialect.js";
import type { Type } from "../../kernel/syntax.js";
import { floatLiteral } from "../../literals.js";

const LETTER = { float: "f", uint: "u", int: "i" } as const;

/** naga_oil rejects a name that ends in a digit. */
function identifier(name: string): string {
  return /\d$/.test(name) ? `${name}_` : name;
}

function spellType(type: Type): string {
  if (type.kind === "struct") return identifier(type.name);
  if (type.kind === "array") return `array<${spellType(type.element)}, ${type.length}>`;
  const { scalar, lanes } = type;
  if (scalar === "bool") return lanes === 1 ? "bool" : `vec${lanes}<bool>`;
  return lanes === 1 ? `${LETTER[scalar]}32` : `vec${lanes}${LETTER[scalar]}`;
}

const spelling: Spelling = {
  broadcasts: false,
  signedShift: "uint",
  type: spellType,
  integer: (digits, scalar, inVector) => (scalar === "uint" && !inVector ? `${digits}u` : digits),
  float: floatLiteral,
  construct: spellType,
  builtin(name, _, result) {
    if (isBitcast(name)) return `bitcast<${spellType(result)}>`;
    return isConversion(name) ? spellType(result) : name;
  },
  select: () => ({ name: "select", order: [2, 1, 0] }),
  local: ({ name, type }, mutable, hasValue) =>
    `${mutable ? "var" : "let"} ${name}${hasValue ? "" : `: ${spellType(type)}`}`,
  signature: ({ name, parameters, result }) => [
    `fn ${name}`,
    parameters.map((each) => `${each.name}: ${spellType(each.type)}`),
    ` -> ${spellType(result)}`,
  ],
  table: (name, length) => [`const ${name} = array<u32, ${length}>(`, ");"],
  struct: (name, members) => [
    `struct ${name} {`,
    ...members.map((each) => `  ${each.name}: ${spellType(each.type)},`),
    "}",
  ],
};

export const wgsl: Dialect = {
  name: "wgsl",
  extension: "wgsl",
  features: {
    hoists: true,
    vectors: true,
    // Also because naga cannot put a lane-wise select of integers into GLSL ES 3.00.
    groupsChannels: false,
    saturatesNan: false,
    roundsProducts: false,
    convertsHalves: false,
    packsWords: true,
    cheapTables: false,
    doubles: false,
  },
  identifier,
  spelling: () => spelling,
};
