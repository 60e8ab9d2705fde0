import { describeFormat, describePacker } from "../../model/describe.js";
import type { Format, Packer } from "../../model/format.js";
import { snakeCase } from "../../model/names.js";
import type { Settings } from "../../options.js";
import { Converters, type ShaderLanguage } from "./converters.js";
import { packBody, returnLines, unpackBody, type Body } from "./kernels.js";

/** The whole body of a pack function, where a language's built-in can stand in for it. */
export type Shortcut = (format: Format, packer: Packer) => Body | undefined;

export function packName({ words }: Format, { suffix }: Packer, prefix: string): string {
  return `${prefix}pack_${snakeCase([...words, ...suffix])}`;
}

export function unpackName({ fileName }: Format, prefix: string): string {
  return `${prefix}unpack_${fileName}`;
}

/** The model of one format's shader file. */
export function shaderFile(
  format: Format,
  language: ShaderLanguage,
  settings: Settings,
  shortcut?: Shortcut,
): object {
  const { dialect } = language;
  const { prefix } = settings;
  const fast = settings.precision === "fast";
  const select = `${prefix}texelsmith_select`;
  let suffix: readonly string[] = [];
  const converters = new Converters({
    language,
    select,
    folder: ({ codecs }) => (fast && codecs[0].hasFastPath ? "fast" : "types"),
    // The swizzle has no underscore and comes last, so that no two formats share a name.
    name: (section, { swizzle }) =>
      prefix + snakeCase([section, ...format.words, ...suffix, swizzle]),
  });
  const valueType = dialect.type(format.kind, format.components.length);
  const bitsType = dialect.type("uint", format.wordCount);
  const kernel = (name: string, type: string, { locals, parts }: Body): object => ({
    name: dialect.identifier(name),
    locals,
    lines: returnLines(type, parts),
    // HLSL answers to WGSL's spelling as well.
    endsInDigit: /\d$/.test(name),
  });

  const packers = format.packers.map((packer) => {
    suffix = packer.suffix;
    const body = shortcut?.(format, packer) ?? packBody(format, packer, converters);
    return {
      ...kernel(packName(format, packer, prefix), bitsType, body),
      rule: describePacker(packer),
    };
  });
  suffix = [];
  const unpack = kernel(unpackName(format, prefix), valueType, unpackBody(format, converters));
  return {
    comment: describeFormat(format),
    guard: `${prefix}TEXELSMITH_${format.fileName.toUpperCase()}_HLSLI`,
    select,
    fast,
    texels: format.texels,
    block: format.texels > 1,
    hasCommonChannels:
      format.texels > 1 && format.components.some(({ fields }) => fields.length === 1),
    components: format.components.map(({ name }) => name).join(", "),
    valueType,
    bitsType,
    functions: converters.functions,
    packers,
    unpack,
  };
}
