import type { Catalogue } from "../model/catalogue.js";
import type { Format } from "../model/format.js";
import { snakeCase } from "../model/names.js";
import type { PlannedFile } from "./plan.js";
import type { Tables } from "../types/numeric-type.js";
import { srgbTables } from "../types/srgb-tables.js";
import { hlsl } from "./hlsl-language.js";
import { wordRows } from "../render/literals.js";
import { Converters, type Caller, type Style } from "./shader/converters.js";
import type { Group } from "./shader/groups.js";
import { packBody, returnLines, unpackBody, type Body } from "./shader/kernels.js";

const SELECT = "texelsmith_select";
const KIND_NAMES = { float: "FLOAT", uint: "UINT", sint: "INT" } as const;

/** The one table that the original header makes public. */
const PUBLIC_TABLE = "D3DX_SRGBTable";
const publicTables = (): Tables => srgbTables(8, true);

/** The DirectXMath structs that C++ callers pass. */
const STRUCTS = Object.values(KIND_NAMES).flatMap((element) =>
  [2, 3, 4].map((lanes) => ({
    name: `XM${element}${lanes}`,
    element,
    members: [..."xyzw".slice(0, lanes)],
  })),
);

/** The types for which the original has a float32 recipe. The rest are exact there too. */
function hasRecipe({ codecs: [codec] }: Group): boolean {
  return Boolean(codec.hasFastPath) && !(codec.partial === "float" && codec.flags.nearest);
}

function tableName(namespace: string, tables: Tables, encoding: boolean): string {
  if (encoding) return `${namespace}_${tables.encodeName.replace("buckets", "thresholds")}`;
  return tables.decodeName === publicTables().decodeName
    ? PUBLIC_TABLE
    : `${namespace}_${tables.decodeName}`;
}

function style(namespace: string, cpp: boolean, folder: Style["folder"]): Style {
  return {
    language: hlsl,
    select: SELECT,
    qualifier: cpp ? "inline " : "",
    folder,
    name: (section, { codecs }) => {
      const labels = [...new Set(codecs.map(({ label }) => label.toLowerCase()))];
      return snakeCase([
        namespace,
        section,
        ...labels,
        ...(codecs.length > 1 ? [`x${codecs.length}`] : []),
      ]);
    },
    sharedTable: (section, { codecs }) =>
      tableName(namespace, codecs[0].tables!, section === "encode"),
  };
}

/** The D3DX functions of one format. `inexact` decodes sRGB by the curve instead of the table. */
function functionsOf(format: Format, cpp: boolean, converters: Caller, inexact?: Caller): object[] {
  const lanes = format.components.length;
  const value = KIND_NAMES[format.kind] + (lanes > 1 ? lanes : "");
  // The original has no HLSL name for three integers, and the drop-in adds none.
  const unnamed = !cpp && lanes === 3 && format.kind !== "float";
  const type = unnamed ? hlsl.dialect.type(format.kind, lanes) : lanes > 1 ? `XM${value}` : value;
  const access = { scalar: cpp, letters: "xyzw" };
  const define = (
    result: string,
    name: string,
    parameter: string,
    { locals, parts }: Body,
  ): object => ({
    name: `D3DX_${name}`,
    result,
    parameter,
    locals,
    lines: returnLines(result, parts),
  });
  const unpack = (suffix: string, source: Caller): object =>
    define(
      type,
      `${format.name}_to_${value}${suffix}`,
      "UINT bits",
      unpackBody(format, source, access),
    );
  const hasCurve = format.components.some(({ spec }) => spec.type === "srgb");
  return [
    ...(inexact && hasCurve ? [unpack("_inexact", inexact)] : []),
    unpack("", converters),
    define(
      "UINT",
      `${value}_to_${format.name}`,
      `${format.kind === "float" ? "hlsl_precise " : ""}${type} value`,
      packBody(format, format.packers[0], converters, access),
    ),
  ];
}

/**
 * One language's part of the drop-in. The exact and the original conversions have the same names,
 * so that the preprocessor picks between them and the format functions are written once.
 */
function dropInPart(formats: readonly Format[], cpp: boolean): object {
  const [exact, original] = [false, true].map((recipes) => {
    const folderOr = (folder: string) => (group: Group) =>
      recipes && hasRecipe(group) ? folder : "types";
    const converters = new Converters(style("texelsmith", cpp, folderOr("d3dx/recipes")));
    const curve = new Converters(style("texelsmith_inexact", cpp, folderOr("d3dx/inexact")));
    // Only the sRGB channels differ in an _inexact function.
    const inexact: Caller = {
      style: converters.style,
      call: (format, group, ...rest) =>
        (group.codecs[0].tables ? curve : converters).call(format, group, ...rest),
    };
    const functions = formats.flatMap((format) => functionsOf(format, cpp, converters, inexact));
    return { functions, converters: [...converters.functions, ...curve.functions] };
  });
  return {
    cpp,
    exact: exact.converters,
    original: original.converters,
    functions: exact.functions,
  };
}

function extraPart(formats: readonly Format[], cpp: boolean): object {
  const converters = new Converters(style("texelsmith_extra", cpp, () => "types"));
  const functions = formats.flatMap((format) => functionsOf(format, cpp, converters));
  return { cpp, converters: converters.functions, functions };
}

/** The tables that these formats need, but for the public one. */
function tablesOf(namespace: string, formats: readonly Format[]): object[] {
  const tables = formats.flatMap(({ packers }) =>
    packers[0].codecs.flatMap((codec) => codec.tables ?? []),
  );
  const entries = tables.flatMap((each) =>
    [true, false].map((encode): [string, object] => {
      const [name, words] = [
        tableName(namespace, each, encode),
        encode ? each.thresholds : each.values,
      ];
      return [name, { encode, table: { name, length: words.length, rows: wordRows(words, "u") } }];
    }),
  );
  return [...new Map(entries.filter(([name]) => name !== PUBLIC_TABLE)).values()];
}

/** The drop-in header, and the opt-in one for the catalogue's other formats of 32-bit texels. */
export function planD3dx({ formats, d3dx }: Catalogue): PlannedFile[] {
  if (d3dx.length === 0) return [];
  const others = formats.filter(
    (format) => format.bytes === 4 && format.texels === 1 && !d3dx.includes(format),
  );
  const header = (
    name: string,
    template: string,
    members: readonly Format[],
    model: object,
  ): PlannedFile => ({
    path: `hlsl/${name}.inl`,
    language: hlsl,
    template: `d3dx/${template}`,
    model: { ...model, select: SELECT },
    sources: [...new Set(members.map(({ source }) => source))],
  });
  const dropIn = header("D3DX_DXGIFormatConvert", "header", d3dx, {
    srgbRows: wordRows(publicTables().values, "u"),
    structs: STRUCTS,
    tables: tablesOf("texelsmith", d3dx),
    shader: dropInPart(d3dx, false),
    host: dropInPart(d3dx, true),
  });
  if (others.length === 0) return [dropIn];
  const extra = header("D3DX_DXGIFormatConvertExtra", "extra", others, {
    tables: tablesOf("texelsmith_extra", others),
    shader: extraPart(others, false),
    host: extraPart(others, true),
  });
  return [dropIn, extra];
}
