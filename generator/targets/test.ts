import { DIALECT_NAMES, DIALECTS } from "../dialects/index.js";
import type { Format } from "../model/format.js";
import type { Struct } from "../model/struct.js";
import type { Settings } from "../options.js";
import { shaderFlags } from "../render/banner.js";
import { packName, unpackName } from "./kernels/format.js";
import { structNames } from "./kernels/struct.js";
import type { PlannedFile, Target } from "./plan.js";
import { prettify, typescript } from "./ts/language.js";
import { moduleNames } from "./ts/names.js";

/** The tester gets the spec as written, and none of what the generator made of it. */
function testModel(format: Format, { targets, prefix, precision }: Settings): object {
  const { name, texels, channels, variants } = format.spec;
  return {
    name,
    texels,
    channels,
    variants,
    fileName: format.fileName,
    ts: targets.includes("ts") && moduleNames(format),
    shaders: DIALECT_NAMES.filter((language) => targets.includes(language)).map((language) => {
      const { extension, identifier } = DIALECTS[language];
      return {
        language,
        path: `${language}/${format.fileName}.${extension}`,
        pack: format.packers.map((packer) => identifier(packName(format, packer, prefix))),
        unpack: identifier(unpackName(format, prefix)),
      };
    }),
    fast: precision === "fast",
  };
}

function recordTestModel(struct: Struct, { targets, prefix, precision }: Settings): object {
  const { typeName, pack, unpack, fields } = structNames(struct, prefix);
  return {
    name: struct.name,
    fileName: struct.fileName,
    fields: struct.spec.fields.map(({ description: _description, ...field }) => field),
    ts: targets.includes("ts") && moduleNames(struct),
    shaders: DIALECT_NAMES.filter((language) => targets.includes(language)).map((language) => {
      const { extension, identifier } = DIALECTS[language];
      return {
        language,
        path: `${language}/${struct.fileName}.${extension}`,
        typeName: identifier(typeName),
        pack: identifier(pack),
        unpack: identifier(unpack),
        fields: fields.map((each) => ({ unpack: identifier(each.unpack), repack: identifier(each.repack) })),
      };
    }),
    fast: precision === "fast",
  };
}

export const target: Target = {
  plan({ formats, structs }, settings) {
    const file = ({ fileName, source }: Format | Struct, template: string, model: object): PlannedFile => ({
      path: `test/${fileName}.test.ts`,
      language: typescript,
      template,
      model,
      sources: [source],
      flags: [`--targets ${settings.targets}`, ...shaderFlags(settings)],
    });
    return [
      ...formats.map((format) => file(format, "test/format", testModel(format, settings))),
      ...structs.map((struct) => file(struct, "test/record", recordTestModel(struct, settings))),
    ];
  },
  finish: prettify,
};
