import type { Dialect } from "../../kernel/dialect.js";
import type { Catalogue } from "../../model/catalogue.js";
import type { Settings } from "../plan.js";

/** The run with the prefix and the fields' names that one language has. All other names follow from those. */
export function namedFor(
  { variableName, hasModules }: Dialect,
  catalogue: Catalogue,
  settings: Settings,
): [Catalogue, Settings] {
  const structs = catalogue.structs.map((struct) => ({
    ...struct,
    fields: struct.fields.map((field) => ({
      ...field,
      name: variableName?.(field.name) ?? field.name,
    })),
  }));
  return [
    { ...catalogue, structs },
    { ...settings, prefix: hasModules ? "" : settings.prefix },
  ];
}
