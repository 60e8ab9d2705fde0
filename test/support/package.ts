import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, write } from "./files.js";
import { succeed } from "./process.js";

/** Copies the files that git would commit, so that builds leave the checkout alone. */
export async function copySources(folder: string) {
  const listed = await succeed("git", [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const path of listed.split("\0").filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, path), join(folder, path));
  return folder;
}

export async function packTarball(folder: string) {
  await copySources(folder);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  await succeed("npm", ["pack"], folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
  );
}

export async function gitUrl(folder: string) {
  await copySources(folder);
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "--all"], [...identity, "commit", "-m", "Snapshot"]])
    await succeed("git", args, folder);
  return `git+file://${folder}`;
}

/** Makes an empty folder a user's project that has these packages. */
export async function install(folder: string, ...packages: string[]) {
  write(folder, "package.json", '{ "private": true, "type": "module" }');
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", ...packages], folder);
  return folder;
}
