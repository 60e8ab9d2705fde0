import { takesEnds } from "../../model/record.js";
import type { Struct } from "../../model/struct.js";
import { fieldWord } from "../../spec/names.js";

export interface StructNames {
  readonly typeName: string;
  /** Of the struct of its run-time ranges, if it has any. */
  readonly rangesType: string | undefined;
  readonly pack: string;
  readonly unpack: string;
  readonly fields: readonly { readonly unpack: string; readonly repack: string }[];
}

export function structNames({ typeName, fileName, fields }: Struct, prefix: string): StructNames {
  const stems = fields.map(({ name }) => `${fileName}_${fieldWord(name)}`);
  return {
    typeName: prefix + typeName,
    rangesType: fields.some(takesEnds) ? `${prefix}${typeName}Ranges` : undefined,
    pack: `${prefix}pack_${fileName}`,
    unpack: `${prefix}unpack_${fileName}`,
    fields: stems.map((stem) => ({
      unpack: `${prefix}unpack_${stem}`,
      repack: `${prefix}repack_${stem}`,
    })),
  };
}
