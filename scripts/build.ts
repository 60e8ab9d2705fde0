// Compiles the package into dist/, and wraps the shader files as importable strings.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "node:path";

rmSync("dist", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
chmodSync("dist/generator/cli.js", 0o755);

mkdirSync("dist/strings");
for (const language of ["wgsl", "hlsl", "glsl"]) {
  const files = readdirSync(`generated/${language}`).sort();
  const exports = files.map((file) => ({
    name: parse(file).name.replaceAll("-", "_"),
    text: JSON.stringify(readFileSync(`generated/${language}/${file}`, "utf8")),
  }));
  writeFileSync(
    `dist/strings/${language}.js`,
    exports.map(({ name, text }) => `export const ${name} = ${text};\n`).join(""),
  );
  writeFileSync(
    `dist/strings/${language}.d.ts`,
    exports.map(({ name }) => `export declare const ${name}: string;\n`).join(""),
  );
}
