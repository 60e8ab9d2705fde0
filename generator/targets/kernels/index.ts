import type { Dialect, Spelling } from "../../kernel/dialect.js";
import type { Catalogue } from "../../model/catalogue.js";
import type { Format } from "../../model/format.js";
import type { Struct } from "../../model/struct.js";
import type { Settings } from "../../options.js";
import { kernelLanguage, supportName } from "../../render/kernel-language.js";
import { describeFormat, describeStruct } from "../describe.js";
import type { PlannedFile, Target } from "../plan.js";
import { formatArrays, structArrays } from "./arrays.js";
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

/** What a format or a record declares: its public names, and the models of their functions. */
interface Content {
  readonly names: readonly string[];
  functions(converters: Converters): object;
  arrays(converters: Converters, spelling: Spelling): object;
}

function planFunctions(
  dialect: Dialect,
  settings: Settings,
  { fileName, source }: Format | Struct,
  content: Content,
): PlannedFile {
  const { features } = dialect;
  const fast = settings.precision === "fast" && !features.onCpu;
  const converters = new Converters({
    features,
    folder: (codec) =>
      features.onCpu && codec.hasCpuPath ? "cpu" : fast && codec.hasFastPath ? "fast" : "types",
  });
  return planFile(dialect, settings, fileName, [source], {
    ...content.functions(converters),
    arrays:
      features.onCpu &&
      content.arrays(
        converters,
        dialect.spelling((stem) => supportName(settings.prefix, stem)),
      ),
    fast,
    converters: converters.functions,
    tables: converters.tables,
    namesEndingInDigits: content.names.filter((name) => /\d$/.test(name)),
  });
}

function planFormat(format: Format, dialect: Dialect, settings: Settings): PlannedFile {
  const { prefix, precision } = settings;
  return planFunctions(dialect, settings, format, {
    names: [
      ...format.packers.map((packer) => packName(format, packer, prefix)),
      unpackName(format, prefix),
    ],
    functions: (converters) => ({
      ...formatFunctions(format, converters, prefix, precision === "fast"),
      comment: describeFormat(format),
    }),
    arrays: (converters, spelling) => formatArrays(format, converters, spelling, prefix),
  });
}

function planStruct(struct: Struct, dialect: Dialect, settings: Settings): PlannedFile {
  const { prefix } = settings;
  const { typeName, pack, unpack, fields } = structNames(struct, prefix);
  return planFunctions(dialect, settings, struct, {
    names: [typeName, pack, unpack, ...fields.flatMap(Object.values)],
    functions: (converters) => ({
      ...structFunctions(struct, converters, prefix),
      comment: describeStruct(struct),
    }),
    arrays: (_, spelling) => structArrays(struct, spelling, prefix),
  });
}

/** No format's name has a hyphen, so none can take the first. WESL can import only the second. */
function helperNames(
  { formats, structs }: Catalogue,
  dialect: Dialect,
  { extensions }: Settings,
): string[] {
  const [safe, importable] = ["texel-helpers", "texel_helpers"];
  if (dialect.features.onCpu) return [];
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
    arrays: false,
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
