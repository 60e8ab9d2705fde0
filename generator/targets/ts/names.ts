import type { Format } from "../../model/format.js";
import { pascalCase } from "../../spec/names.js";

export interface ModuleNames {
  /** One for each packer. */
  readonly pack: string[];
  readonly unpack: string;
  readonly packArray: string;
  readonly unpackArray: string;
}

/** What a format's module exports. */
export function moduleNames({ words, packers }: Format): ModuleNames {
  const stem = pascalCase(words);
  return {
    pack: packers.map(({ suffix }) => `pack${stem}${pascalCase(suffix)}`),
    unpack: `unpack${stem}`,
    packArray: `pack${stem}Array`,
    unpackArray: `unpack${stem}Array`,
  };
}
