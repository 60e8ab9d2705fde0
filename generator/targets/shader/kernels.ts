import type { Component, Format, Packer } from "../../model/format.js";
import type { Stored } from "../../model/placement.js";
import { range } from "../../numbers.js";
import type { Caller } from "./converters.js";
import { extractCodes, packedWords } from "./fields.js";
import { groupsOf, type Group } from "./groups.js";

/** The body of a pack or unpack function: some constants, then the parts of its result. */
export interface Body {
  readonly locals: { type: string; name: string; expression: string }[];
  readonly parts: string[];
}

export interface Access {
  /** Convert one channel at a time, for a language with no vectors. */
  readonly scalar?: boolean;
  /** The letters that pick a value's components. */
  readonly letters?: string;
}

function laneOf(
  groups: readonly Group[],
  component: Component,
  nameOf: (group: Group) => string,
): string {
  const group = groups.find(({ components }) => components.includes(component))!;
  const lane = "rgba"[group.components.indexOf(component)];
  return group.components.length === 1 ? nameOf(group) : `${nameOf(group)}.${lane}`;
}

/** Reads `value`, or `texels[n]` in a block of several. The parts are the packed words. */
export function packBody(
  format: Format,
  packer: Packer,
  converters: Caller,
  access: Access = {},
): Body {
  const { dialect } = converters.style.language;
  const { scalar, letters = "rgba" } = access;
  const groups = groupsOf(format, packer.codecs, scalar);
  const valueOf = (group: Group, texel: number): string => {
    const value = format.texels > 1 ? `texels[${texel}]` : "value";
    const swizzle = group.components.map(({ index }) => letters[index]).join("");
    return groups.length === 1 ? value : `${value}.${swizzle}`;
  };
  const nameOf = (group: Group, texel: number): string =>
    `${groups.length === 1 ? "code" : group.swizzle}${format.texels > 1 ? texel : ""}`;

  const locals: Body["locals"] = [];
  const sharing = groups.filter(({ codecs }) => codecs[0].sharesExponent);
  if (sharing.length > 0) {
    // The exponent never falls as a value grows, so the greatest of several serves them all.
    const expression = sharing
      .map((group) => converters.call(format, group, "exponent", valueOf(group, 0)))
      .reduce((a, b) => `max(${a}, ${b})`);
    locals.push({ type: dialect.type("uint", 1), name: "exponent", expression });
  }
  for (const texel of range(format.texels)) {
    for (const group of groups.filter(({ components }) =>
      components.some(({ fields }) => fields[texel]),
    )) {
      const args = [valueOf(group, texel), ...(sharing.includes(group) ? ["exponent"] : [])];
      const expression = converters.call(format, group, "encode", ...args);
      locals.push({
        type: dialect.type("uint", group.codecs.length),
        name: nameOf(group, texel),
        expression,
      });
    }
  }
  const codeOf = ({ component, texel }: Stored): string =>
    component ? laneOf(groups, component, (group) => nameOf(group, texel)) : "exponent";
  const words = packedWords(format, codeOf).map((terms) => terms.join(" | "));

  // Where each word is one lane of the only vector, that vector is the result.
  const [first] = locals;
  const direct =
    locals.length === 1 &&
    words.join() ===
      format.components
        .map((component) => codeOf({ component, texel: 0, field: component.fields[0] }))
        .join();
  return direct ? { locals: [], parts: [first.expression] } : { locals, parts: words };
}

/** Reads `bits`, and `texel` in a block of several. The parts make up the value, in order. */
export function unpackBody(format: Format, converters: Caller, access: Access = {}): Body {
  const { dialect } = converters.style.language;
  const groups = groupsOf(format, format.packers[0].codecs, access.scalar);
  const scalar = dialect.type("uint", 1);
  const locals: Body["locals"] = [];
  if (format.texels > 1)
    locals.push({ type: scalar, name: "index", expression: `texel % ${format.texels}u` });
  if (format.exponent) {
    locals.push({
      type: scalar,
      name: "exponent",
      expression: extractCodes(dialect, format, [[format.exponent]], false),
    });
  }
  const values = groups.map((group) => {
    const { signExtended = false, sharesExponent, inline } = group.codecs[0];
    let codes = extractCodes(
      dialect,
      format,
      group.components.map(({ fields }) => fields),
      signExtended,
    );
    if (!inline && group.codecs.length > 1) {
      const name = groups.length === 1 ? "code" : `${group.swizzle}_code`;
      locals.push({
        type: dialect.type(signExtended ? "sint" : "uint", group.codecs.length),
        name,
        expression: codes,
      });
      codes = name;
    }
    return converters.call(format, group, "decode", codes, ...(sharesExponent ? ["exponent"] : []));
  });
  if (groups.length === 1) return { locals, parts: values };

  groups.forEach((group, index) =>
    locals.push({
      type: dialect.type(format.kind, group.codecs.length),
      name: group.swizzle,
      expression: values[index],
    }),
  );
  const inOrder = "rgba".startsWith(groups.map(({ swizzle }) => swizzle).join(""));
  const parts = inOrder
    ? groups.map(({ swizzle }) => swizzle)
    : format.components.map((component) => laneOf(groups, component, ({ swizzle }) => swizzle));
  return { locals, parts };
}

/** The lines of a return statement, broken where one would be too long. */
export function returnLines(type: string, parts: readonly string[]): string[] {
  const line = `return ${parts.length === 1 ? parts[0] : `${type}(${parts.join(", ")})`};`;
  if (line.length <= 96) return [line];
  if (parts.length > 1)
    return [
      `return ${type}(`,
      ...parts.map((part, i) => `  ${part}${i < parts.length - 1 ? "," : ");"}`),
    ];
  const terms = line.split(" | ");
  return range(Math.ceil(terms.length / 4)).map(
    (row) => `${row ? "     | " : ""}${terms.slice(row * 4, row * 4 + 4).join(" | ")}`,
  );
}
