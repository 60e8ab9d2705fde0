import { generate, type GenerateOptions } from "../../generator/index.js";
import { snapshot, write } from "./files.js";

/** Generates from a spec, given as data or as YAML, in a folder that may hold an earlier run. */
export async function generateIn(
  folder: string,
  spec: object | string,
  options: Partial<GenerateOptions> = {},
) {
  const file = write(folder, "spec.yaml", typeof spec === "string" ? spec : JSON.stringify(spec));
  const result = await generate({ specs: [file], out: folder, ...options });
  return { ...result, folder, files: snapshot(folder) };
}

export const messagesOf = (problems: readonly { format?: string; message: string }[]) =>
  problems.map(({ format, message }) => `${format}: ${message}`);
