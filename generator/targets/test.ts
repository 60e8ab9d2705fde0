import { shaderFlags } from "../render/banner.js";
import type { Format } from "../model/format.js";
import { wgslName } from "../model/names.js";
import type { Settings } from "../options.js";
import type { Target } from "./plan.js";
import { packName, unpackName } from "./shader/file.js";
import { prettify, tests } from "./ts/language.js";
import { moduleNames } from "./ts/names.js";

const SHADERS = [
  { language: "wgsl", extension: "wgsl", spell: wgslName },
  { language: "hlsl", extension: "hlsli", spell: (name: string): string => name },
] as const;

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
    shaders: SHADERS.filter(({ language }) => targets.includes(language)).map(
      ({ language, extension, spell }) => ({
        language,
        path: `${language}/${format.fileName}.${extension}`,
        pack: format.packers.map((packer) => spell(packName(format, packer, prefix))),
        unpack: spell(unpackName(format, prefix)),
      }),
    ),
    fast: precision === "fast",
  };
}

export const target: Target = {
  plan: ({ formats }, settings) =>
    formats.map((format) => ({
      path: `test/${format.fileName}.test.ts`,
      language: tests,
      template: "format",
      model: testModel(format, settings),
      sources: [format.source],
      flags: [`--targets ${settings.targets}`, ...shaderFlags(settings)],
    })),
  finish: prettify,
};
