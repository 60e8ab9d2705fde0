import type { Origin } from "../render/banner.js";
import type { Catalogue } from "../model/catalogue.js";
import type { Settings } from "../options.js";
import type { Language } from "../render/templates.js";

/** One output file, as data. */
export interface PlannedFile extends Origin {
  /** Below the output folder, with forward slashes. */
  readonly path: string;
  readonly language: Language;
  /** A template or, with no model, a file of the package to copy. */
  readonly template: string;
  readonly model?: object;
}

/** Text by path. */
export type Files = Map<string, string>;

export interface Target {
  plan(catalogue: Catalogue, settings: Settings): PlannedFile[] | Promise<PlannedFile[]>;
  /** Completes the rendered files, where text alone is not enough. */
  finish?(files: Files): Promise<Files>;
}
