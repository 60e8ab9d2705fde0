import type { Format } from "../model/format.js";
import type { Struct } from "../model/struct.js";
import type { FormatSpec, RecordSpec } from "../spec/schema.js";
import { packName, unpackName } from "./kernels/format.js";
import { LaterNames, takenNames } from "./kernels/later-names.js";
import { storageNames, type StorageNames } from "./kernels/storage.js";
import { structNames, type StructNames } from "./kernels/struct-names.js";
import type { PlannedFile, Settings, Target } from "./plan.js";
import { prettify, typescript } from "./ts/language.js";
import { moduleNames, type ModuleNames } from "./ts/names.js";

interface TestData<Names> {
  readonly name: string;
  readonly fileName: string;
  readonly ts: (ModuleNames & { readonly folder: string }) | undefined;
  readonly shaders: readonly (Names & { readonly language: string; readonly path: string })[];
  readonly fast: boolean;
}

export type FormatTestData = TestData<{
  readonly pack: readonly string[];
  readonly unpack: string;
}> &
  Pick<FormatSpec, "texels" | "channels" | "variants">;

export type RecordTestData = TestData<StructNames & { readonly storage: StorageNames }> &
  Pick<RecordSpec, "bytes" | "fields">;

function moduleData(entry: Format | Struct, targets: Settings["targets"]): TestData<never>["ts"] {
  const folder = targets.find((target) => target === "ts" || target === "js");
  return folder && { folder, ...moduleNames(entry) };
}

/** The tester gets the spec as written, and none of what the generator made of it. */
function formatTestData(
  format: Format,
  { targets, dialects, prefix, precision, extensions }: Settings,
): FormatTestData {
  const { name, texels, channels, variants } = format.spec;
  return {
    name,
    texels,
    channels,
    variants,
    fileName: format.fileName,
    ts: moduleData(format, targets),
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

function recordTestData(
  struct: Struct,
  { targets, dialects, prefix, precision, extensions }: Settings,
  later: LaterNames,
): RecordTestData {
  const storage = storageNames(struct, prefix, later);
  const { typeName, rangesType, pack, unpack, fields } = structNames(struct, prefix);
  return {
    name: struct.name,
    fileName: struct.fileName,
    bytes: struct.spec.bytes,
    fields: struct.spec.fields.map(({ description: _description, ...field }) => field),
    ts: moduleData(struct, targets),
    shaders: dialects.map(({ name: language, identifier }) => {
      return {
        language,
        path: `${language}/${struct.fileName}.${extensions[language]}`,
        typeName: identifier(typeName),
        rangesType,
        pack: identifier(pack),
        unpack: identifier(unpack),
        fields: fields.map((each) => ({
          unpack: identifier(each.unpack),
          repack: identifier(each.repack),
        })),
        storage: { ...storage, element: identifier(storage.element) },
      };
    }),
    fast: precision === "fast",
  };
}

export const target: Target = {
  plan(catalogue, settings) {
    const { formats, structs } = catalogue;
    const later = new LaterNames(takenNames(catalogue, settings.prefix));
    const file = (
      { fileName, source }: Format | Struct,
      template: string,
      model: FormatTestData | RecordTestData,
    ): PlannedFile => ({
      path: `test/${fileName}.test.ts`,
      language: typescript,
      template,
      model,
      sources: [source],
    });
    return [
      ...formats.map((format) => file(format, "test/format", formatTestData(format, settings))),
      ...structs.map((struct) =>
        file(struct, "test/record", recordTestData(struct, settings, later)),
      ),
    ];
  },
  finish: prettify,
};
