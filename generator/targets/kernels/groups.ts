import type { Features } from "../../kernel/dialect.js";
import { codecKey, isJoint, type Conversion } from "../../model/record.js";

const WIDEST_VECTOR = 4;

/** Conversions that take one code path, and so are made together as the lanes of a vector. */
export type Group = readonly Conversion[];

export function groupsOf(conversions: readonly Conversion[], features: Features): Group[] {
  const groups: Conversion[][] = [];
  const open = new Map<string, Conversion[]>();
  for (const conversion of conversions) {
    const { partial, flags, tables, hasFastPath, inline } = conversion.codec;
    const path = JSON.stringify([
      partial,
      flags,
      tables?.encodeName,
      tables?.decodeName,
      hasFastPath,
    ]);
    const joins = !isJoint(conversion) && (features.groupsChannels || (inline && features.vectors));
    const group = joins ? open.get(path) : undefined;
    if (group && group.length < WIDEST_VECTOR) {
      group.push(conversion);
    } else {
      groups.push([conversion]);
      open.set(path, groups.at(-1)!);
    }
  }
  return groups;
}

/** Equal for two groups exactly when they generate the same functions. */
export function groupKey(group: Group): string {
  return group.map(({ codec }) => codecKey(codec)).join();
}

/** The group's flags, and each of its constants as a list with one value for each lane. */
export function laneConstants(group: Group): Record<string, boolean | number[]> {
  const [{ codec }] = group;
  const constants = Object.keys(codec.constants).map((name) => [
    name,
    group.map((each) => each.codec.constants[name]),
  ]);
  return { ...codec.flags, ...Object.fromEntries(constants) };
}
