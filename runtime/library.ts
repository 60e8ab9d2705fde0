import { allocateArrays } from "./allocate.js";
import { bulkPack, bulkUnpack } from "./bulk.js";
import { convertArray } from "./convert.js";
import type { Convertible } from "./job.js";
import type { Kernels } from "./kernel.js";
import type { Name, Registry } from "./registry.js";
import type {
  Allocation,
  ConvertOptions,
  FormatInfo,
  PackedInput,
  PackedView,
  PackOptions,
  UnpackOptions,
  Unshared,
  ValueArray,
} from "./types.js";

/** The functions that take formats by name. The index module gives them their literal types. */
export interface Library {
  pack<View extends PackedView>(
    format: Name,
    values: ArrayLike<number>,
    options?: PackOptions<View>,
  ): Unshared<View>;
  unpack(format: Name, bytes: PackedInput, options?: UnpackOptions): ValueArray;
  convert<View extends PackedView>(
    from: Name,
    to: Name,
    bytes: PackedInput,
    options?: ConvertOptions<View>,
  ): Unshared<View>;
  allocate(format: Name, texels: number, ...mistakes: unknown[]): Allocation;
}

/** `kernels` lists each format's in the order of `formats`. */
export function createLibrary(
  registry: Registry,
  formats: readonly FormatInfo[],
  kernels: readonly Kernels[],
): Library {
  const byName = new Map(
    formats.map((info, index): [string, Convertible] => [
      info.name,
      { info, ...kernels[index]!, twin: undefined },
    ]),
  );
  for (const format of byName.values())
    format.twin = byName.get(format.info.srgbTwin ?? format.info.linearTwin!);
  const find = (name: Name): Convertible => byName.get(registry.supported(name).name)!;

  return {
    pack(format, values, options) {
      const { shape, packers } = find(format);
      return bulkPack(shape, packers, values, options);
    },
    unpack(format, bytes, options) {
      const { shape, unpacker } = find(format);
      return bulkUnpack(shape, unpacker, bytes, options);
    },
    convert: (from, to, bytes, options) => convertArray(find(from), find(to), bytes, options),
    allocate: (format, texels, height) => allocateArrays(find(format).shape, texels, height),
  };
}
