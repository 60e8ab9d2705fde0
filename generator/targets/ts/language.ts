import { format } from "prettier";
import type { Files } from "../plan.js";
import type { Helpers, Language } from "../../render/templates.js";
import { decimal, exponentOf, hexadecimal, type Constant } from "../../render/literals.js";

const helpers: Helpers = {
  hex: hexadecimal,
  f(value: Constant): string {
    const exponent = exponentOf(Number(value)) ?? 0;
    return exponent > 16 || exponent < -1 ? `2 ** ${exponent}` : decimal(value);
  },
  json: (value: unknown) => JSON.stringify(value),
  union: (names: string[]) => names.map((name) => JSON.stringify(name)).join(" | ") || "never",
};

export const typescript: Language = { folder: "ts", helpers };
export const tests: Language = { folder: "test", helpers };

/** With fixed options, so that the output does not depend on the project that it lands in. */
export async function prettify(files: Files): Promise<Files> {
  const result: Files = new Map();
  for (const [path, text] of files) {
    result.set(
      path,
      path.endsWith(".ts") ? await format(text, { parser: "typescript", printWidth: 100 }) : text,
    );
  }
  return result;
}
