import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { claimedPath } from "../render/banner.js";
import type { Files } from "../targets/plan.js";

/** How the output folder differs from what would be generated. Paths are below that folder. */
export interface Differences {
  /** Absent from the folder. */
  readonly missing: string[];
  /** Present, with other content. */
  readonly changed: string[];
  /** Generated once, but no longer produced. */
  readonly leftover: string[];
  readonly unchanged: string[];
  /** Those of `changed` and `leftover` that Texelsmith did not write under their name. */
  readonly foreign: string[];
}

/** The text of a regular file. A link or a folder is never ours, so it reads as empty. */
function readExisting(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? readFileSync(file, "utf8") : "");
}

function* filesBelow(out: string, folder: string): Iterable<string> {
  if (!lstatSync(join(out, folder), { throwIfNoEntry: false })) return;
  for (const entry of readdirSync(join(out, folder), { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesBelow(out, `${folder}/${entry.name}`);
    else if (/\.(ts|wat|wgsl|glsl|hlsli|inl)$/.test(entry.name)) yield `${folder}/${entry.name}`;
  }
}

/** Looks for leftovers only in `folders`, so that runs for different targets can share `out`. */
export function compare(out: string, files: Files, folders: readonly string[]): Differences {
  const result: Differences = {
    missing: [],
    changed: [],
    leftover: [],
    unchanged: [],
    foreign: [],
  };
  const stale = (kind: "changed" | "leftover", path: string, text: string): void => {
    result[kind].push(path);
    if (claimedPath(text) !== path) result.foreign.push(path);
  };
  for (const [path, text] of files) {
    const existing = readExisting(join(out, path));
    if (existing === undefined) result.missing.push(path);
    // Git may check text out with CRLF line ends.
    else if (existing.replaceAll("\r\n", "\n") === text) result.unchanged.push(path);
    else stale("changed", path, existing);
  }
  for (const path of folders.flatMap((folder) => [...filesBelow(out, folder)]).sort()) {
    const text = files.has(path) ? "" : readExisting(join(out, path))!;
    if (claimedPath(text) !== undefined) stale("leftover", path, text);
  }
  return result;
}
