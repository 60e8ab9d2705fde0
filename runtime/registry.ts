import { classOf } from "./errors.js";
import { normalizeName, suggest } from "./names.js";
import { respell } from "./spelling.js";
import type { FormatInfo, FormatNames, FormatSelector, UnsupportedInfo } from "./types.js";

export type Name = string | number | FormatSelector;

export interface Registry {
  /** Any known format. Throws for an unknown name. */
  find(name: Name): FormatInfo | UnsupportedInfo;
  /** A format with kernels. Throws with the reason for any other. */
  supported(name: Name): FormatInfo;
}

const APIS: Readonly<Record<string, string>> = { dxgi: "DXGI", vulkan: "Vulkan", gl: "OpenGL" };

/** Every name of a format but its numbers. */
export function namesOf({
  name,
  aliases,
  webgpuTexture,
  webgpuVertex,
  vulkan,
  gl,
}: FormatNames): string[] {
  return [name, ...aliases, webgpuTexture, webgpuVertex, vulkan, gl].filter(
    (each): each is string => each !== undefined,
  );
}

/** Its Vulkan and OpenGL names without their prefixes. They give way to any format's own name. */
export function bareNamesOf(format: FormatNames): string[] {
  return namesOf(format).flatMap((name) => /^(?:VK_FORMAT|GL)_(.+)/i.exec(name)?.[1] ?? []);
}

/** Its numbers, as in "vulkan:43". */
export function numbersOf({ dxgi, vulkanNumbers = [], glNumber }: Partial<FormatNames>): string[] {
  return [
    ...(dxgi === undefined ? [] : [`dxgi:${dxgi}`]),
    ...vulkanNumbers.map((number) => `vulkan:${number}`),
    ...(glNumber === undefined ? [] : [`gl:${glNumber}`]),
  ];
}

/** The API and the number that a name stands for, if it is not a word. */
function numberIn(name: Name): [api: string, number: number] | undefined {
  if (typeof name !== "object" || name === null) {
    const [, api = "dxgi", digits] =
      /^(?:(dxgi|vulkan|gl):)?(\d+|0x[\da-f]+)$/.exec(normalizeName(name)) ?? [];
    return digits === undefined ? undefined : [api, Number(digits)];
  }
  const entries = Object.entries(name).filter(
    ([api, number]) => api in APIS && number !== undefined,
  );
  const [api, number] = entries[0] ?? [];
  if (entries.length === 1 && typeof number === "number") return [api!, number];
  if (name instanceof String || Array.isArray(name)) return undefined;
  throw new TypeError(
    `A format is a name, or one number such as { vulkan: 43 }, { gl: 0x8059 } or { dxgi: 28 }; ` +
      `got ${classOf(name)} with the keys ${Object.keys(name).join(", ") || "(none)"}`,
  );
}

export function createRegistry(
  formats: readonly FormatInfo[],
  unsupported: readonly UnsupportedInfo[],
): Registry {
  const all = [...formats, ...unsupported];
  const index = new Map<Name, FormatInfo | UnsupportedInfo>();
  for (const spellings of [bareNamesOf, namesOf, numbersOf]) {
    for (const info of all) {
      for (const name of spellings(info)) index.set(normalizeName(name), info);
    }
  }

  const lookUp: Registry["find"] = (name) => {
    const number = numberIn(name);
    // "undefined" is a name, of VK_FORMAT_UNDEFINED.
    const info =
      name !== undefined && index.get(number ? number.join(":") : normalizeName(name as string));
    if (info) return info;
    const unknown = `Unknown format ${JSON.stringify(name)}`;
    if (number) {
      const others =
        number[0] === "dxgi" ? "; for another API's number write { vulkan: n } or { gl: n }" : "";
      throw new RangeError(
        `${unknown}: no ${APIS[number[0]]} format here has this number${others}`,
      );
    }
    const hint =
      typeof name === "string" &&
      respell(name, [...new Set(all.flatMap((each) => [...namesOf(each), ...bareNamesOf(each)]))]);
    throw new RangeError(
      `${unknown}: expected a name of one of the ${formats.length} formats${suggest(hint ? [hint] : [])}`,
    );
  };
  const find: Registry["find"] = (name) => {
    let info = index.get(name);
    if (!info) {
      info = lookUp(name);
      // Next time this spelling is found without building a lower-case copy of it.
      if (typeof name !== "object") index.set(name, info);
    }
    return info;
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
