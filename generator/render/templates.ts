import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { packagePath } from "../paths.js";

export type Helpers = Readonly<Record<string, Handlebars.HelperDelegate>>;

/** One folder of `templates/`, with the helpers that spell literals in its language. */
export interface Language {
  readonly folder: string;
  readonly helpers: Helpers;
}

const environments = new Map<Language, (template: string, model: object) => string>();

function* templateNames(root: string, folder = ""): Iterable<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    if (entry.isDirectory()) yield* templateNames(root, `${folder}${entry.name}/`);
    else if (entry.name.endsWith(".hbs")) yield folder + entry.name.slice(0, -".hbs".length);
  }
}

function load({ folder, helpers }: Language): (template: string, model: object) => string {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({
    ...helpers,
    join: (items: unknown[], glue: string) => items.join(glue),
  });
  const root = packagePath("templates", folder);
  const templates = new Map<string, Handlebars.TemplateDelegate>();
  for (const name of templateNames(root)) {
    const source = readFileSync(join(root, `${name}.hbs`), "utf8");
    // Strict, so that a constant missing from the model fails instead of printing nothing.
    const template = handlebars.compile(source, { noEscape: true, strict: true });
    handlebars.registerPartial(name, template);
    templates.set(name, template);
  }
  return (name, model) => templates.get(name)!(model);
}

export function renderTemplate(language: Language, template: string, model: object): string {
  const render = environments.get(language) ?? load(language);
  environments.set(language, render);
  return `${render(template, model)
    .replace(/\n{3,}/g, "\n\n")
    .trim()}\n`;
}
