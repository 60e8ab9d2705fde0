import { DIALECT_NAMES, DIALECTS } from "../dialects/index.js";
import type { Format } from "../model/format.js";
import type { Settings } from "../options.js";
import { shaderFlags } from "../render/banner.js";
import { packName, unpackName } from "./kernels/format.js";
import type { Target } from "./plan.js";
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

export const target: Target = {
  plan: ({ formats }, settings) =>
    formats.map((format) => ({
      path: `test/${format.fileName}.test.ts`,
      language: typescript,
      template: "test/format",
      model: testModel(format, settings),
      sources: [format.source],
      flags: [`--targets ${settings.targets}`, ...shaderFlags(settings)],
    })),
  finish: prettify,
};
