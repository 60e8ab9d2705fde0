import type { Struct } from "../../model/struct.js";
import { fieldWord } from "../../spec/names.js";

export interface StructNames {
  readonly typeName: string;
  readonly pack: string;
  readonly unpack: string;
  readonly fields: readonly { readonly unpack: string; readonly repack: string }[];
}

export function structNames({ typeName, fileName, fields }: Struct, prefix: string): StructNames {
  const stems = fields.map(({ name }) => `${fileName}_${fieldWord(name)}`);
  return {
    typeName: prefix + typeName,
    pack: `${prefix}pack_${fileName}`,
    unpack: `${prefix}unpack_${fileName}`,
    fields: stems.map((stem) => ({
      unpack: `${prefix}unpack_${stem}`,
      repack: `${prefix}repack_${stem}`,
    })),
  };
}
