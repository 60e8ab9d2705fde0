import { codecKey, type Component, type Format } from "../../model/format.js";
import type { Codec } from "../../types/numeric-type.js";

/** Components that take one code path, and so are converted together as the lanes of a vector. */
export interface Group {
  readonly components: readonly Component[];
  readonly codecs: readonly Codec[];
  /** Picks its lanes from the format's value, as in "rgb". */
  readonly swizzle: string;
}

export function groupsOf(format: Format, codecs: readonly Codec[], scalar = false): Group[] {
  const groups = new Map<string, Component[]>();
  for (const component of format.components) {
    const { partial, flags, tables, hasFastPath } = codecs[component.index];
    const key = JSON.stringify(
      scalar ? component.index : [partial, flags, tables?.encodeName, hasFastPath],
    );
    groups.set(key, [...(groups.get(key) ?? []), component]);
  }
  return [...groups.values()].map((components) => ({
    components,
    codecs: components.map(({ index }) => codecs[index]),
    swizzle: components.map(({ index }) => "rgba"[index]).join(""),
  }));
}

/** Equal for two groups exactly when they generate the same functions. */
export function groupKey({ codecs }: Group): string {
  return codecs.map(codecKey).join();
}

/** The group's flags, and each of its constants as a list with one value for each lane. */
export function laneConstants({ codecs }: Group): Record<string, boolean | number[]> {
  const names = Object.keys(codecs[0].constants);
  const constants = names.map((name) => [name, codecs.map((codec) => codec.constants[name])]);
  return { ...codecs[0].flags, ...Object.fromEntries(constants) };
}
