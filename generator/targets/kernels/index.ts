import type { Dialect } from "../../kernel/dialect.js";
import type { Catalogue } from "../../model/catalogue.js";
import type { Format } from "../../model/format.js";
import type { Struct } from "../../model/struct.js";
import type { Settings } from "../../options.js";
import { kernelLanguage } from "../../render/kernel-language.js";
import { describeFormat, describeStruct } from "../describe.js";
import type { PlannedFile, Target } from "../plan.js";
import { Converters } from "./converters.js";
import { planD3dx } from "./d3dx.js";
import { formatFunctions, packName, unpackName } from "./format.js";
import { structFunctions, structNames } from "./struct.js";

/** A file in a language's frame. `content` names the template of its functions, and has its model. */
function planFile(
  dialect: Dialect,
  settings: Settings,
  name: string,
  sources: string[],
  content: object,
): PlannedFile {
  const { prefix } = settings;
  const guard = `${prefix}TEXELSMITH_${`${name}_${dialect.extension}`.replace("-", "_").toUpperCase()}`;
  return {
    path: `${dialect.name}/${name}.${settings.extensions[dialect.name]}`,
    language: kernelLanguage,
    template: `${dialect.name}/file`,
    model: { dialect, prefix, guard, ...content },
    sources,
  };
}

function planFunctions(
  dialect: Dialect,
  settings: Settings,
  { fileName, source }: Format | Struct,
  content: (converters: Converters) => object,
  names: readonly string[],
): PlannedFile {
  const fast = settings.precision === "fast";
  const converters = new Converters({
    features: dialect.features,
    folder: (codec) => (fast && codec.hasFastPath ? "fast" : "types"),
  });
  return planFile(dialect, settings, fileName, [source], {
    ...content(converters),
    fast,
    converters: converters.functions,
    tables: converters.tables,
    namesEndingInDigits: names.filter((name) => /\d$/.test(name)),
  });
}

function planFormat(format: Format, dialect: Dialect, settings: Settings): PlannedFile {
  const { prefix, precision } = settings;
  const names = [
    ...format.packers.map((packer) => packName(format, packer, prefix)),
    unpackName(format, prefix),
  ];
  const content = (converters: Converters): object => ({
    ...formatFunctions(format, converters, prefix, precision === "fast"),
    comment: describeFormat(format),
  });
  return planFunctions(dialect, settings, format, content, names);
}

function planStruct(struct: Struct, dialect: Dialect, settings: Settings): PlannedFile {
  const { typeName, pack, unpack, fields } = structNames(struct, settings.prefix);
  const content = (converters: Converters): object => ({
    ...structFunctions(struct, converters, settings.prefix),
    comment: describeStruct(struct),
  });
  return planFunctions(dialect, settings, struct, content, [
    typeName,
    pack,
    unpack,
    ...fields.flatMap(Object.values),
  ]);
}

/** No format's name has a hyphen, so none can take the first. WESL can import only the second. */
function helperNames(
  { formats, structs }: Catalogue,
  dialect: Dialect,
  { extensions }: Settings,
): string[] {
  const [safe, importable] = ["texel-helpers", "texel_helpers"];
  if (
    dialect.name !== "wgsl" ||
    [...formats, ...structs].some(({ fileName }) => fileName === importable)
  )
    return [safe];
  return extensions.wgsl === "wesl" ? [importable] : [safe, importable];
}

function planHelpers(name: string, dialect: Dialect, settings: Settings): PlannedFile {
  return planFile(dialect, settings, name, [], {
    functions: "kernels/helper-functions",
    comment: ["Conversions that belong to no one format."],
    fast: false,
    converters: [],
    tables: [],
    namesEndingInDigits: [],
  });
}

export function kernelTarget(dialect: Dialect): Target {
  return {
    plan: (catalogue, settings) => [
      ...catalogue.formats.map((format) => planFormat(format, dialect, settings)),
      ...catalogue.structs.map((struct) => planStruct(struct, dialect, settings)),
      ...(settings.helpers ? helperNames(catalogue, dialect, settings) : []).map((name) =>
        planHelpers(name, dialect, settings),
      ),
      ...(dialect.name === "hlsl" ? planD3dx(catalogue, settings) : []),
    ],
  };
}
