#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { EXIT, runGenerate, watchGenerate } from "./commands/generate.js";
import type { InspectOptions } from "./commands/inspect.js";
import { InputError } from "./errors.js";
import type { GenerateOptions } from "./generate.js";
import { settingsOf, TARGET_NAMES } from "./options.js";
import { packagePath } from "./paths.js";

/** A comma-separated list; repeating the flag adds to it. */
function list(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const program = new Command("texelsmith").description(description).version(version).exitOverride();

program
  .command("generate")
  .description("write pack and unpack kernels")
  .argument("[spec...]", "YAML or JSON spec files (default: the built-in catalogue)")
  .requiredOption("--out <dir>", "the output folder")
  .option("--formats <a,b>", "only these formats, by any of their names", list)
  .option("--targets <a,b>", `any of ${TARGET_NAMES.join(", ")} (default: ts,wgsl,hlsl)`, list)
  .option("--prefix <p_>", "put this before every name that a shader file declares")
  .option("--precision <exact|fast>", "of the shader kernels (default: exact)")
  .option("--helpers", "also write the shader helpers for sRGB curves and integer conversions")
  .option("--check", "write nothing, and exit with 1 if the output is stale")
  .option("--force", "overwrite or remove files that Texelsmith did not write")
  .addOption(new Option("--watch", "generate again whenever a spec changes").conflicts("check"))
  .action(async (specs: string[], flags: GenerateOptions & { watch?: boolean }) => {
    const options = { ...flags, specs };
    // No edit to a spec can mend a bad flag, so refuse it before starting to watch.
    settingsOf(options);
    if (flags.watch) await watchGenerate(options);
    else process.exitCode = await runGenerate(options);
  });

// These two load the built-in library, which generating must be able to do without.
program
  .command("list")
  .description("list the built-in formats")
  .option("--json", "print their full descriptions as JSON")
  .action(async ({ json }: { json?: boolean }) =>
    (await import("./commands/list.js")).runList(json),
  );

program
  .command("inspect")
  .description("draw a built-in format's bit layout, and try values on it")
  .argument(
    "<format>",
    "any of its names, its DXGI number, or a number such as vulkan:43 or gl:0x8059",
  )
  .option("--pack <1,0.5,0,1>", "pack these values")
  .option("--unpack <0xff0080ff>", "unpack this texel, given as one integer")
  .option("--json", "print JSON")
  .action(async (name: string, options: InspectOptions) =>
    (await import("./commands/inspect.js")).runInspect(name, options),
  );

// A reader such as `head` may close the pipe before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
}
