import { didYouMean, normalizeName } from "./names.js";
import type { FormatInfo, FormatNames, UnsupportedInfo } from "./types.js";

export interface Registry {
  /** Any known format. Throws for an unknown name. */
  find(name: string | number): FormatInfo | UnsupportedInfo;
  /** A format with kernels. Throws with the reason for any other. */
  supported(name: string | number): FormatInfo;
}

/** Every name of a format but its DXGI number. */
export function namesOf({
  name,
  aliases,
  webgpuTexture,
  webgpuVertex,
  vulkan,
}: FormatNames): string[] {
  return [name, ...aliases, webgpuTexture, webgpuVertex, vulkan].filter(
    (each): each is string => each !== undefined,
  );
}

export function createRegistry(
  formats: readonly FormatInfo[],
  unsupported: readonly UnsupportedInfo[],
): Registry {
  const all = [...formats, ...unsupported];
  const index = new Map<string | number, FormatInfo | UnsupportedInfo>();
  for (const info of all) {
    for (const name of info.dxgi === undefined ? namesOf(info) : [...namesOf(info), info.dxgi]) {
      // The usual spelling is found without building a lower-case copy of it on every call.
      index.set(name, info).set(normalizeName(name), info);
    }
  }

  const find: Registry["find"] = (name) => {
    const info = index.get(name) ?? index.get(normalizeName(name));
    if (info) return info;
    const hint = typeof name === "string" ? didYouMean(name, all.flatMap(namesOf)) : "";
    const expected = `expected a name of one of the ${formats.length} formats`;
    throw new RangeError(`Unknown format ${JSON.stringify(name)}: ${expected}${hint}`);
  };
  return {
    find,
    supported(name) {
      const info = find(name);
      if (info.supported) return info;
      throw new RangeError(`${info.name} cannot be packed or unpacked: ${info.reason}`);
    },
  };
}
