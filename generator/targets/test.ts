import type { Format } from "../model/format.js";
import type { Struct } from "../model/struct.js";
import { packName, unpackName } from "./kernels/format.js";
import { structNames } from "./kernels/struct.js";
import type { PlannedFile, Settings, Target } from "./plan.js";
import { prettify, typescript } from "./ts/language.js";
import { moduleNames } from "./ts/names.js";

function moduleModel(entry: Format | Struct, targets: Settings["targets"]): object | undefined {
  const folder = targets.find((target) => target === "ts" || target === "js");
  return folder && { folder, ...moduleNames(entry) };
}

/** The tester gets the spec as written, and none of what the generator made of it. */
function testModel(
  format: Format,
  { targets, dialects, prefix, precision, extensions }: Settings,
): object {
  const { name, texels, channels, variants } = format.spec;
  return {
    name,
    texels,
    channels,
    variants,
    fileName: format.fileName,
    ts: moduleModel(format, targets),
    shaders: dialects.map(({ name: language, identifier }) => {
      return {
        language,
        path: `${language}/${format.fileName}.${extensions[language]}`,
        pack: format.packers.map((packer) => identifier(packName(format, packer, prefix))),
        unpack: identifier(unpackName(format, prefix)),
      };
    }),
    fast: precision === "fast",
  };
}

function recordTestModel(
  struct: Struct,
  { targets, dialects, prefix, precision, extensions }: Settings,
): object {
  const { typeName, pack, unpack, fields } = structNames(struct, prefix);
  return {
    name: struct.name,
    fileName: struct.fileName,
    fields: struct.spec.fields.map(({ description: _description, ...field }) => field),
    ts: moduleModel(struct, targets),
    shaders: dialects.map(({ name: language, identifier }) => {
      return {
        language,
        path: `${language}/${struct.fileName}.${extensions[language]}`,
        typeName: identifier(typeName),
        pack: identifier(pack),
        unpack: identifier(unpack),
        fields: fields.map((each) => ({
          unpack: identifier(each.unpack),
          repack: identifier(each.repack),
        })),
      };
    }),
    fast: precision === "fast",
  };
}

export const target: Target = {
  plan({ formats, structs }, settings) {
    const file = (
      { fileName, source }: Format | Struct,
      template: string,
      model: object,
    ): PlannedFile => ({
      path: `test/${fileName}.test.ts`,
      language: typescript,
      template,
      model,
      sources: [source],
    });
    return [
      ...formats.map((format) => file(format, "test/format", testModel(format, settings))),
      ...structs.map((struct) => file(struct, "test/record", recordTestModel(struct, settings))),
    ];
  },
  finish: prettify,
};
