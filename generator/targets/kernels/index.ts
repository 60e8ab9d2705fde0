import type { Dialect } from "../../kernel/dialect.js";
import type { Format } from "../../model/format.js";
import type { Settings } from "../../options.js";
import { shaderFlags } from "../../render/banner.js";
import { kernelLanguage } from "../../render/kernel-language.js";
import { describeFormat } from "../describe.js";
import type { PlannedFile, Target } from "../plan.js";
import { Converters } from "./converters.js";
import { planD3dx } from "./d3dx.js";
import { formatFunctions, packName, unpackName } from "./format.js";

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
    path: `${dialect.name}/${name}.${dialect.extension}`,
    language: kernelLanguage,
    template: `${dialect.name}/file`,
    model: { dialect, prefix, guard, ...content },
    sources,
    flags: shaderFlags(settings),
  };
}

function planFormat(format: Format, dialect: Dialect, settings: Settings): PlannedFile {
  const { prefix } = settings;
  const fast = settings.precision === "fast";
  const converters = new Converters({
    features: dialect.features,
    folder: (codec) => (fast && codec.hasFastPath ? "fast" : "types"),
  });
  const names = [
    ...format.packers.map((packer) => packName(format, packer, prefix)),
    unpackName(format, prefix),
  ];
  return planFile(dialect, settings, format.fileName, [format.source], {
    ...formatFunctions(format, converters, prefix, fast),
    comment: describeFormat(format),
    fast,
    converters: converters.functions,
    tables: converters.tables,
    namesEndingInDigits: names.filter((name) => /\d$/.test(name)),
  });
}

/** No format's name has a hyphen, so none can take this file's. */
function planHelpers(dialect: Dialect, settings: Settings): PlannedFile {
  return planFile(dialect, settings, "texel-helpers", [], {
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
      ...(settings.helpers ? [planHelpers(dialect, settings)] : []),
      ...(dialect.name === "hlsl" ? planD3dx(catalogue) : []),
    ],
  };
}
