import { range } from "../../numbers.js";
import type { Language } from "../../render/templates.js";
import { decimal, floatLiteral, hexadecimal, type Constant } from "../../render/literals.js";
import { get, set } from "./shuffles.js";

// A constant lives in a local named after its value, which `constantsOf` sets before the loop.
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

function vectorsIn(lines: readonly string[]): string[] {
  const used = new Set(
    lines.flatMap((line) => [...line.matchAll(/\$([^\s)]+)/g)].map(([, name]) => name)),
  );
  return [...used].filter((name) => !["values", "packed"].includes(name));
}

/** Declares the vector locals that these lines use, a few to a row. */
export function localsOf(lines: readonly string[]): string[] {
  const locals = vectorsIn(lines).map((name) => `(local $${name} v128)`);
  return range(Math.ceil(locals.length / 4)).map((row) =>
    locals.slice(row * 4, row * 4 + 4).join(" "),
  );
}

/** Fills the constant locals that these lines use. */
export function constantsOf(lines: readonly string[]): string[] {
  return vectorsIn(lines)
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
}
