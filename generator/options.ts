import { didYouMean } from "../runtime/names.js";
import { DIALECT_NAMES } from "./dialects/index.js";
import { InputError } from "./errors.js";

export const TARGET_NAMES = ["ts", ...DIALECT_NAMES, "test"] as const;
export const PRECISIONS = ["exact", "fast"] as const;

export type TargetName = (typeof TARGET_NAMES)[number];
export type Precision = (typeof PRECISIONS)[number];

export interface RenderOptions {
  /** Paths of YAML or JSON spec files. Default: the built-in catalogue. */
  specs?: readonly string[];
  /** The formats to generate, by any of their names. Default: all. */
  formats?: readonly string[];
  /** Default: ts, wgsl and hlsl. */
  targets?: readonly TargetName[];
  /** Goes before every name that a shader file declares. */
  prefix?: string;
  /** Of the shader kernels. Default: exact. */
  precision?: Precision;
  /** Also write the shader helpers. Default: only for the whole built-in catalogue. */
  helpers?: boolean;
}

/** Checked options, with their defaults. */
export interface Settings {
  readonly builtIn: boolean;
  readonly targets: readonly TargetName[];
  readonly prefix: string;
  readonly precision: Precision;
  readonly helpers: boolean;
}

function checkChoice(what: string, value: string, allowed: readonly string[]): void {
  if (allowed.includes(value)) return;
  const remedy = `use one of ${allowed.join(", ")}${didYouMean(value, allowed)}`;
  throw new InputError(`unknown ${what} ${JSON.stringify(value)}; ${remedy}`);
}

export function settingsOf(options: RenderOptions): Settings {
  const { targets = ["ts", "wgsl", "hlsl"], prefix = "", precision = "exact" } = options;
  for (const target of targets) checkChoice("target", target, TARGET_NAMES);
  checkChoice("precision", precision, PRECISIONS);
  if (targets.every((target) => target === "test")) {
    const others = TARGET_NAMES.filter((name) => name !== "test").join(", ");
    throw new InputError(`the targets name no kernels to generate; add one of ${others}`);
  }
  // GLSL, which shaders may be translated to, reserves these beginnings and double underscores.
  if (!/^(?!gl_|webgl_|.*__)([a-z]\w{0,31})?$/i.test(prefix)) {
    throw new InputError(
      `the prefix ${JSON.stringify(prefix)} cannot start a shader name; use a letter, then up to ` +
        `31 letters, digits and single underscores, and do not start with "gl_" or "webgl_"`,
    );
  }
  const builtIn = !options.specs?.length;
  return {
    builtIn,
    targets: TARGET_NAMES.filter((name) => targets.includes(name)),
    prefix,
    precision,
    helpers: options.helpers ?? (builtIn && options.formats === undefined),
  };
}
