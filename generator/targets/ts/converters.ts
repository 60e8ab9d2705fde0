import { codecKey } from "../../model/format.js";
import type { Codec, Section } from "../../types/numeric-type.js";

/** The scalar conversion functions of one module. Each is declared once, when it is first called. */
export class Converters {
  /** The model of each function, for its partial. */
  readonly functions: object[] = [];
  readonly #names = new Map<string, string>();

  /** `qualifiers` are tried in turn to tell apart functions that their type and width do not. */
  call(codec: Codec, section: Section, qualifiers: readonly string[], ...args: string[]): string {
    // An integer needs only its bits extracted, and a float32 is its bits.
    if (codec.inline && (section === "decode" || codec.onBits)) return args[0];
    const key = section + codecKey(codec);
    if (!this.#names.has(key)) {
      const taken = [...this.#names.values()];
      const stem = section === "exponent" ? "exponentFor" : section + codec.label;
      const candidates = ["", ...qualifiers, qualifiers.join("")].map(
        (qualifier) => stem + qualifier,
      );
      const name = candidates.find((candidate) => !taken.includes(candidate))!;
      this.#names.set(key, name);
      const table =
        codec.tables?.[section === "encode" ? "encodeName" : "decodeName"].toUpperCase();
      this.functions.push({
        ...codec.flags,
        ...codec.constants,
        [section]: true,
        partial: `types/${codec.partial}`,
        name,
        table,
      });
    }
    return `${this.#names.get(key)}(${args.join(", ")})`;
  }
}
