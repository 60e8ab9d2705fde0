import type { Format } from "../../model/format.js";
import type { Section, ValueKind } from "../../types/numeric-type.js";
import { renderTemplate, type Language } from "../../render/templates.js";
import { wordRows } from "../../render/literals.js";
import type { Dialect } from "./dialect.js";
import { groupKey, laneConstants, type Group } from "./groups.js";

export interface ShaderLanguage extends Language {
  readonly dialect: Dialect;
}

/** How a file names its conversion functions and which partials it takes them from. */
export interface Style {
  readonly language: ShaderLanguage;
  /** The macro that picks by condition, where the language needs one. */
  readonly select?: string;
  folder(group: Group): string;
  name(section: Section, group: Group): string;
  /** Goes before each function's signature. */
  readonly qualifier?: string;
  /** The name of a table that the file declares by itself, if it does. */
  sharedTable?(section: Section, group: Group): string;
}

/** What a kernel's body needs of its file's conversion functions. */
export type Caller = Pick<Converters, "style" | "call">;

/** The conversion functions of one file. Each is declared once, when it is first called. */
export class Converters {
  /** The model of each function, for its partial. */
  readonly functions: object[] = [];
  readonly #names = new Map<string, string>();

  constructor(readonly style: Style) {}

  /** An expression that applies one section of the group's partial to these arguments. */
  call(format: Format, group: Group, section: Section, ...args: string[]): string {
    const { language, folder } = this.style;
    const [codec] = group.codecs;
    const lanes = group.codecs.length;
    const type = (kind: ValueKind): string => language.dialect.type(kind, lanes);
    const model = {
      ...laneConstants(group),
      [section]: true,
      partial: `${folder(group)}/${codec.partial}`,
      lanes,
      uint: type("uint"),
      int: type("sint"),
      float: type("float"),
      select: this.style.select,
    };
    if (codec.inline)
      return renderTemplate(language, model.partial, { ...model, operand: args[0] }).trim();

    const key = section + groupKey(group);
    if (!this.#names.has(key)) {
      const name = this.#uniqueName(this.style.name(section, group));
      this.#names.set(key, name);
      this.functions.push({ ...model, ...this.#declaration(format, group, section, name) });
    }
    const name = this.#names.get(key)!;
    return `${name}(${args.join(", ")})`;
  }

  #uniqueName(stem: string): string {
    const taken = [...this.#names.values()];
    let name = this.style.language.dialect.identifier(stem);
    for (let copy = 2; taken.includes(name); copy++) name = `${stem}_v${copy}_`;
    return name;
  }

  #declaration(format: Format, group: Group, section: Section, name: string): object {
    const { dialect } = this.style.language;
    const { signExtended, sharesExponent, tables } = group.codecs[0];
    const lanes = group.codecs.length;
    const [value, code, scalar] = [
      dialect.type(format.kind, lanes),
      dialect.type("uint", lanes),
      dialect.type("uint", 1),
    ];
    const shared: [string, string][] = sharesExponent ? [["exponent", scalar]] : [];
    const input = signExtended ? dialect.type("sint", lanes) : code;
    const signatures = {
      encode: dialect.signature(name, [["value", value], ...shared], code),
      decode: dialect.signature(name, [["code", input], ...shared], value),
      exponent: dialect.signature(name, [["value", value]], scalar),
    };
    const signature = (this.style.qualifier ?? "") + signatures[section];
    const lane = (vector: string): string[] =>
      lanes === 1 ? [vector] : [..."rgba".slice(0, lanes)].map((each) => `${vector}.${each}`);
    const greatest = lane("clamped").reduce((a, b) => `max(${a}, ${b})`);
    const codes = lane("code");
    if (!tables) return { signature, greatest, codes };

    const sharedTable = this.style.sharedTable?.(section, group);
    const table = sharedTable ?? `${name.replace(/_$/, "")}_table`;
    const entries = section === "encode" ? tables.thresholds : tables.values;
    const loads = codes.map((index) => `${table}[${index}]`);
    return {
      signature,
      loads,
      table: sharedTable
        ? undefined
        : { name: table, length: entries.length, rows: wordRows(entries, "u") },
    };
  }
}
