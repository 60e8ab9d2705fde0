// The package installs beside any version of the testers' tools, so their versions are checked here.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** The oldest release of each that the testers have been run with. */
const OLDEST = {
  vitest: "4.0",
  deno: "2.9",
  webgpu: "0.6",
  "naga-wasm": "30.1",
  "playwright-core": "1.66",
} as const;

function installedVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
  return file && JSON.parse(readFileSync(file, "utf8")).version;
}

/** What to do about a package that is absent or too old. */
export function packageRemedy(name: keyof typeof OLDEST): string | undefined {
  const [version, oldest] = [installedVersion(name), OLDEST[name]];
  if (version && version.localeCompare(oldest, "en", { numeric: true }) >= 0) return undefined;
  const cause = version
    ? `${name} ${version} is too old for Texelsmith's tests, which need ${oldest} or later; `
    : "";
  return `${cause}run: npm install --save-dev ${name}@latest`;
}
