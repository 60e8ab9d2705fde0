import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./files.js";
import { succeed } from "./process.js";

/** The commit of each release, with the version of the spec format that it reads. */
export const RELEASES = [
  { commit: "171992d", specVersion: 1 },
  { commit: "7f19fe4", specVersion: 1 },
];

/** Writes a release's files, or those below some paths, into an empty folder, from the repository's history. */
export async function checkOut(commit: string, folder: string, ...paths: string[]) {
  const archive = join(folder, "release.tar");
  await succeed("git", ["archive", "--output", archive, commit, ...paths]);
  await succeed("tar", ["-xf", archive], folder);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}
