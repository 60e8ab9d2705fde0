import type { Language } from "../../templates.js";
import { decimal, floatLiteral, hexadecimal, type Constant } from "../literals.js";
import { get, set } from "./shuffles.js";

// A constant lives in a local named after its value, which `declarations` sets before the loop.
export function integer(value: Constant): string {
  return get(`i32:${hexadecimal(value)}`);
}

export const wat: Language = {
  folder: "wat",
  helpers: {
    hex: integer,
    half: (value: Constant) => get(`i16:${hexadecimal(value)}`),
    both: (a: unknown, b: unknown) => a && b,
    i: (value: Constant) => get(`i32:${decimal(value)}`),
    f: (value: Constant) => get(`f32:${floatLiteral(value)}`),
  },
};

/** The vector locals that these lines use, and the code that fills the constant ones. */
export function declarations(lines: readonly string[]): {
  localRows: string[];
  constants: string[];
} {
  const used = new Set(
    lines.flatMap((line) => [...line.matchAll(/\$([^\s)]+)/g)].map(([, name]) => name)),
  );
  const names = [...used].filter((name) => !["values", "packed"].includes(name));
  const localRows = [];
  for (let i = 0; i < names.length; i += 4) {
    localRows.push(
      names
        .slice(i, i + 4)
        .map((name) => `(local $${name} v128)`)
        .join(" "),
    );
  }
  const constants = names
    .filter((name) => name.includes(":"))
    .map((name) => {
      const [type, value] = name.split(":");
      return set(
        name,
        type === "i16"
          ? `(i16x8.splat (i32.const ${value}))`
          : `(${type}x4.splat (${type}.const ${value}))`,
      );
    });
  return { localRows, constants };
}
