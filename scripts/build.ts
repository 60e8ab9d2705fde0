// Compiles the package into dist/, and adds the modules that only repackage what is generated.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "node:path";
import { loadCatalogue } from "../generator/model/selection.js";

function writeModule(path: string, code: readonly string[], declarations: readonly string[]): void {
  writeFileSync(`dist/${path}.js`, `${code.join("\n")}\n`);
  writeFileSync(`dist/${path}.d.ts`, `${declarations.join("\n")}\n`);
}

/** Exports each file of a language as a string, and returns their names. */
function writeStrings(language: string): string[] {
  const files = readdirSync(`generated/${language}`).sort();
  const texts = new Map(
    files.map((file) => [
      parse(file).name.replaceAll("-", "_"),
      readFileSync(`generated/${language}/${file}`, "utf8"),
    ]),
  );
  writeModule(
    `strings/${language}`,
    [...texts].map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};`),
    [...texts.keys()].map((name) => `export declare const ${name}: string;`),
  );
  return [...texts.keys()];
}

function writeWeslBundle(names: readonly string[]): void {
  const modules = names.map((name) => `"${name}.wgsl": wgsl.${name}`).join(", ");
  writeModule(
    "strings/wesl",
    [
      'import * as wgsl from "./wgsl.js";',
      `export default { name: "texelsmith", edition: "unstable_2025_1", modules: { ${modules} } };`,
    ],
    [
      "declare const bundle: { name: string; edition: string; modules: Record<string, string> };",
      "export default bundle;",
    ],
  );
}

/** So that `texelsmith/formats/` takes WebGPU's names too. */
function writeAliases(): void {
  for (const { fileName, spec } of loadCatalogue([]).formats) {
    const line = [`export * from "./${fileName}.js";`];
    for (const alias of [spec.webgpuTexture, spec.webgpuVertex])
      if (alias) writeModule(`generated/ts/${alias}`, line, line);
  }
}

rmSync("dist", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
// The types are checked by `npm run lint`, and need not be again at every install.
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--noCheck"], {
  stdio: "inherit",
});
chmodSync("dist/generator/cli.js", 0o755);

mkdirSync("dist/strings");
writeWeslBundle(writeStrings("wgsl"));
writeStrings("hlsl");
writeStrings("glsl");
writeAliases();
