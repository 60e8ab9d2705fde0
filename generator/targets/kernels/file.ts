import type { Dialect } from "../../kernel/dialect.js";
import { kernelLanguage } from "../../render/kernel-language.js";
import type { PlannedFile, Settings } from "../plan.js";

/** A file in a language's frame. `content` names the template of its functions, and has its model. */
export function planFile(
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
