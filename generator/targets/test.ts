import type { Dialect } from "../kernel/dialect.js";
import type { Catalogue } from "../model/catalogue.js";
import type { Format } from "../model/format.js";
import type { Struct } from "../model/struct.js";
import type { FormatSpec, RecordSpec } from "../spec/schema.js";
import { packName, unpackName } from "./kernels/format.js";
import { LaterNames, takenNames } from "./kernels/later-names.js";
import { namedFor } from "./kernels/naming.js";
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

/** The run as one of its dialects names things. */
interface View {
  readonly dialect: Dialect;
  readonly structs: readonly Struct[];
  readonly prefix: string;
  readonly extension: string;
  readonly later: LaterNames;
}

function viewOf(dialect: Dialect, ...run: [Catalogue, Settings]): View {
  const [catalogue, { prefix, extensions }] = namedFor(dialect, ...run);
  const later = new LaterNames(takenNames(catalogue, prefix));
  return {
    dialect,
    structs: catalogue.structs,
    prefix,
    extension: extensions[dialect.name],
    later,
  };
}

/** The tester gets the spec as written, and none of what the generator made of it. */
function formatTestData(
  format: Format,
  { targets, precision }: Settings,
  views: readonly View[],
): FormatTestData {
  const { name, texels, channels, variants } = format.spec;
  return {
    name,
    texels,
    channels,
    variants,
    fileName: format.fileName,
    ts: moduleData(format, targets),
    shaders: views.map(({ dialect: { name: language, identifier }, prefix, extension }) => ({
      language,
      path: `${language}/${format.fileName}.${extension}`,
      pack: format.packers.map((packer) => identifier(packName(format, packer, prefix))),
      unpack: identifier(unpackName(format, prefix)),
    })),
    fast: precision === "fast",
  };
}

function recordTestData(
  struct: Struct,
  { targets, precision }: Settings,
  views: readonly View[],
): RecordTestData {
  return {
    name: struct.name,
    fileName: struct.fileName,
    bytes: struct.spec.bytes,
    fields: struct.spec.fields.map(({ description: _description, ...field }) => field),
    ts: moduleData(struct, targets),
    shaders: views.map(({ dialect, structs, prefix, extension, later }) => {
      const { name: language, identifier } = dialect;
      const own = structs.find(({ name }) => name === struct.name)!;
      const { typeName, rangesType, pack, unpack, fields } = structNames(own, prefix);
      const storage = storageNames(own, prefix, later);
      return {
        language,
        path: `${language}/${struct.fileName}.${extension}`,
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
    const views = settings.dialects.map((dialect) => viewOf(dialect, catalogue, settings));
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
      ...formats.map((format) =>
        file(format, "test/format", formatTestData(format, settings, views)),
      ),
      ...structs.map((struct) =>
        file(struct, "test/record", recordTestData(struct, settings, views)),
      ),
    ];
  },
  finish: prettify,
};
