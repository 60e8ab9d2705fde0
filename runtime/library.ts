import { allocateArrays } from "./allocate.js";
import { packArray, unpackArray } from "./bulk.js";
import { convertArray } from "./convert.js";
import type { Kernels } from "./kernel.js";
import type { Registry } from "./registry.js";
import { swapChainStep, swapChainViews } from "./swap-chain.js";
import type {
  Allocation,
  ConvertOptions,
  FormatInfo,
  PackedInput,
  PackOptions,
  UnpackOptions,
  Unshared,
  ValueArray,
} from "./types.js";

type Name = string | number;

/** The functions that take formats by name. The index module gives them their literal types. */
export interface Library {
  pack(format: Name, values: ArrayLike<number>, options?: PackOptions): Unshared<Uint8Array>;
  unpack(format: Name, bytes: PackedInput, options?: UnpackOptions): ValueArray;
  convert(from: Name, to: Name, bytes: PackedInput, options?: ConvertOptions): Unshared<Uint8Array>;
  allocate(format: Name, texels: number): Allocation;
}

/** `kernels` lists each format's in the order of `formats`. */
export function createLibrary(
  registry: Registry,
  formats: readonly FormatInfo[],
  kernels: readonly Kernels[],
): Library {
  const byInfo = new Map(formats.map((info, index) => [info, kernels[index]]));
  const kernelsOf = (name: Name): Kernels => byInfo.get(registry.supported(name))!;

  return {
    pack(format, values, options) {
      const { shape, packers } = kernelsOf(format);
      return packArray(shape, packers, values, options);
    },
    unpack(format, bytes, options) {
      const { shape, unpacker } = kernelsOf(format);
      return unpackArray(shape, unpacker, bytes, options);
    },
    convert(from, to, bytes, options = {}) {
      let [source, target] = [registry.supported(from), registry.supported(to)];
      if ((source.kind === "float") !== (target.kind === "float")) {
        throw new TypeError(
          `Cannot convert ${source.name} (${source.kind}) to ${target.name} (${target.kind}): ` +
            "expected two float or two integer formats. Unpack, scale as you need, then pack",
        );
      }
      if (!options.swapChain) return convertArray(kernelsOf(from), kernelsOf(to), bytes, options);
      [source, target] = swapChainViews(source, target, formats);
      const step = swapChainStep(source, target, options.rounding);
      return convertArray(kernelsOf(source.name), kernelsOf(target.name), bytes, options, step);
    },
    allocate: (format, texels) => allocateArrays(kernelsOf(format).shape, texels),
  };
}
