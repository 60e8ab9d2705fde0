import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Files } from "../plan.js";
import { INDEX } from "./link.js";

/** The linked files, without the run-time modules that the index does not reach. */
export function reached(files: Files): Files {
  const paths = new Set([INDEX]);
  for (const path of paths) {
    for (const { fileName } of ts.preProcessFile(files.get(path)!).importedFiles)
      paths.add(posix.join(posix.dirname(path), fileName).replace(/\.js$/, ".ts"));
  }
  // WebAssembly text goes with the module that embeds it.
  const isKept = (path: string): boolean =>
    !path.startsWith("ts/runtime/") || paths.has(path.replace(/\.wat$/, "-binary.ts"));
  return new Map([...files].filter(([path]) => isKept(path)));
}
