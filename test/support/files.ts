import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { parse } from "yaml";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

/** The built-in spec as written. */
export const catalogue = parse(read("spec/catalogue.yaml"), { maxAliasCount: -1 });

export const specOf = (name: string) =>
  catalogue.formats.find((format: { name: string }) => format.name === name);

/** Returns a maker of empty folders, which are removed after this file's tests. */
export function scratchFolders() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "texelsmith-")));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => mkdtempSync(join(parent, "t"));
}

export function write(folder: string, path: string, content: string | Uint8Array) {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** The text of every file below a folder, by relative path. */
export function snapshot(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(
    files.map((file) => [relative(folder, file), readFileSync(file, "utf8")]),
  );
}
