import type { FormatInfo, FormatNames, UnsupportedInfo } from "../../runtime/types.js";
import type { LoadedSpec } from "../spec/load.js";
import type { FamilySpec, UnsupportedSpec } from "../spec/schema.js";
import { roundingOf } from "../spec/channels.js";
import { resolveFormat, type Format } from "./format.js";
import { resolveStruct, type Struct } from "./struct.js";

export interface Catalogue {
  readonly formats: readonly Format[];
  /** What `getFormat` says of each format, in the same order. */
  readonly infos: readonly FormatInfo[];
  readonly structs: readonly Struct[];
  readonly unsupported: readonly UnsupportedInfo[];
  /** The formats of the D3DX header; none unless they are all here. */
  readonly d3dx: readonly Format[];
  readonly sources: readonly string[];
  /** From a path in a format or a record to its place in its spec file, by the entry's name. */
  readonly locators: NonNullable<LoadedSpec["locators"]>;
}

function namesOf(spec: Omit<UnsupportedSpec, "reason">): FormatNames {
  const { name, aliases = [], dxgi, webgpuTexture, webgpuVertex, family } = spec;
  const { vulkan, vulkanNumbers, gl, glNumber } = spec;
  return {
    name,
    aliases,
    dxgi,
    webgpuTexture,
    webgpuVertex,
    vulkan,
    vulkanNumbers,
    gl,
    glNumber,
    family,
  };
}

function isSrgb({ channels }: Format): boolean {
  return channels.some(({ spec }) => spec.type === "srgb");
}

/** Equal for two formats whose layouts differ at most in `srgb` against `unorm`. */
function layoutKey({ spec: { channels, variants } }: Format, withRules: boolean): string {
  const layout = channels.map(({ name, bits, texel, type, ...rules }) => [
    name,
    bits,
    texel,
    type.replace("srgb", "unorm"),
    rules.range,
    rules.gamma,
    withRules && rules,
  ]);
  return JSON.stringify([layout, withRules && variants]);
}

/** Each sRGB format's twin, and the reverse: the like member of its family or, with none, the first like format. */
function pairTwins(formats: readonly Format[]): Map<Format, string> {
  const keysOf = (format: Format): string[] => [
    ...(format.spec.family === undefined ? [] : [format.spec.family + layoutKey(format, false)]),
    layoutKey(format, true),
  ];
  const linear = new Map(
    formats
      .filter((each) => !isSrgb(each))
      .flatMap((format) => keysOf(format).map((key) => [key, format] as const))
      .reverse(),
  );
  const twins = new Map<Format, string>();
  for (const format of formats.filter(isSrgb)) {
    const partner = linear.get(keysOf(format)[0]);
    if (!partner) continue;
    twins.set(format, partner.name);
    if (format.spec.family !== undefined || !twins.has(partner)) twins.set(partner, format.name);
  }
  return twins;
}

function describeAll(formats: readonly Format[], families: readonly FamilySpec[]): FormatInfo[] {
  const twins = pairTwins(formats);
  const viewable = new Set(families.filter((each) => each.r32UintView).map(({ name }) => name));
  return formats.map((format) => ({
    ...namesOf(format.spec),
    supported: true,
    kind: format.kind,
    bitsPerTexel: (format.record.bytes * 8) / format.texels,
    bytesPerBlock: format.record.bytes,
    texelsPerBlock: format.texels,
    components: format.components,
    channels: format.channels.map(({ spec, offset }) => {
      const {
        name,
        type,
        bits,
        texel,
        stencil,
        range,
        gamma,
        bias,
        fractionBits,
        exponentBits,
        signed,
        infinity,
        nan,
        denormals,
      } = spec;
      const keys = {
        range,
        gamma,
        bias,
        fractionBits,
        exponentBits,
        signed,
        infinity,
        nan,
        denormals,
      };
      return {
        name,
        type,
        bits,
        offset,
        texel,
        stencil,
        ...keys,
        rounding: bits === 32 && type === "float" ? undefined : roundingOf(spec),
      };
    }),
    roundings: format.packers.flatMap(({ roundings }) => roundings),
    [isSrgb(format) ? "linearTwin" : "srgbTwin"]: twins.get(format),
    r32UintView: format.spec.r32UintView ?? viewable.has(format.spec.family ?? ""),
  }));
}

function describeFamily({ name, dxgi, bits }: FamilySpec, members: string[]): UnsupportedInfo {
  const remedy = members.length > 0 ? `; choose one of ${members.join(", ")}` : "";
  const reason = `it is TYPELESS, so its bits have no numeric meaning${remedy}`;
  return { name, aliases: [], dxgi, family: name, supported: false, bits, members, reason };
}

export function resolveCatalogue(specs: readonly LoadedSpec[]): Catalogue {
  const formats = specs.flatMap((spec) => spec.formats.map((each) => resolveFormat(each, spec)));
  const families = specs.flatMap((spec) => spec.families ?? []);
  const d3dx = new Set(specs.flatMap((spec) => spec.d3dx ?? []));
  const membersOf = ({ name }: FamilySpec): string[] =>
    formats.filter(({ spec }) => spec.family === name).map((format) => format.name);
  return {
    formats,
    structs: specs.flatMap((spec) => spec.records.map((each) => resolveStruct(each, spec))),
    infos: describeAll(formats, families),
    unsupported: [
      ...families.map((family) => describeFamily(family, membersOf(family))),
      ...specs
        .flatMap((spec) => spec.unsupported ?? [])
        .map((spec): UnsupportedInfo => ({
          ...namesOf(spec),
          supported: false,
          bits: spec.bits,
          members: [],
          reason: spec.reason,
        })),
    ],
    d3dx: formats.filter(({ name }) => d3dx.has(name)),
    sources: specs.map(({ source }) => source),
    locators: new Map(specs.flatMap(({ locators = [] }) => [...locators])),
  };
}
