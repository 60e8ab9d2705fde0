import { shaderFlags } from "../../render/banner.js";
import type { Catalogue } from "../../model/catalogue.js";
import type { Settings } from "../../options.js";
import type { PlannedFile } from "../plan.js";
import type { ShaderLanguage } from "./converters.js";
import { shaderFile, type Shortcut } from "./file.js";

/** A file for each format, and the helpers. No format's name has a hyphen, so none can take theirs. */
export function planShaders(
  { formats }: Catalogue,
  settings: Settings,
  language: ShaderLanguage,
  extension: string,
  shortcut?: Shortcut,
): PlannedFile[] {
  const file = (name: string, template: string, sources: string[], model: object): PlannedFile => ({
    path: `${language.folder}/${name}.${extension}`,
    language,
    template,
    model,
    sources,
    flags: shaderFlags(settings),
  });
  return [
    ...formats.map((format) =>
      file(
        format.fileName,
        "format",
        [format.source],
        shaderFile(format, language, settings, shortcut),
      ),
    ),
    ...(settings.helpers
      ? [file("texel-helpers", "helpers", [], { prefix: settings.prefix })]
      : []),
  ];
}
