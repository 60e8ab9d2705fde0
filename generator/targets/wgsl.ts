import type { Format } from "../model/format.js";
import { wgslName } from "../model/names.js";
import type { Target } from "./plan.js";
import { floatLiteral } from "../render/literals.js";
import type { ShaderLanguage } from "./shader/converters.js";
import { literalHelpers, type Dialect } from "./shader/dialect.js";
import type { Shortcut } from "./shader/file.js";
import { planShaders } from "./shader/plan.js";

const SUFFIX = { float: "f", uint: "u", sint: "i" } as const;

const dialect: Dialect = {
  type: (kind, lanes) => (lanes === 1 ? `${SUFFIX[kind]}32` : `vec${lanes}${SUFFIX[kind]}`),
  constant: (kind, lanes, literals) =>
    lanes > 1
      ? `${dialect.type(kind, lanes)}(${literals.join(", ")})`
      : literals[0] + (kind === "uint" ? "u" : ""),
  float: floatLiteral,
  splat: (expression, lanes) => (lanes === 1 ? expression : `vec${lanes}u(${expression})`),
  asSigned: (expression, lanes) => `bitcast<${dialect.type("sint", lanes)}>(${expression})`,
  signedShift: "uint",
  identifier: wgslName,
  signature: (name, parameters, result) =>
    `fn ${name}(${parameters.map((each) => each.join(": ")).join(", ")}) -> ${result}`,
};

const wgsl: ShaderLanguage = { folder: "wgsl", dialect, helpers: literalHelpers(dialect) };

/** The built-in, such as "4x8unorm", whose word has this format's channels in some order. */
function builtInLayout({ spec, texels, bytes, components }: Format): string | undefined {
  const [{ type, bits }] = spec.channels;
  const uniform = spec.channels.every((channel) => channel.type === type && channel.bits === bits);
  const fits =
    texels === 1 && bytes === 4 && [8, 16].includes(bits) && ["unorm", "snorm"].includes(type);
  return uniform && fits ? `${components.length}x${bits}${type}` : undefined;
}

/** Packing built-ins stay within Direct3D's tolerance once NaN is out of the way. */
const fastBuiltIn: Shortcut = (format, packer) => {
  const layout = builtInLayout(format);
  if (!layout || !packer.codecs.every((codec) => codec.hasFastPath)) return undefined;
  const lanes = format.components.length;
  const [uint, float] = [dialect.type("uint", lanes), dialect.type("float", lanes)];
  const order = format.components.toSorted((a, b) => a.fields[0].offset - b.fields[0].offset);
  const swizzle = order.map(({ index }) => "rgba"[index]).join("");
  const ordered = "rgba".startsWith(swizzle) ? "" : `.${swizzle}`;
  const expression = `(bitcast<${uint}>(value) & ${uint}(0x7fffffff)) > ${uint}(0x7f800000)`;
  return {
    locals: [{ type: "", name: "is_nan", expression }],
    parts: [`pack${layout}(select(value, ${float}(0.0), is_nan)${ordered})`],
  };
};

export const target: Target = {
  plan: (catalogue, settings) =>
    planShaders(
      catalogue,
      settings,
      wgsl,
      "wgsl",
      settings.precision === "fast" ? fastBuiltIn : undefined,
    ),
};
